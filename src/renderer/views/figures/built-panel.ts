import type { RecordRow } from '@core/campaign/rows';
import type { ChartSpec } from '../../charts/spec';

/** A panel's chart, before the user's limits and titles. */
export interface BuiltPanel {
  spec: ChartSpec;
  /** The records whose results it shows. */
  rows: RecordRow[];
  /** What the user should know, and a reader need not. */
  notes: string[];
}
