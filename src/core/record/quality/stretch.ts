import { samplesIn, lengthOf, type Range, rangesOutside } from './flag';
import { countWaves, type Swings } from './level';
import * as limits from './thresholds';

/** The parts of a record that are analysed. */
export interface SoundParts {
  /** In order. A long fault or a trim lies between each two. */
  spans: Range[];
  /** The record, with its short faults bridged. */
  values: Float64Array;
  /** The short faults in the spans. */
  bridges: Range[];
  /** Samples in the spans, and those of them that were bridged. */
  count: number;
  bridged: number;
}

/** Sizes in samples, which follow the record's waves. */
export interface Reach {
  /** The longest fault to bridge. */
  bridge: number;
  /** The shortest stretch to analyse beside a longer one. */
  stretch: number;
}

/** In a flume, a bridge of 2 s would take whole waves away. */
export function reachOf({ waves, sigma }: Swings, faults: Range[], rate: number): Reach {
  const waveLength = (waves.length - samplesIn(faults)) / Math.max(1, countWaves(waves, sigma / 2));
  return {
    bridge: Math.max(
      limits.BRIDGE_SAMPLES,
      Math.min(limits.BRIDGE_SECONDS * rate, limits.BRIDGE_WAVES * waveLength),
    ),
    stretch: Math.max(limits.MIN_SAMPLES, limits.STRETCH_WAVES * waveLength),
  };
}

/**
 * The stretches between long faults and seams, with straight lines across their short faults.
 * A fault at either end or at a seam is cut off, however short. `faults` are in order and do not touch.
 */
export function soundParts(record: Float64Array, faults: Range[], seams: number[], reach: Reach): SoundParts {
  const ends = new Set([-1, ...seams, record.length]);
  const isCut = (fault: Range): boolean =>
    lengthOf(fault) > reach.bridge || ends.has(fault[0] - 1) || ends.has(fault[1] + 1);
  const cuts = [...faults.filter(isCut), ...seams.map((seam): Range => [seam, seam])];
  const between = rangesOutside(cuts, record.length);
  const longest = between.reduce((most, span) => Math.max(most, lengthOf(span)), 0);
  const spans = between.filter((span) => lengthOf(span) >= Math.min(reach.stretch, longest));
  const short = faults.filter(([at]) => spans.some(([first, last]) => at >= first && at <= last));
  const values = short.length > 0 ? record.slice() : record;
  for (const [first, last] of short) {
    const slope = (values[last + 1] - values[first - 1]) / (last - first + 2);
    for (let i = first; i <= last; i++) values[i] = values[first - 1] + slope * (i - first + 1);
  }
  return { spans, values, bridges: short, count: samplesIn(spans), bridged: samplesIn(short) };
}
