import { extent } from '../../numeric/statistics';
import type { Unavailable } from '../../unavailable';
import type { PreparedRecord } from '../prepare';
import { percent, rangesWhere, samplesIn } from '../quality/flag';
import { markFlatLines } from '../quality/flat';
import { seaOf } from '../quality/level';
import { Screen } from '../quality/screen';
import { longestBridge, longestStretch } from '../quality/stretch';
import { MIN_KEPT_SECONDS, MIN_KEPT_SHARE, MIN_SAMPLES } from '../quality/thresholds';
import { blankSpikes } from './despike';

/** Shares of the samples that may be replaced. Bubbles cost a current meter in the surf zone many single ones. */
const SUSPECT_REPLACED_SHARE = 0.05;
const REJECTED_REPLACED_SHARE = 0.3;
/** A smaller share of the surface's samples than this is worth a caution. */
const FULL_COVER = 0.9;

/** Horizontal velocity or displacement at each of a record's samples. y lies 90° anticlockwise from x. */
export interface Motion {
  /** For messages: "velocity". */
  name: string;
  x: Float64Array;
  y: Float64Array | null;
  flags?: Uint8Array | null;
}

/** Counts of samples, among those of the surface that were analysed. A sample counts for its first fault. */
export interface MotionQuality {
  missing: number;
  /** The instrument distrusts them. */
  flagged: number;
  /** The sensor held one value. */
  flat: number;
  spikes: number;
  /** The samples in the longest stretch without a long fault, which is what is used. */
  used: number;
  /** Those of them that were replaced by interpolation. */
  replaced: number;
  cautions: string[];
}

/** The surface and the motion on the same samples, free of NaN. */
export interface CleanMotion extends Pick<Motion, 'x' | 'y'> {
  /** The part of `PreparedRecord.series` that the motion covers. */
  series: Float64Array;
  /** The index in the raw record of the first sample. */
  offset: number;
  quality: MotionQuality;
}

/** Quality control of a motion. A fault in one component costs both, as the two are made from the same beams. */
export function cleanMotion(
  motion: Motion,
  { series, offset }: Pick<PreparedRecord, 'series' | 'offset'>,
  rate: number,
): CleanMotion | Unavailable {
  if (!series) return { reason: 'The record was rejected or excluded.' };
  const { name, x, y, flags } = motion;
  const parts = (y ? [x, y] : [x]).map((part) => part.slice(offset, offset + series.length));
  const screen = new Screen(y ? parts[0].map((value, i) => Math.hypot(value, parts[1][i])) : parts[0], rate);
  flags?.subarray(offset).forEach((isFlagged, i) => isFlagged && screen.mark('instrument', i, i));
  markFlatLines(screen);
  const blanked = parts.map((part) => part.map((value, i) => (Number.isNaN(screen.values[i]) ? NaN : value)));
  blankSpikes(blanked, rate);
  blanked[0].forEach((value, i) => Number.isNaN(value) && screen.mark('spike', i, i));
  const [missing, flagged, flat, spikes] = (['gap', 'instrument', 'flat', 'spike'] as const).map((fault) =>
    samplesIn(screen.ranges([fault])),
  );
  const faults = rangesWhere(series.length, (i) => Number.isNaN(screen.values[i]));
  const bridge = longestBridge(seaOf(series, rate), faults, rate);
  const stretches = parts.map((part) => longestStretch(part, faults, bridge));
  const [{ offset: first, bridged: replaced, series: kept }] = stretches;
  const [used, cover] = [kept.length, kept.length / series.length];

  const causes = Object.entries({ missing, 'flagged by the instrument': flagged, stuck: flat, spikes })
    .filter(([, count]) => count > 0)
    .map(([cause, count]) => `${percent(count / series.length)} ${cause}`);
  const shortness = `The ${name} is unbroken for only ${percent(cover)} of the record (${causes.join(', ')}).`;
  const repairs = `${percent(replaced / used)} of the ${name} samples are faulty (${causes.join(', ')})`;
  if (used < MIN_SAMPLES || (cover < MIN_KEPT_SHARE && used < MIN_KEPT_SECONDS * rate)) {
    return { reason: shortness };
  }
  if (replaced > REJECTED_REPLACED_SHARE * used) return { reason: `${repairs}.` };
  const cautions = [];
  if (cover < FULL_COVER) cautions.push(`${shortness} That part is used.`);
  if (replaced > SUSPECT_REPLACED_SHARE * used) cautions.push(`${repairs}, and were interpolated.`);
  if (stretches.some((stretch) => isConstant(stretch.series))) {
    cautions.push(
      `One component of the ${name} never changes. Unless the waves are long-crested, it is dead.`,
    );
  }
  return {
    x: kept,
    y: stretches[1]?.series ?? null,
    series: series.subarray(first, first + used),
    offset: offset + first,
    quality: { missing, flagged, flat, spikes, used, replaced, cautions },
  };
}

function isConstant(values: Float64Array): boolean {
  const [lowest, highest] = extent(values);
  return lowest === highest;
}
