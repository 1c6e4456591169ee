/** The names that the window proposes for dropped files, and which choices those files share. */
import { type LooseName, nameLooseFiles } from '@core/api/import/loose-names';
import { findVelocityFiles } from '@core/api/import/velocity-files';
import { call } from '../../host/host';
import { project } from '../../state/project.svelte';
import { assignment, BY_COLUMN } from './column-choices';
import type { Choices, Draft } from './draft.svelte';

/** These tell one file from the next, so they are never shared. */
const OWN_CHOICES: string[] = ['term', 'waterLevel', 'waveAngle', 'start'] satisfies (keyof Choices)[];
/** These are shared only by the files of one instrument. */
const INSTRUMENT_CHOICES: string[] = ['gauges', 'columns', 'depth'] satisfies (keyof Choices)[];

/** Of the choices for one file, those that hold for another with the same columns. */
export function sharedPart(from: Draft, to: Draft, choices: Choices): Choices {
  const own = from.instrument === to.instrument ? OWN_CHOICES : [...OWN_CHOICES, ...INSTRUMENT_CHOICES];
  // A list by column means nothing without the same columns.
  const hasSameColumns =
    from.instrument === to.instrument || String(choices.columns) === String(to.choices.columns);
  const isOwn = (key: string, value: unknown): boolean =>
    own.includes(key) || (!hasSameColumns && Array.isArray(value) && BY_COLUMN.some((name) => name === key));
  return Object.fromEntries(Object.entries(choices).filter(([key, value]) => !isOwn(key, value)));
}

/** The choices that give a file's gauges these names, in their order. */
function renamed(draft: Draft, names: string[]): Choices {
  const { preview, gauges } = draft;
  if (names.every((name, index) => name === gauges[index])) return {};
  const found = [...new Set(preview!.columns.flatMap(({ gauge }) => gauge ?? []))];
  return assignment(
    draft,
    preview!.columns.map(({ gauge }) => gauge && names[found.indexOf(gauge)]),
  );
}

function namesOf(drafts: Draft[]): LooseName[] {
  const files = drafts.map(({ path, gauges, layout, isDated, span, preview }) => {
    return { path, gauges, layout, isDated, span, hasColumnNames: preview?.hasColumnNames ?? false };
  });
  return nameLooseFiles(files, 'short');
}

const holdsSamples = ({ role }: Draft): boolean => role === 'samples';

/** Starts each new file from the choices made for one like it, or from the campaign's gauges. */
export async function proposeNames(drafts: Draft[], added: Draft[]): Promise<void> {
  const all = drafts.filter(holdsSamples);
  const known = project.campaign.gauges.map(({ name }) => name);
  const names = namesOf(all);
  const velocities = findVelocityFiles(all.map(({ path }) => path));
  // The user may have made choices for a new file before the others had been read.
  const models = new Map(
    all.flatMap((draft) =>
      !added.includes(draft) || Object.keys(draft.choices).length > 0 ? [[draft, draft.choices]] : [],
    ),
  );
  for (const [index, draft] of all.entries()) {
    if (!added.includes(draft)) continue;
    draft.instrument = draft.isDated ? '' : names[index].instrument;
    const velocity = velocities[index];
    if (!velocity || draft.preview?.instrument) continue;
    draft.partner = all[velocity.partner];
    draft.choices = { quantity: velocity.quantity, ...draft.choices };
  }
  // Velocities come last, since they take the names of their gauge's file.
  for (const draft of all.toSorted((a, b) => Number(a.partner !== null) - Number(b.partner !== null))) {
    if (!added.includes(draft)) continue;
    const { partner } = draft;
    if (partner) {
      const { term, rate } = partner.choices;
      const isPair = draft.gauges.length === 1 && partner.gauges.length === 1;
      draft.choices = { term, rate, ...(isPair && renamed(draft, partner.gauges)), ...draft.choices };
      continue;
    }
    const { term, gauges } = names[all.indexOf(draft)];
    const alike = [...models.keys()].filter(
      (other) => other !== draft && other.layout === draft.layout && other.isLinked,
    );
    const model = alike.find((other) => other.instrument === draft.instrument) ?? alike[0];
    const isKnownArray =
      !model && !draft.preview?.hasColumnNames && known.length > 1 && known.length === gauges.length;
    draft.choices = {
      // A file of motion alone takes the terms of its gauge.
      ...(term && !draft.isMotionOnly && { term }),
      ...(!draft.isDated || isKnownArray ? renamed(draft, isKnownArray ? known : gauges) : {}),
      ...(model && sharedPart(model, draft, models.get(model)!)),
      ...draft.choices,
    };
  }
  await tellInstrumentsApart(drafts);
  for (const draft of added) draft.isNamed = true;
}

/** Gives dated files with the same columns their own gauges where they cover the same time. Returns those renamed. */
export async function tellInstrumentsApart(drafts: Draft[]): Promise<Draft[]> {
  const dated = drafts.filter((draft) => holdsSamples(draft) && draft.isDated && draft.preview?.rate);
  const changed: Draft[] = [];
  for (const alike of Map.groupBy(dated, ({ layout }) => layout).values()) {
    const unmeasured = alike.length > 1 ? alike.filter(({ span }) => !span) : [];
    if (unmeasured.length === 0) continue;
    for (const draft of unmeasured) {
      // A fault further down the file is told by the import itself.
      draft.span = await call('findSpan', { ...draft.choices, file: draft.path }).catch(() => null);
    }
    const hasTwin = alike.map((draft) =>
      alike.some((other) => other !== draft && String(other.gauges) === String(draft.gauges)),
    );
    const names = namesOf(alike);
    const named = names.find((_, index) => alike[index].hasTypedName)?.instrument;
    for (const [index, { gauges, instrument }] of names.entries()) {
      const draft = alike[index];
      if (instrument === '' || draft.instrument) continue;
      draft.instrument = instrument;
      // A name that the user gave stays with the instrument for which it was typed.
      if (draft.choices.gauges && (!hasTwin[index] || instrument === named)) continue;
      draft.choices = { ...draft.choices, ...renamed(draft, gauges) };
      changed.push(draft);
    }
  }
  return changed;
}
