import type { RecordRow } from '@core/campaign/rows';
import { rowsByTerm } from '@core/campaign/stations';
import type { Term } from '@core/campaign/types';
import { isAvailable, type Unavailable } from '@core/unavailable';
import type { Service } from '../../../service/service';

/** The terms of the chosen records, each with all of its rows. */
export function termsOf({ workspace }: Service, chosen: RecordRow[]): [Term, RecordRow[]][] {
  const ids = new Set(chosen.map(({ term }) => term.id));
  return rowsByTerm(workspace.project.rows()).filter(([{ id }]) => ids.has(id));
}

/** A part's fields, or none, and its reason, or null. */
export function partsOf<Part extends object>(
  part: Part | Unavailable | undefined,
): [fields: Partial<Part>, reason: string | null] {
  return [(part ?? {}) as Partial<Part>, part && !isAvailable(part) ? part.reason : null];
}

export type Nullable<Part> = { [Name in keyof Part]-?: Part[Name] | null };

/** These fields, with null for one that is missing, so that every line of a result has the same. */
export function orNull<Part, Name extends keyof Part>(
  part: Partial<Part>,
  names: Name[],
): Nullable<Pick<Part, Name>> {
  return Object.fromEntries(names.map((name) => [name, part[name] ?? null])) as Nullable<Pick<Part, Name>>;
}
