import { interpolate } from '../numeric/interpolate';
import { GRAVITY, groupSpeed } from '../theory/dispersion';

/** The water's depth along the way, in m, at ascending x. */
export interface DepthLine {
  x: number[];
  depth: number[];
}

export interface ArrayGauge {
  /** m, shoreward. */
  x: number;
  /** m */
  depth: number;
  /** s: the time of its first sample, on a clock that all share. */
  start: number;
  isInSurf: boolean;
}

/** The gauges of one term, from the sea to the shore, and the water between them. */
export interface ArraySite {
  gauges: ArrayGauge[];
  /** From the first gauge to the last, or further. */
  line: DepthLine;
  /** s, of the short waves at the seaward gauge: Tp, and Te, at whose group speed their envelope travels. */
  peakPeriod: number;
  energyPeriod: number;
}

/** m/s in a depth in m. */
export type Speed = (depth: number) => number;

export const freeLongWave: Speed = (depth) => Math.sqrt(GRAVITY * depth);

export function groupsOf(period: number): Speed {
  return (depth) => groupSpeed(period, depth);
}

/** ∫dx/speed in s, from the line's start to each of its points. The line may end at the shoreline. */
export function timesAlong({ x, depth }: DepthLine, speed: Speed): number[] {
  let time = 0;
  return x.map((here, i) => {
    if (i === 0) return 0;
    // The mean of √h makes a step exact for long waves on a plane slope.
    const middle = ((Math.sqrt(depth[i - 1]) + Math.sqrt(depth[i])) / 2) ** 2;
    return (time += (here - x[i - 1]) / speed(middle));
  });
}

/** The same, to each gauge. */
export function timesToGauges({ line, gauges }: ArraySite, speed: Speed): number[] {
  const times = timesAlong(line, speed);
  return gauges.map(({ x }) => interpolate(line.x, times, x)!);
}

/** With only the gauges at these ascending places, and the water between them. */
export function siteOf(site: ArraySite, places: number[]): ArraySite {
  const gauges = places.map((i) => site.gauges[i]);
  const isBetween = (_: number, i: number): boolean =>
    site.line.x[i] >= gauges[0].x && site.line.x[i] <= gauges.at(-1)!.x;
  return {
    ...site,
    gauges,
    line: { x: site.line.x.filter(isBetween), depth: site.line.depth.filter(isBetween) },
  };
}

/** For each gauge, against the place to which the result refers: G, and the travel times a and b in s. */
export interface Passage {
  gains: number[];
  incoming: number[];
  outgoing: number[];
}
