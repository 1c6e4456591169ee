import { doubles, withScratch } from '../../numeric/scratch';
import { extent, median } from '../../numeric/statistics';
import { flag, type QualityFlag } from './flag';
import { middleOf, robustSigma, stepsOf } from './scale';
import type { Screen } from './screen';
import * as limits from './thresholds';

/** A record as its slowly moving mean level and the waves about it. */
interface Level {
  /** Samples in a block, which need not be whole. */
  blockLength: number;
  /** The mean of each block. NaN where half of it is blank. */
  means: Float64Array;
  waves: Float64Array;
  /** m: the rms of the waves in each block. NaN where it is wholly blank. */
  sizes: Float64Array;
  /** m: the rms of all the waves, and the highest crest or deepest trough. */
  rms: number;
  peak: number;
}

/** What quality control measures a record's samples against. */
export interface Swings extends Level {
  /** m, of the waves as they mostly are. */
  sigma: number;
}

/** A block of a few samples would follow the waves themselves. */
const MIN_BLOCK_SAMPLES = 16;
/** Fewer blocks than this do not show what is usual. */
const MIN_BLOCKS = 5;
/** The blocks compared on each side of a jump. */
const JUMP_REACH = 3;

export function swingsOf(values: Float64Array, rate: number): Swings {
  const level = levelOf(values, rate);
  return { ...level, sigma: usualSigma(level.waves, level.sizes) };
}

function levelOf(values: Float64Array, rate: number): Level {
  let level = levelOver(values, limits.LEVEL_SECONDS * rate);
  // Flume waves are too short, and their records too, for blocks of a minute. A jump in a long block hides
  // crossings, so the shorter blocks may show the waves to be shorter still.
  for (let round = 0; round < 2 && values.length < 16 * level.blockLength; round++) {
    const blockLength = (limits.LEVEL_WAVES * values.length) / countWaves(level.waves, 0);
    if (!(blockLength < level.blockLength / 2)) break;
    level = levelOver(values, Math.max(blockLength, values.length / 16));
  }
  return level;
}

function levelOver(values: Float64Array, wanted: number): Level {
  const count = Math.max(1, Math.round(values.length / Math.max(wanted, MIN_BLOCK_SAMPLES)));
  const blockLength = values.length / count;
  const means = new Float64Array(count);
  const rough = new Float64Array(count);
  const counts = new Float64Array(count);
  findBlockMeans(values, blockLength, means, rough, counts);
  const level = {
    blockLength,
    means,
    waves: doubles(values.length),
    sizes: new Float64Array(count),
    rms: 0,
    peak: 0,
  };
  subtractLevel(level, values, rough, counts);
  return level;
}

/** `rough` has a mean for every block that is not wholly blank, and `counts` its samples that are not. */
function findBlockMeans(
  values: Float64Array,
  blockLength: number,
  means: Float64Array,
  rough: Float64Array,
  counts: Float64Array,
): void {
  for (let block = 0, i = 0; block < means.length; block++) {
    let sum = 0;
    let present = 0;
    for (const end = Math.round((block + 1) * blockLength) | 0; i < end; i++) {
      const value = values[i];
      if (Number.isNaN(value)) continue;
      sum += value;
      present++;
    }
    counts[block] = present;
    rough[block] = sum / present;
    means[block] = 2 * present >= blockLength ? rough[block] : NaN;
  }
}

/** Fills in the waves and their sizes. */
function subtractLevel(level: Level, values: Float64Array, rough: Float64Array, counts: Float64Array): void {
  const { blockLength, means, waves, sizes } = level;
  let energy = 0;
  let present = 0;
  let peak = 0;
  for (let block = 0, i = 0; block < means.length; block++) {
    // The gentler of the slopes to either side follows a tide, but not a jump.
    const behind = block > 0 ? means[block] - means[block - 1] : NaN;
    const ahead = block + 1 < means.length ? means[block + 1] - means[block] : NaN;
    const slope =
      (Number.isNaN(ahead) || Math.abs(behind) < Math.abs(ahead) ? behind : ahead) / blockLength || 0;
    const middle = (block + 0.5) * blockLength - 0.5;
    const height = rough[block];
    let sum = 0;
    for (const end = Math.round((block + 1) * blockLength) | 0; i < end; i++) {
      const size = Math.abs((waves[i] = values[i] - height - slope * (i - middle)));
      if (size > peak) peak = size;
      if (size > 0) sum += size * size;
    }
    sizes[block] = Math.sqrt(sum / counts[block]);
    energy += sum;
    present += counts[block];
  }
  level.rms = Math.sqrt(energy / present) || 0;
  level.peak = peak;
}

