/** A recording reduced to heights and levels. */
import { mean, rootMeanSquare } from '../../numeric/statistics';
import { GRAVITY } from '../../theory/dispersion';
import { linearWave, type WaveAtStart } from '../ray';
import { periodicBand, type LfwBand } from './forcing';
import type { Probe, Recording } from './recorder';

/** Lengths in m. */
export interface SurfbeatPoint {
  x: number;
  /** Of the still water. */
  depth: number;
  /** Of the short waves: √(8·m0). */
  hRms: number;
  /** The mean level, above that at the start. */
  setup: number;
  lfwHm0: number;
  lfwHm0In: number;
  lfwHm0Out: number;
  /** The share of the time under water. */
  wetFraction: number;
}

/** The long waves' part in the level of the shoreline, in m above still water. Short-wave swash comes on top. */
export interface Runup {
  setup: number;
  /** 4σ in the LFW band. */
  swashHm0: number;
  /** The level that 2 % of the run-ups exceed. */
  twoPercent: number;
  highest: number;
}

export function pointOf(
  x: number,
  { level, discharge, energy, depth }: Probe,
  { rate, edgeDepth, startLevel }: Recording,
  wave: WaveAtStart,
  { floor, split }: LfwBand,
): SurfbeatPoint {
  const meanLevel = mean(level);
  const [low, flow] = [level, discharge].map((series) => periodicBand(series, rate, floor, split));
  // The incoming wave travels with the groups, and the outgoing one is free.
  const meanDepth = Math.max(edgeDepth, depth + meanLevel);
  const free = Math.sqrt(GRAVITY * meanDepth);
  const bound = linearWave(wave)(meanDepth)?.speed ?? 0;
  const incoming = low.map((value, i) => (free * value + flow[i]) / (free + bound));
  return {
    x,
    depth,
    hRms: Math.sqrt(8 * mean(energy)),
    setup: meanLevel - startLevel,
    lfwHm0: 4 * rootMeanSquare(low),
    lfwHm0In: 4 * rootMeanSquare(incoming),
    lfwHm0Out: 4 * rootMeanSquare(low.map((value, i) => value - incoming[i])),
    wetFraction: mean(level.map((value) => Number(depth + value > edgeDepth))),
  };
}

export function runupOf(level: Float64Array, rate: number, { floor, split }: LfwBand): Runup {
  const setup = mean(level);
  // One run-up lasts from one rise through the mean level to the next.
  const crests = [level[0]];
  for (let i = 1; i < level.length; i++) {
    if (level[i - 1] < setup && level[i] >= setup) crests.push(level[i]);
    else crests[crests.length - 1] = Math.max(crests.at(-1)!, level[i]);
  }
  crests.sort((a, b) => b - a);
  return {
    setup,
    swashHm0: 4 * rootMeanSquare(periodicBand(level, rate, floor, split)),
    twoPercent: crests[Math.floor(0.02 * crests.length)],
    highest: crests[0],
  };
}
