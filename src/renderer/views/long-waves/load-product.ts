import type { Analysis } from '@core/campaign/analyses/analysis';
import { orThrow, type Unavailable } from '@core/unavailable';
import { call } from '../../host/host';

/** An analysis's value with its arrays. It throws an InputError with the reason why there is none, or else `otherwise`. */
export async function loadProduct<Value extends object>(
  { name }: Pick<Analysis<never, Value>, 'name' | 'compute'>,
  subjectId: number,
  otherwise: string,
): Promise<Value> {
  const [product] = await call('getProducts', { analysis: name, subjectIds: [subjectId] });
  const { arrays = {}, ...value } = product ?? { reason: otherwise };
  const typed = Object.entries(arrays).map(([key, list]) => [
    key,
    Float64Array.from(list, (each) => each ?? NaN),
  ]);
  return orThrow({ ...value, arrays: Object.fromEntries(typed) } as Value | Unavailable);
}
