import { extent } from '../numeric/statistics';
import { offshoreGauge } from './stations';
import { isUsable, type RecordRow } from './rows';
import type { Campaign } from './types';
import type { SeaStage } from '../beach/sea-stages';
import type { Unavailable } from '../unavailable';

/** An offshore sea: Hs in m and the mean period in s. */
export interface SeaState {
  hs: number;
  period: number;
}

const MIN_TERMS = 4;
/** A campaign holds a storm only when its highest Hs is this many times its lowest. */
const MIN_CONTRAST = 1.5;
/** In a long campaign, lesser storms still count: the threshold is at most this many times the median Hs. */
const STORM_OVER_MEDIAN = 1.5;
/** A storm lasts until Hs falls to this share of the threshold, so that scatter does not cut it in pieces. */
const STORM_END = 0.9;

/**
 * The stage of each sea in a time series, after Veltcheva & Nakamura (2000, Table 1). A storm grows up to its
 * highest Hs and decays from it on. The sea after it is post-storm while its period stays longer than at the
 * storm's onset. Gives a reason instead when the series shows no storm.
 */
export function classifyStages(seas: SeaState[]): SeaStage[] | Unavailable {
  if (seas.length < MIN_TERMS) {
    return { reason: `Stages need at least ${MIN_TERMS} terms at the offshore gauge, not ${seas.length}.` };
  }
  const heights = seas.map(({ hs }) => hs);
  const [lowest, highest] = extent(heights);
  if (highest < MIN_CONTRAST * lowest) return { reason: 'Offshore Hs varies too little to show a storm.' };
  const median = heights.toSorted((a, b) => a - b)[heights.length >> 1];
  const threshold = Math.min((lowest + highest) / 2, STORM_OVER_MEDIAN * median);

  const stages: SeaStage[] = [];
  while (stages.length < seas.length) {
    const onset = stages.length;
    if (heights[onset] < threshold) {
      stages.push('calm');
      continue;
    }
    let [peak, end] = [onset, onset];
    for (; heights[end] >= STORM_END * threshold; end++) if (heights[end] > heights[peak]) peak = end;
    for (let i = onset; i < end; i++) stages.push(i < peak ? 'growing' : 'decay');
    for (; heights[end] < threshold && seas[end].period > seas[onset].period; end++)
      stages.push('post-storm');
  }
  return stages;
}

export interface TermStage {
  /** In force: the user's, or else the automatic one. */
  stage: SeaStage | null;
  automaticStage: SeaStage | null;
  /** Why there is no automatic stage. */
  reason: string | null;
}

/** Each term's stage by its id, from the offshore gauge. Terms are taken in order of time where all have one. */
export function seaStages({ terms, gauges }: Campaign, rows: RecordRow[]): Map<number, TermStage> {
  const gauge = offshoreGauge(rows) ?? (gauges.length === 1 ? gauges[0] : null);
  const series = rows
    .filter(isUsable)
    .flatMap(({ gauge: { id }, term, result: { orbital } }) =>
      id === gauge?.id && orbital ? [{ term, hs: orbital.h13, period: orbital.tMean }] : [],
    );
  if (series.every(({ term }) => term.start !== null)) series.sort((a, b) => a.term.start! - b.term.start!);
  const stages = classifyStages(series);
  const found = new Map(Array.isArray(stages) ? series.map(({ term }, i) => [term.id, stages[i]]) : []);
  const reason = !gauge
    ? 'Give the gauges their x, so that the offshore one is known.'
    : Array.isArray(stages)
      ? `The offshore gauge, ${gauge.name}, has no usable record in this term.`
      : stages.reason;
  return new Map(
    terms.map(({ id, stageOverride }) => {
      const automaticStage = found.get(id) ?? null;
      return [
        id,
        { stage: stageOverride ?? automaticStage, automaticStage, reason: automaticStage ? null : reason },
      ];
    }),
  );
}