/** The blocks' own rms allows for peaked waves, which the quartile misjudges. */
export function usualSigma(waves: Float64Array, blockSizes: Float64Array): number {
  return Math.max(robustSigma(waves), usualSize(blockSizes));
}

/** The median over the blocks that are not blank, or 0 where there are too few to show what is usual. */
export function usualSize(blockSizes: Float64Array): number {
  const sizes = blockSizes.filter((size) => size > 0 && size < Infinity);
  return sizes.length >= MIN_BLOCKS ? median(sizes) : 0;
}

/** Up-crossings that go from below −margin to above +margin. */
export function countWaves(waves: Float64Array, margin: number): number {
  return withScratch(() => upCrossings(waves, margin).length);
}

/** The samples at which they end. The loop has no branch, since a processor cannot foresee the waves. */
function upCrossings(waves: Float64Array, margin: number): Float64Array {
  const places = doubles((waves.length >> 1) + 1);
  let count = 0;
  let wasBelow = 0;
  for (let i = 0; i < waves.length; i++) {
    const value = waves[i];
    const isAbove = +(value > margin);
    places[count] = i;
    count += wasBelow & isAbove;
    wasBelow = +(value < -margin) | (wasBelow & ~isAbove);
  }
  return places.subarray(0, count);
}

/** Samples in the usual one of the larger waves, however much of the record is still or blank. NaN for none. */
export function mainWaveLength({ waves, rms }: Swings): number {
  return withScratch(() => middleOf(stepsOf(upCrossings(waves, rms / 2))));
}

/** A jump is a change of level within a block that lasts, and that tide and long waves do not explain. */
export function markJumps(screen: Screen, { means, blockLength, sigma }: Swings): void {
  if (means.length < MIN_BLOCKS) return;
  const tide = median(means.map((mean, block) => mean - means[block - 1]));
  const levels = means.map((mean, block) => mean - block * tide);
  const changes = levels.map((_, block) => levels[block + 1] - levels[block - 1]);
  const usual = median(changes.map(Math.abs)) / 0.6745;
  const limit = Math.max(limits.JUMP_SIGMAS * sigma, limits.JUMP_CHANGES * usual);
  const lasting = (block: number): number =>
    median(levels.subarray(block + 1, block + 1 + JUMP_REACH)) -
    median(levels.subarray(Math.max(0, block - JUMP_REACH), block));
  changes.forEach((change, block) => {
    if (screen.hasSeam((block - 1) * blockLength, (block + 2) * blockLength)) return;
    if (!(Math.abs(change) > limit && Math.abs(lasting(block)) > limit)) return;
    // The end blocks have no neighbour to be judged by, so they go with the block beside them.
    const [first, end] = [block === 1 ? 0 : block, block === means.length - 2 ? means.length : block + 1];
    screen.mark('jump', Math.round(first * blockLength), Math.round(end * blockLength) - 1);
  });
}

/** `depth` is given for a pressure sensor, whose correction takes it as constant. */
export function driftFlags(
  { means, blockLength, sigma }: Swings,
  rate: number,
  depth: number | null,
): QualityFlag[] {
  const [lowest, highest] = extent(means);
  const change = highest - lowest;
  const hours = ((means.length - 1) * blockLength) / rate / 3600;
  if (!(change > 4 * sigma)) return [];
  const moves = `The mean level moves by ${+change.toPrecision(2)} m`;
  const speed = change / hours;
  if (speed > limits.REJECTED_DRIFT) {
    return [flag('drift', 'rejected', `${moves}, faster than any tide: the sensor itself is moving.`)];
  }
  if (depth !== null && change > limits.SUSPECT_DEPTH_CHANGE * depth) {
    return [flag('drift', 'suspect', `${moves}, too much for one depth correction. Use shorter terms.`)];
  }
  const severity = speed > limits.SUSPECT_DRIFT ? 'suspect' : 'good';
  return [flag('drift', severity, `${moves}, which is more than Hm0. Only its straight part is removed.`)];
}
