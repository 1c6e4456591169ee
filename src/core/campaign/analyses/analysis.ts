import type { RawRecord } from '../../record/raw-record';
import type { Unavailable } from '../../unavailable';
import type { RecordRow } from '../rows';
import type { Campaign, Scope } from '../types';
import type { RecordInput } from './record-input';

/** All that a product depends on, as plain JSON. A channel's id stands for its samples, which never change. */
export interface Inputs<Parameters = unknown> {
  records: RecordInput[];
  parameters: Parameters;
}

/** What `compute` may put in a value's `arrays`. They are stored apart, and loaded only when asked for. */
export type Arrays = Record<string, Float64Array>;

export interface Analysis<Parameters = unknown, Value extends object = object> {
  name: string;
  /** Names its job: "Analysing". */
  activity: string;
  /** Raise it when a change alters results: saved products of another revision are then computed again. */
  revision: number;
  scope: Scope;
  /** It is computed only when asked for, and no row holds it. Any other follows every edit. */
  isOnDemand?: boolean;
  /**
   * `rows` are the one record, the term's, or all. They hold the products of the analyses that stand before
   * this one in the list, and no others. Null where the analysis does not apply.
   */
  gather(rows: RecordRow[], campaign: Campaign): Inputs<Parameters> | null;
  /** Runs in a thread, and so sees its inputs and nothing else. `records` are those of `Inputs`, with their samples. */
  compute(records: RawRecord[], parameters: Parameters): Value | Unavailable;
}

/** The analysis's value for the row's record, term or campaign. Undefined before it is computed, or where it does not apply. */
export function productOf<Value extends object>(
  { name }: Pick<Analysis<never, Value>, 'name' | 'compute'>,
  row: RecordRow,
): Omit<Value, 'arrays'> | Unavailable | undefined {
  return row.products[name] as Value | undefined;
}
