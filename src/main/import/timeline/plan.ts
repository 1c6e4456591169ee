import type { Source } from '@core/api/import/description';
import { withoutUndefined } from '@core/fields';
import type { Instrument } from '@core/record/raw-record';
import type { Segment } from '../../formats/readers/segment';
import type { ReadHooks } from '../../formats/readers/table';
import type { PlannedChannel } from '../columns/channels';
import type { SiteValues } from '../columns/site-values';
import type { Stretch, TimingKind } from '../time/stretch';

/** A file with every choice about it settled, from its head alone. Each read starts from the top. */
export interface SourcePlan {
  /** The user's choices over the format's own. */
  source: Source;
  /** The file's name, for messages. */
  name: string;
  hasColumnNames: boolean;
  /** The paths of other files that are read with it. */
  companions: string[];
  /** In the order of each segment's channels. */
  channels: PlannedChannel[];
  instrument: Instrument | null;
  siteValues: SiteValues[];
  /** Hz. For a file with times, its stretches give the final figure. */
  rate: number;
  timing: TimingKind;
  /** Where the samples of its segments lie in time. */
  stretches(hooks: ReadHooks): Promise<Stretch[]>;
  /** A segment's samples may be overwritten by the next one's. */
  segments(hooks: ReadHooks): AsyncIterable<Segment>;
  /** The first samples of each channel. */
  head(count: number): Promise<ArrayLike<number>[]>;
  /** Turns the codes for a missing sample into NaN, in one channel of one term. Returns those that it guessed. */
  blank(samples: Float64Array): number[];
}

export function isDated({ timing, source }: SourcePlan): boolean {
  return source.start !== undefined || timing === 'dates';
}

export function withDefaults(given: Source, { defaults }: { defaults: Partial<Source> }): Source {
  return { ...defaults, ...withoutUndefined(given), file: given.file };
}
