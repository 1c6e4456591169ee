/** A gauge that measures its own depth also gives the water level, which its neighbours must share. */
import { bedLevelOf } from '@core/campaign/rows';
import type { Arrival, IncomingCampaign } from '@core/campaign/types';
import { mean, median, standardDeviation } from '@core/numeric/statistics';
import { applyRecipe } from '@core/record/measurement/apply-recipe';
import { isSurface } from '@core/record/measurement/channel';
import type { Measurement } from '@core/record/measurement/measurement';
import { pressureHead } from '@core/record/pressure';
import { formatLength } from '@core/text/format';
import type { ReadHooks } from '../../formats/readers/table';

type Part = Arrival & Measurement;

/** In m. */
interface Level {
  gauge: string;
  level: number;
  depth: number;
  hm0: number;
}

/** Set-up and set-down part two gauges' levels by up to this share of Hm0. */
const SETUP_SHARE = 0.25;
/** A survey and a sensor's height are good to this many m, or in a flume to this share of the depth. */
const SURVEY_ERROR = { metres: 0.2, share: 0.1 };
/** A sensor under less water than this share of Hm0 falls dry, and its mean is no level. */
const WET_SHARE = 0.5;

/** Passes the records on, and at their end warns of each gauge whose level is usually apart from the others'. */
export async function* checkLevels(
  parts: AsyncIterable<Part>,
  { gauges = [], profile }: Pick<IncomingCampaign, 'gauges' | 'profile'>,
  warn: ReadHooks['warn'],
): AsyncIterable<Part> {
  const beds = new Map(
    gauges.map(({ name, x = null, bedLevel = null }) => [name, bedLevelOf({ x, bedLevel }, profile ?? null)]),
  );
  const terms = new Map<string, { given: number | null; levels: Level[] }>();
  for await (const part of parts) {
    const term = terms.get(part.term.label) ?? { given: null, levels: [] };
    terms.set(part.term.label, term);
    term.given ??= part.term.waterLevel ?? null;
    const level = levelOf(part, beds.get(part.gauge) ?? null);
    if (level) term.levels.push(level);
    yield part;
  }
  const misses = [...terms.values()].flatMap(({ given, levels }) => {
    const [hm0, depth] = [
      Math.max(...levels.map((own) => own.hm0)),
      Math.max(...levels.map((own) => own.depth)),
    ];
    const allowed = SETUP_SHARE * hm0 + Math.min(SURVEY_ERROR.metres, SURVEY_ERROR.share * depth);
    const all = [...levels.map(({ level }) => level), ...(given === null ? [] : [given])];
    // Of two, each is held against the other. Among more, the middle one is not moved by a wrong one.
    const reference = (own: number): number => (all.length === 2 ? all[0] + all[1] - own : median(all));
    return all.length < 2
      ? []
      : levels.map(({ gauge, level }) => ({
          gauge,
          allowed,
          by: level - reference(level),
          isAlone: levels.length === 1,
        }));
  });
  for (const [gauge, own] of Map.groupBy(misses, (miss) => miss.gauge)) {
    const by = median(own.map((miss) => miss.by));
    if (Math.abs(by) <= median(own.map(({ allowed }) => allowed))) continue;
    const others = own.every(({ isAlone }) => isAlone) ? 'the one that is given' : 'that of the other gauges';
    warn(
      `The water level that gauge ${gauge} measures lies ${formatLength(Math.abs(by))} m ${by > 0 ? 'above' : 'below'} ${others}. Check its bed level, sensor height, air pressure and calibration.`,
    );
  }
}

function levelOf({ gauge, channels, recipe }: Part, bed: number | null): Level | null {
  const measuresDepth = channels.some(
    ({ role }) => role === 'pressure' || (role === 'elevation' && recipe.aboveSensor),
  );
  if (bed === null || !measuresDepth) return null;
  const { samples, pressure, airPressure } = applyRecipe({
    channels: channels.filter((own) => isSurface(own) || own.role === 'air'),
    recipe,
  });
  const heights = (pressure ? pressureHead(samples, pressure, airPressure) : samples).filter(Number.isFinite);
  const [height, hm0] = [mean(heights), 4 * standardDeviation(heights)];
  const depth = height + (recipe.sensorHeight ?? 0);
  return height > WET_SHARE * hm0 && hm0 > 0 ? { gauge, level: bed + depth, depth, hm0 } : null;
}
