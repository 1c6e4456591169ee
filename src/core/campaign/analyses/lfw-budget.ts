import { isMiddleOfFit } from '../../array/analyze-array';
import {
  type Growth,
  growthOver,
  type SeparatedGauge,
  type ShoreReflection,
  shoreReflectionAt,
} from '../../array/growth';
import { isAvailable, type Unavailable } from '../../unavailable';
import type { RecordRow } from '../rows';
import { stationsOf } from '../stations';
import { surfZoneOf, zoneAt } from '../zones';
import { type Analysis, productOf } from './analysis';
import { placeInArray, separationOf } from './array';
import { shorelineBeyond } from './array-site';

interface Parameters {
  /** From the sea to the shore. One that is not its own repeats a neighbour's fit. */
  gauges: (SeparatedGauge & { id: number; isInSurf: boolean; isOwn: boolean })[];
  /** m */
  shoreline: number | null;
}

export interface LfwBudget {
  growth: (Growth & { gaugeIds: number[] }) | Unavailable;
  shore: (ShoreReflection & { gaugeId: number }) | Unavailable;
}

/** The growth of a term's incoming LFW, and their reflection at the shore. It reads no samples. */
export const lfwBudgetAnalysis: Analysis<Parameters, LfwBudget> = {
  name: 'lfwBudget',
  activity: 'Following the long waves to the shore',
  revision: 2,
  scope: 'term',
  gather(rows, campaign) {
    const separated = stationsOf(rows).flatMap(({ row, x, depth }) => {
      const found = separationOf(row);
      if (!found || !isAvailable(found) || depth === null) return [];
      const placed = found.method === 'array' ? placeInArray(row) : null;
      return {
        isOwn: !placed || !isAvailable(placed) || isMiddleOfFit(placed.array, placed.place),
        id: row.gauge.id,
        x,
        depth,
        hm0In: found.hm0In,
        hm0Out: found.hm0Out,
        periodIn: found.periodIn,
      };
    });
    if (separated.length === 0) return null;
    const zone = surfZoneOf(campaign, rows);
    const gauges = separated.map((each) => ({
      ...each,
      isInSurf: (zoneAt(zone, each.x) ?? 'outside') !== 'outside',
    }));
    return {
      records: [],
      parameters: { gauges, shoreline: shorelineBeyond(gauges.at(-1)!, campaign.profile) },
    };
  },
  compute(_, { gauges, shoreline }) {
    const outside = gauges.filter(({ isInSurf, isOwn }) => isOwn && !isInSurf);
    const growth = growthOver(outside);
    return {
      growth: isAvailable(growth) ? { ...growth, gaugeIds: outside.map(({ id }) => id) } : growth,
      shore: shoreOf(gauges.at(-1)!, shoreline),
    };
  },
};

function shoreOf(innermost: Parameters['gauges'][number], shoreline: number | null): LfwBudget['shore'] {
  if (!innermost.isInSurf) {
    return { reason: 'Reflection at the shore needs incoming and outgoing LFW at a gauge in the surf zone.' };
  }
  if (shoreline === null)
    return { reason: 'Reflection at the shore needs a profile that reaches the shoreline.' };
  return { ...shoreReflectionAt(innermost, shoreline), gaugeId: innermost.id };
}

/** Of the row's term. */
export function budgetPart<Name extends keyof LfwBudget>(
  row: RecordRow,
  name: Name,
): LfwBudget[Name] | Unavailable {
  const budget = productOf(lfwBudgetAnalysis, row);
  if (!budget) return { reason: 'No gauge of the term has a position, and incoming and outgoing LFW.' };
  return isAvailable(budget) ? budget[name] : budget;
}
