import { filesNamedBy, type Source } from '@core/api/import/description';
import { MIN_SAMPLES } from '@core/record/quality/thresholds';
import { resolve } from 'node:path';
import { openSamples } from '../../formats/readers';
import { mainFileOf } from '../../formats/readers/instruments/companions';
import { Question } from '../../formats/readers/question';
import type { InstrumentFile } from '../../formats/readers/segment';
import { type ReadHooks, stopIfCancelled, type Table } from '../../formats/readers/table';
import { planInstrument } from './instrument-plan';
import type { SourcePlan } from './plan';
import { planTable, withGaugeColumns } from './table-plan';

export async function openSource(source: Source, warn: ReadHooks['warn']): Promise<Table | InstrumentFile> {
  const file = await openSamples(source, warn);
  return 'segments' in file ? file : withGaugeColumns(file, source, warn);
}

export async function planSource(
  file: Table | InstrumentFile,
  given: Source,
  warn: ReadHooks['warn'],
): Promise<SourcePlan> {
  const plan = await ('segments' in file ? planInstrument(file, given, warn) : planTable(file, given, warn));
  const { burst } = plan.source;
  if (burst && burst * plan.rate < MIN_SAMPLES) {
    throw new Question(
      `${plan.name}: terms of ${burst} s are too short to analyse. Give a length in s.`,
      'burst',
    );
  }
  return plan;
}

/** Looks at the head of every file, so that a wrong choice is refused before any long read. */
export async function planSources(sources: Source[], hooks: ReadHooks): Promise<SourcePlan[]> {
  const plans: SourcePlan[] = [];
  const read = new Set(sources.map(({ file }) => resolve(file)));
  for (const given of sources) {
    stopIfCancelled(hooks.signal);
    // An instrument's header stands for its data file, which is read once however many of its files are given.
    const file = await mainFileOf(given.file);
    if (file !== given.file && read.has(resolve(file))) continue;
    read.add(resolve(file));
    const source = { ...given, file };
    plans.push(await planSource(await openSource(source, hooks.warn), source, hooks.warn));
  }
  return plans;
}

/** The absolute paths of all that these plans read. */
export function filesOf(plans: SourcePlan[]): string[] {
  const files = plans.flatMap(({ source, companions }) => [...filesNamedBy(source), ...companions]);
  return [...new Set(files.map((file) => resolve(file)))];
}
