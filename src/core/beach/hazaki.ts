import type { SeaStage } from './sea-stages';

export const HAZAKI_SOURCE =
  'Veltcheva & Nakamura (2000), Report of the Port and Harbour Research Institute 39(4), Table 1';

type Entry = [
  term: string,
  stage: SeaStage,
  hs: number,
  period: number,
  hGr: number,
  tGr: number,
  lfw: number,
];

const TABLE: Entry[] = [
  ['1989-02-25 18:00', 'calm', 1.53, 5.2, 0.54, 25.6, 0.18],
  ['1989-02-25 24:00', 'calm', 1.93, 5.5, 0.67, 27.6, 0.22],
  ['1989-02-26 06:00', 'calm', 1.98, 5.7, 0.68, 28.1, 0.25],
  ['1989-02-26 12:00', 'growing', 3.18, 7.0, 1.05, 36.1, 0.38],
  ['1989-02-26 18:00', 'growing', 3.25, 7.4, 1.13, 45.7, 0.39],
  ['1989-02-26 24:00', 'growing', 3.56, 7.9, 1.18, 45.1, 0.44],
  ['1989-02-27 06:00', 'decay', 3.58, 9.4, 1.3, 65.5, 0.59],
  ['1989-02-27 12:00', 'decay', 3.18, 10.0, 1.18, 67.7, 0.61],
  ['1989-02-27 18:00', 'decay', 2.86, 10.0, 0.98, 59.7, 0.46],
  ['1989-02-27 24:00', 'decay', 2.62, 9.5, 0.8, 60.6, 0.51],
  ['1989-02-28 06:00', 'decay', 2.6, 10.6, 0.91, 64.5, 0.54],
  ['1989-02-28 12:00', 'post-storm', 2.15, 9.2, 0.74, 65.1, 0.48],
  ['1989-02-28 18:00', 'post-storm', 2.21, 8.8, 0.66, 56.9, 0.44],
  ['1989-02-28 24:00', 'post-storm', 2.15, 8.5, 0.68, 47.2, 0.38],
  ['1989-03-01 06:00', 'post-storm', 1.86, 7.8, 0.61, 38.9, 0.32],
];

/**
 * The storm of 25 February to 1 March 1989 at the Hazaki pier, from HAZAKI_SOURCE. The sea and its groups were
 * measured at 24 m depth, and the LFW height is the mean over the surf zone. Heights in m and periods in s.
 */
export const HAZAKI_TERMS = TABLE.map(([term, stage, hs, period, groupHeight, groupPeriod, lfwHeight]) => ({
  term,
  stage,
  hs,
  period,
  groupHeight,
  groupPeriod,
  lfwHeight,
}));
