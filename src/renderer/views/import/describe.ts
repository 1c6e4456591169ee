import { InputError } from '@core/errors';
import type { SeriesFile, Description, Source } from '@core/api/import/description';
import type { Draft } from './draft.svelte';

/** What the user typed for a gauge, in m. */
export interface GaugeChoices {
  x?: number;
  bedLevel?: number;
  sensorHeight?: number;
}

export type GaugeTable = ReadonlyMap<string, GaugeChoices>;

function airSeriesOf({
  readOptions,
  choices: { time, timeFormat, timeZone, unit, columns },
}: Draft): SeriesFile {
  return {
    ...readOptions,
    time,
    timeFormat,
    timeZone,
    unit: [unit].flat()[0] ?? undefined,
    column: columns?.[0],
  };
}

/** A file's choices, with the sensor heights of its gauges and the air pressure that was dropped beside it. */
export function sourceOf(draft: Draft, drafts: Draft[], table: GaugeTable): Source {
  const { airPressure, ...source } = { ...draft.choices, file: draft.path };
  const isPressure = source.quantity ? source.quantity === 'pressure' : draft.preview?.isPressure;
  if (draft.role !== 'samples' || !isPressure) return source;
  const heights = (source.gauges ?? draft.gauges).map((name) => table.get(name ?? '')?.sensorHeight ?? null);
  const air = drafts.find(({ role }) => role === 'air');
  return {
    ...source,
    sensorHeight: heights.some((height) => height !== null) ? heights : undefined,
    airPressure: airPressure ?? (air && airSeriesOf(air)),
  };
}

/** All the files as one campaign description. */
export function describe(drafts: Draft[], table: GaugeTable): Description {
  const withRole = (role: Draft['role']): Draft[] => drafts.filter((draft) => draft.role === role);
  for (const [role, what] of [
    ['profile', 'bed profile'],
    ['air', 'air-pressure file'],
    ['description', 'campaign description'],
  ] as const) {
    if (withRole(role).length > 1) throw new InputError(`An import takes one ${what}. Remove the others.`);
  }
  const given = withRole('description')[0]?.preview?.description;
  const listed = given?.gauges ?? [];
  const typed = [...new Set(drafts.flatMap((draft) => draft.gauges))]
    .filter((name) => !listed.some((gauge) => gauge.name === name))
    .map((name) => ({ name, x: table.get(name)?.x, bedLevel: table.get(name)?.bedLevel }));
  return {
    ...given,
    profile: withRole('profile')[0]?.profileSource ?? given?.profile,
    gauges: [...listed, ...typed],
    sources: [
      ...(given?.sources ?? []),
      ...withRole('samples').map((draft) => sourceOf(draft, drafts, table)),
    ],
  };
}

/** The files that a description reads by itself. */
export function filesOf({ profile, sources }: Description): string[] {
  const parts = [profile, ...sources, ...sources.map((source) => source.airPressure)];
  return parts.flatMap((part) => (typeof part === 'object' && 'file' in part && part.file ? part.file : []));
}
