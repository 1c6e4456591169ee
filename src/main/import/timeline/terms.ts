import type { OneOrEach } from '@core/api/import/description';
import type { Arrival } from '@core/campaign/types';
import { InputError } from '@core/errors';
import { withoutBlanks } from '@core/fields';
import { isSurface } from '@core/record/measurement/channel';
import { countOf } from '@core/text/format';
import { timeLabel } from '../time/clock';
import type { SourcePlan } from './plan';

type Term = Arrival['term'];

/** A file without elevation or pressure only adds channels to the records of others. */
export const hasSurface = ({ channels }: SourcePlan): boolean => channels.some(isSurface);

export const sharesGauge = (a: SourcePlan, b: SourcePlan): boolean =>
  a.channels.some(({ gauge }) => b.channels.some((channel) => channel.gauge === gauge));

/** Labels the terms of one import, so that gauges from different files meet in the same ones. */
export class TermNamer {
  private readonly counts = new Map<string, number>();
  private readonly termsOf = new Map<SourcePlan, Term[]>();
  private readonly partners = new Map<SourcePlan, Term[]>();

  /** `start` is in s since 1970. `isOnly` says that the file makes just this term. */
  next(plan: SourcePlan, start: number | null, isOnly: boolean): Term {
    const { term } = plan.source;
    const stem = term ?? (start === null ? 'Term' : timeLabel(start));
    const count = this.count(plan, stem);
    let label = `${stem} ${count}`;
    if (term === undefined && start !== null) label = count > 1 ? `${stem} (${count})` : stem;
    else if (term !== undefined && start !== null && !isOnly) label = `${term} ${timeLabel(start)}`;
    else if (term !== undefined && isOnly) label = term;
    return this.join(plan, {
      label,
      start: start === null ? null : Math.round(1000 * start),
      waterLevel: null,
      waveAngle: null,
    });
  }

  /**
   * For a file of motion alone that no dates align with its gauge: the terms of that gauge's elevation or pressure, in turn.
   * Where there are no more, one of its own.
   */
  nextBeside(plan: SourcePlan, start: number | null, isOnly: boolean): Term {
    if (!this.partners.has(plan)) this.partners.set(plan, this.termsToJoin(plan, start !== null));
    const term = this.partners.get(plan)![this.count(plan, ['beside', plan.source.term]) - 1];
    return term ? this.join(plan, term) : this.next(plan, start, isOnly);
  }

  /** The file's next term is this one, with the water level and wave angle that it gives. */
  join(plan: SourcePlan, term: Term): Term {
    const terms = this.termsOf.get(plan) ?? [];
    this.termsOf.set(plan, terms);
    const pick = (values?: OneOrEach<number>): number | null | undefined =>
      Array.isArray(values) ? values[terms.length] : values;
    const { waterLevel, waveAngle } = plan.source;
    terms.push({ ...term, ...withoutBlanks({ waterLevel: pick(waterLevel), waveAngle: pick(waveAngle) }) });
    return terms.at(-1)!;
  }

  /** How often its channels have come under this stem, this time included. */
  private count(plan: SourcePlan, stem: unknown): number {
    const counted = hasSurface(plan) ? plan.channels.filter(isSurface) : plan.channels;
    const keys = counted.map((channel) =>
      JSON.stringify([stem, channel.gauge, isSurface(channel) || channel.role]),
    );
    const count = 1 + Math.max(...keys.map((key) => this.counts.get(key) ?? 0));
    for (const key of keys) this.counts.set(key, count);
    return count;
  }

  private termsToJoin(plan: SourcePlan, isDated: boolean): Term[] {
    const others = [...this.termsOf].filter(([other]) => hasSurface(other) && sharesGauge(plan, other));
    const alike = others.filter(([other]) => other.source.term === plan.source.term);
    const terms = (alike.length > 0 || plan.source.term ? alike : others).flatMap(([, own]) => own);
    // Two files with dates that do not meet were not measured together.
    const open = terms.filter(({ start }) => !isDated || start === null);
    return [...new Map(open.map((term) => [term.label, term])).values()];
  }

  /** A list of the wrong length would put water levels on the wrong terms. */
  checkLists(): void {
    for (const [{ source, name }, { length }] of this.termsOf) {
      const lists = { 'water levels': source.waterLevel, 'wave angles': source.waveAngle };
      for (const [what, list] of Object.entries(lists)) {
        if (Array.isArray(list) && list.length !== length) {
          throw new InputError(
            `${name} makes ${countOf(length, 'term')}, but ${list.length} ${what} are given.`,
          );
        }
      }
    }
  }
}
