import { predictSurfbeat, type SurfbeatChoices } from '../surfbeat/predict';
import { hazakiHm0, jonswapGroups } from '../surfbeat/rivals';
import { type BenchmarkCase, relativeError, scoredPoints, seaOf } from './case';

export interface CaseSurfbeat {
  name: string;
  site: string;
  count: number;
  /**
   * `lfw` and `hRms` are the model's, at all points. The other three are of LFW height at the points shoreward of
   * the first, whose measured height is all that `unchanged` knows.
   */
  errors: Record<'lfw' | 'hRms' | 'surfbeat' | 'unchanged' | 'hazaki', number | null>;
}

/** From a typed-in sea. Null for a case with fewer than two LFW heights. */
export function scoreSurfbeat(each: BenchmarkCase, choices: SurfbeatChoices = {}): CaseSurfbeat | null {
  const { name, site, kind, lowBand, input } = each;
  const scored = scoredPoints(each, 'hRmsLow');
  if (!lowBand || scored.length < 2) return null;
  const [floor, split] = lowBand;
  const sea = { ...seaOf(each), floor, split, ...choices, ...(kind === 'lab' && { spread: 0 }) };
  const { points } = predictSurfbeat(
    sea,
    scored.map(({ x }) => x),
  );
  const modelled = points.map(({ lfwHm0 }) => lfwHm0);
  const measured = scored.map(({ hRmsLow }) => Math.SQRT2 * hRmsLow!);
  const [first, ...shoreward] = measured;
  const ofConstant = (height: number): number | null =>
    relativeError(
      shoreward.map(() => height),
      shoreward,
    );
  return {
    name,
    site,
    count: scored.length,
    errors: {
      lfw: relativeError(modelled, measured),
      hRms: relativeError(
        points.filter((_, i) => scored[i].hRms).map(({ hRms }) => hRms),
        scored.flatMap(({ hRms }) => hRms ?? []),
      ),
      surfbeat: relativeError(modelled.slice(1), shoreward),
      unchanged: ofConstant(first),
      hazaki: ofConstant(hazakiHm0(jonswapGroups(input.hRms, input.tp))),
    },
  };
}
