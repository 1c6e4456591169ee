import { type ArrayResult, arrayResultOf, type FromGauges, seriesAt } from '../../array/analyze-array';
import type { Reflection } from '../../array/reflection';
import type { Separation } from '../../record/long-waves/separation';
import { resolveSettings } from '../../record/settings';
import { isAvailable, type Unavailable } from '../../unavailable';
import type { RecordRow } from '../rows';
import { type Analysis, productOf } from './analysis';
import { arrayInputs, arrayOf, type ArrayParameters } from './array-site';
import { longWavePart, longWaveParameters } from './long-waves';

export interface ArrayValue extends ArrayResult {
  /** By place in the array: the gauge, and the s from the term's start at which its record was taken to begin. */
  gaugeIds: number[];
  starts: number[];
}

/** Below this resolved share, too much of the incident sea is unknown to start a model from it. */
const SHARE_FOR_MODELS = 0.8;

/** A term's clocks, its LFW by neighbouring gauges, and the reflection of its short waves. */
export const arrayAnalysis: Analysis<ArrayParameters, ArrayValue> = {
  name: 'array',
  activity: 'Comparing the gauges',
  revision: 4,
  scope: 'term',
  gather(rows, campaign) {
    const array = arrayOf(rows, campaign);
    return isAvailable(array) ? arrayInputs(array) : null;
  },
  compute(records, { site, gaugeIds, settings: given, faultless }) {
    const settings = given.map((each) => resolveSettings(each));
    const result = arrayResultOf(site, seriesAt(site, records, settings, faultless), settings[0]);
    return { ...result, gaugeIds, starts: site.gauges.map(({ start }) => start) };
  },
};

/** The term's array, where the row's gauge is one of it, and its place there. */
export function placeInArray(row: RecordRow): { array: ArrayValue; place: number } | Unavailable {
  const array = productOf(arrayAnalysis, row);
  if (!array) return { reason: 'Its term has no two usable gauges with a position and a depth.' };
  if (!isAvailable(array)) return array;
  const place = array.gaugeIds.indexOf(row.gauge.id);
  if (place >= 0) return { array, place };
  return {
    reason:
      row.gauge.x === null ? 'The gauge has no position.' : 'No water joins it to the other usable gauges.',
  };
}

/** By the neighbouring gauges, whether or not the record has a velocity. */
function arraySeparationOf(row: RecordRow): FromGauges<Separation> | Unavailable {
  const parameters = longWaveParameters(row);
  if (!isAvailable(parameters)) return parameters;
  const found = placeInArray(row);
  return isAvailable(found) ? found.array.lfw[found.place] : found;
}

/** A record's incoming and outgoing LFW: by its velocity, or else by the array. Undefined until it is computed. */
export function separationOf(row: RecordRow): Separation | Unavailable | undefined {
  const byVelocity = longWavePart(row, 'separation');
  if (!byVelocity || isAvailable(byVelocity)) return byVelocity;
  const byArray = withoutGauges<Separation>(arraySeparationOf(row));
  if (!isAvailable(byArray)) {
    return byArray.reason === byVelocity.reason
      ? byArray
      : { ...byArray, reason: `${byVelocity.reason} ${byArray.reason}` };
  }
  const hasVelocity = row.record.channels.some(({ role }) => role === 'u');
  return hasVelocity ? { ...byArray, warnings: [byVelocity.reason, ...byArray.warnings] } : byArray;
}

/** The term's reflection of short waves, for the gauge to which it refers. */
export function reflectionOf(row: RecordRow): Reflection | Unavailable | undefined {
  const found = placeInArray(row);
  if (!isAvailable(found)) return undefined;
  const { reflection } = found.array;
  return (reflection.gauges[0] ?? 0) === found.place ? withoutGauges<Reflection>(reflection) : undefined;
}

/** m: the Hm0 of the incident short waves at the row's gauge, taking the unresolved frequencies to be like the rest. Null where it is not known. */
export function incidentHm0(row: RecordRow): number | null {
  const reflection = reflectionOf(row);
  if (!reflection || !isAvailable(reflection) || reflection.resolvedShare < SHARE_FOR_MODELS) return null;
  return reflection.coefficient < 1 ? reflection.hm0In / Math.sqrt(reflection.resolvedShare) : null;
}

/** Places in the array mean nothing outside it. */
function withoutGauges<Value>(found: (Value | Unavailable) & { gauges?: number[] }): Value | Unavailable {
  const { gauges: _, ...rest } = found;
  return rest as Value | Unavailable;
}
