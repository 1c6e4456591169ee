import type { OneOrEach } from '@core/api/import/description';
import type { IncomingRecord } from '@core/campaign/types';
import { InputError } from '@core/errors';
import { countOf } from '@core/text/format';
import { timeLabel } from '../time/clock';
import type { SourcePlan } from './source-plan';

/** Labels the terms of one import, so that gauges from different files meet in the same ones. */
export class TermNamer {
  private readonly counts = new Map<string, number>();
  private readonly cuts = new Map<SourcePlan, number>();

  /** `start` is in s since 1970. `isOnly` says that the file makes just this term. */
  next(plan: SourcePlan, start: number | null, isOnly: boolean): IncomingRecord['term'] {
    const { term, waterLevel, waveAngle } = plan.source;
    const index = this.cuts.get(plan) ?? 0;
    this.cuts.set(plan, index + 1);
    const pick = (values?: OneOrEach<number>): number | null =>
      (Array.isArray(values) ? values[index] : values) ?? null;

    const stem = term ?? (start === null ? 'Term' : timeLabel(start));
    const keys = plan.channels.map(({ gauge }) => JSON.stringify([stem, gauge]));
    const count = 1 + Math.max(...keys.map((key) => this.counts.get(key) ?? 0));
    for (const key of keys) this.counts.set(key, count);
    let label = `${stem} ${count}`;
    if (term === undefined && start !== null) label = count > 1 ? `${stem} (${count})` : stem;
    else if (term !== undefined && start !== null && !isOnly) label = `${term} ${timeLabel(start)}`;
    else if (term !== undefined && isOnly) label = term;
    return {
      label,
      start: start === null ? null : Math.round(1000 * start),
      waterLevel: pick(waterLevel),
      waveAngle: pick(waveAngle),
    };
  }

  /** A list of the wrong length would put water levels on the wrong terms. */
  checkLists(): void {
    for (const [{ source, table }, count] of this.cuts) {
      for (const [what, list] of Object.entries({
        'water levels': source.waterLevel,
        'wave angles': source.waveAngle,
      })) {
        if (Array.isArray(list) && list.length !== count) {
          throw new InputError(
            `${table.name} makes ${countOf(count, 'term')}, but ${list.length} ${what} are given.`,
          );
        }
      }
    }
  }
}
