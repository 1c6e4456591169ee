import type { Profile } from '../beach/profile';
import { linspace } from '../numeric/statistics';

/** An invented beach in the manner of Hazaki: a long, gentle approach and one bar, with the shoreline at x = 3000 m. */
export const SHORELINE = 3000;

export function exampleBedLevel(x: number): number {
  const distance = SHORELINE - x;
  if (distance <= 0) return -distance / 30;
  const bar = 0.9 * Math.exp(-(((distance - 230) / 45) ** 2));
  return -24 * ((distance + 8) / 3008) ** 0.68 + 0.425 * Math.exp(-distance / 400) + bar;
}

export function exampleProfile(): Profile {
  const x = linspace(-200, SHORELINE + 160, 673);
  return { x, z: x.map((position) => Math.round(exampleBedLevel(position) * 1000) / 1000) };
}

/** Three gauges offshore, of which two are a pair at 24 m depth, and six along a pier. */
export const EXAMPLE_GAUGES = [0, 12, 2300, 2620, 2700, 2770, 2840, 2895, 2945].map((x, i) => ({
  name: `G${i + 1}`,
  x,
}));

/** The gauges that have a current meter. The others' LFW are separated by their neighbours. */
export const EXAMPLE_CURRENT_METERS = ['G1', 'G3', 'G6', 'G9'];

export interface ExampleSea {
  /** m */
  hm0: number;
  /** s */
  peakPeriod: number;
  /** The spectral peak's width as a share of its frequency: narrow swell comes in long groups. */
  width: number;
}

/** A storm in 15 terms: calm, a growing wind sea, decay into swell, and after. */
export const EXAMPLE_STORM: ExampleSea[] = [
  [1.5, 5.8, 0.2],
  [1.8, 6.1, 0.2],
  [1.9, 6.4, 0.2],
  [2.9, 7.7, 0.19],
  [3.2, 8.3, 0.17],
  [3.5, 8.9, 0.17],
  [3.6, 10.3, 0.13],
  [3.2, 11, 0.13],
  [2.9, 11, 0.14],
  [2.65, 10.6, 0.14],
  [2.55, 11.4, 0.14],
  [2.2, 10.2, 0.14],
  [2.1, 9.7, 0.15],
  [2.0, 9.3, 0.16],
  [1.8, 8.6, 0.18],
].map(([hm0, peakPeriod, width]) => ({ hm0, peakPeriod, width }));

export const EXAMPLE_PEAK_TERM = EXAMPLE_STORM.findIndex((sea) =>
  EXAMPLE_STORM.every(({ hm0 }) => hm0 <= sea.hm0),
);
