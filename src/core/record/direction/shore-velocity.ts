import { radians } from '../../theory/shoaling';
import { isAvailable, type Unavailable } from '../../unavailable';
import type { PreparedRecord } from '../prepare';
import { stepsOf } from '../quality/scale';
import type { RawRecord } from '../raw-record';
import type { AnalysisSettings } from '../settings';
import { type CleanMotion, cleanMotion } from './clean-motion';
import { angleOf, onCompass, waveMoments } from './moments';

/** Under shoreward waves the surface and u rise together. A correlation below this says that u points seaward. */
const SEAWARD_CORRELATION = -0.3;

/** m/s at each sample of the raw record, and NaN wherever `series` is. */
export interface ShoreVelocity extends Pick<CleanMotion, 'series' | 'quality'> {
  /** Shoreward. */
  u: Float64Array;
  /** 90° anticlockwise from u. Null where the record has none. */
  v: Float64Array | null;
  /** Where the shore normal came from: the record's own axes or its gauge's heading, or the short waves' mean direction. */
  normal: 'given' | 'waves';
  /** Degrees clockwise from north, of the shoreward normal. Null where north is not known. */
  bearing: number | null;
}

/** A record's velocity, despiked and bridged, across and along the shore. `prepared` is that record's. */
export function shoreVelocity(
  { velocity, rate }: RawRecord,
  prepared: PreparedRecord,
  settings: AnalysisSettings,
): ShoreVelocity | Unavailable {
  if (!velocity) return { reason: 'The record has no velocity.' };
  const { u, v, flags, bearing = null, isCrossShore = true } = velocity;
  const hasV = v?.some(Number.isFinite);
  const clean = cleanMotion({ name: 'velocity', x: u, y: hasV ? v! : null, flags }, prepared, rate);
  if (!isAvailable(clean)) return clean;
  const { x, y, ...rest } = clean;
  if (isCrossShore) {
    if (correlation(stepsOf(rest.series), stepsOf(x)) < SEAWARD_CORRELATION) {
      rest.quality.cautions.push(
        'Under the crests u runs seaward. It should be positive shoreward: check its sign, or the heading.',
      );
    }
    return { ...rest, u: x, v: y, normal: 'given', bearing };
  }
  if (!y) return { reason: 'The record has one component of velocity, and it does not point to the shore.' };

  const triplet = { series: rest.series, x, y, isDisplacement: false };
  const moments = waveMoments(triplet, rate, settings, prepared.correction);
  if (!isAvailable(moments)) {
    return { reason: `The gauge has no heading, and the waves give no shore normal. ${moments.reason}` };
  }
  const angle = angleOf(moments.mean);
  const [cos, sin] = [Math.cos(radians(angle)), Math.sin(radians(angle))];
  return {
    ...rest,
    u: x.map((along, i) => along * cos + y[i] * sin),
    v: y.map((across, i) => across * cos - x[i] * sin),
    normal: 'waves',
    bearing: bearing === null ? null : onCompass(bearing - angle),
  };
}

/** Of two series whose means are near zero. */
function correlation(a: Float64Array, b: Float64Array): number {
  const dot = (p: Float64Array, q: Float64Array): number =>
    p.reduce((sum, value, i) => sum + (value * q[i] || 0), 0);
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
}
