/** Holds the gauges' water levels against each other while they are read, before any analysis. */
import {
  describeDisagreement,
  disagreementsOf,
  fallsDry,
  type GaugeLevel,
  type TermLevels,
} from '@core/campaign/level-check';
import { bedLevelOf, measuresDepth } from '@core/campaign/rows';
import type { Arrival, IncomingCampaign } from '@core/campaign/types';
import { mean, standardDeviation } from '@core/numeric/statistics';
import { applyRecipe } from '@core/record/measurement/apply-recipe';
import { isSurface } from '@core/record/measurement/channel';
import type { Measurement } from '@core/record/measurement/measurement';
import { pressureHead } from '@core/record/pressure';
import type { ReadHooks } from '../../formats/readers/table';

type Part = Arrival & Measurement;

/** Passes the records on, and at their end warns of each level that is usually apart from the others. */
export async function* checkLevels(
  parts: AsyncIterable<Part>,
  { gauges = [], profile }: Pick<IncomingCampaign, 'gauges' | 'profile'>,
  warn: ReadHooks['warn'],
): AsyncIterable<Part> {
  const beds = new Map(
    gauges.map(({ name, x = null, bedLevel = null }) => [name, bedLevelOf({ x, bedLevel }, profile ?? null)]),
  );
  const terms = new Map<string, TermLevels>();
  for await (const part of parts) {
    const { label, waterLevel = null } = part.term;
    const term = terms.get(label) ?? { label, given: null, gauges: [] };
    terms.set(label, term);
    term.given ??= waterLevel;
    const level = levelOf(part, beds.get(part.gauge) ?? null, term.given === null);
    if (level) term.gauges.push(level);
    yield part;
  }
  for (const found of disagreementsOf([...terms.values()])) {
    // Quality control has not yet set aside the odd term in which a gauge was on deck or at fault.
    if (2 * found.terms.length >= found.compared) warn(describeDisagreement(found));
  }
}

function levelOf(part: Part, bed: number | null, isDerived: boolean): GaugeLevel | null {
  const { gauge, channels, recipe } = part;
  const sensorHeight = measuresDepth(part) ? (recipe.sensorHeight ?? 0) : null;
  const hasGivenDepth = isDerived && recipe.depth !== undefined && channels.some(isSurface);
  if (bed === null || (sensorHeight === null && !hasGivenDepth)) return null;
  const { samples, pressure, airPressure } = applyRecipe({
    channels: channels.filter((own) => isSurface(own) || own.role === 'air'),
    recipe,
  });
  const heights = (pressure ? pressureHead(samples, pressure, airPressure) : samples).filter(Number.isFinite);
  const depth = sensorHeight === null ? recipe.depth! : mean(heights) + sensorHeight;
  const level = { gauge, bed, depth, hm0: 4 * standardDeviation(heights), sensorHeight };
  return level.hm0 > 0 && !fallsDry(level) ? level : null;
}
