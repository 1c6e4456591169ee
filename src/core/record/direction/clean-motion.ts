import { extent } from '../../numeric/statistics';
import type { Unavailable } from '../../unavailable';
import type { PreparedRecord } from '../prepare';
import { lengthOf, percent, rangesWhere, samplesIn } from '../quality/flag';
import { markFlatLines } from '../quality/flat';
import { swingsOf } from '../quality/level';
import { Screen } from '../quality/screen';
import { reachOf, soundParts } from '../quality/stretch';
import { MIN_KEPT_SECONDS, MIN_KEPT_SHARE, MIN_SAMPLES } from '../quality/thresholds';
import { atRawSamples } from '../stretches';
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
  /** The samples in the stretches between long faults. */
  used: number;
  /** Those of them that were replaced by interpolation. */
  replaced: number;
  cautions: string[];
}

/** At each sample of the raw record. All are NaN outside the stretches in which all are sound. */
export interface CleanMotion extends Pick<Motion, 'x' | 'y'> {
  /** As `PreparedRecord.series`: elevation, or pressure head. */
  series: Float64Array;
  quality: MotionQuality;
}

/** Quality control of a motion. A fault in one component costs both, as the two are made from the same beams. */
export function cleanMotion(
  motion: Motion,
  prepared: PreparedRecord,
  rate: number,
): CleanMotion | Unavailable {
  if (!prepared.series) return { reason: 'The record was rejected or excluded.' };
  const { name, x, y } = motion;
  const total = prepared.series.length;
  const surface = atRawSamples(prepared.series, prepared.stretches, x.length);
  const screen = screenMotion(motion, surface, rate);
  const [gaps, flagged, flat, spikes] = (['gap', 'instrument', 'flat', 'spike'] as const).map((fault) =>
    samplesIn(screen.ranges([fault])),
  );
  const missing = gaps - (x.length - total);
  const faults = rangesWhere(x.length, (i) => Number.isNaN(screen.values[i]));
  const reach = reachOf(swingsOf(prepared.series, rate), [], rate);
  const parts = (y ? [x, y] : [x]).map((part) => soundParts(part, faults, [], reach));
  const series = new Float64Array(x.length).fill(NaN);
  for (const [first, last] of parts[0].spans) series.set(surface.subarray(first, last + 1), first);
  const clean = parts.map(({ values }) => blankedLike(values, series));
  const used = series.filter(Number.isFinite).length;
  const replaced = used - blankedLike(screen.values, series).filter(Number.isFinite).length;

  const causes = Object.entries({ missing, 'flagged by the instrument': flagged, stuck: flat, spikes })
    .filter(([, count]) => count > 0)
    .map(([cause, count]) => `${percent(count / total)} ${cause}`)
    .join(', ');
  const shortness = `The ${name} is sound in only ${percent(used / total)} of the record (${causes}).`;
  const repairs = `${percent(replaced / used)} of the ${name} samples are faulty (${causes})`;
  const isBroken = !parts[0].spans.some((span) => lengthOf(span) >= MIN_SAMPLES);
  if (isBroken || (used < MIN_KEPT_SHARE * total && used < MIN_KEPT_SECONDS * rate))
    return { reason: shortness };
  if (replaced > REJECTED_REPLACED_SHARE * used) return { reason: `${repairs}.` };
  const cautions = [];
  if (used < FULL_COVER * total) cautions.push(`${shortness} That part is used.`);
  if (replaced > SUSPECT_REPLACED_SHARE * used) cautions.push(`${repairs}, and were interpolated.`);
  if (clean.some(isConstant)) {
    cautions.push(
      `One component of the ${name} never changes. Unless the waves are long-crested, it is dead.`,
    );
  }
  const quality = { missing, flagged, flat, spikes, used, replaced, cautions };
  return { x: clean[0], y: clean[1] ?? null, series, quality };
}

function screenMotion({ x, y, flags }: Motion, surface: Float64Array, rate: number): Screen {
  const screen = new Screen(blankedLike(y ? x.map((value, i) => Math.hypot(value, y[i])) : x, surface), rate);
  flags?.forEach((isFlagged, i) => isFlagged && screen.mark('instrument', i, i));
  markFlatLines(screen);
  const parts = (y ? [x, y] : [x]).map((part) => blankedLike(part, screen.values));
  blankSpikes(parts, rate);
  parts[0].forEach((value, i) => Number.isNaN(value) && screen.mark('spike', i, i));
  return screen;
}

function blankedLike(values: Float64Array, pattern: Float64Array): Float64Array {
  return values.map((value, i) => (Number.isNaN(pattern[i]) ? NaN : value));
}

function isConstant(values: Float64Array): boolean {
  const [lowest, highest] = extent(values);
  return lowest === highest;
}
