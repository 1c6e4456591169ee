import { InputError } from '@core/errors';
import { type Description, filesNamedBy, type SeriesFile, type Source } from '@core/api/import/description';
import type { Draft } from './draft.svelte';

/** What the user typed for a gauge, in m, and degrees for the heading. */
export type GaugeChoices = Partial<
  Record<'x' | 'y' | 'bedLevel' | 'depth' | 'sensorHeight' | 'velocityHeight' | 'heading', number>
>;

export type GaugeTable = ReadonlyMap<string, GaugeChoices>;

function seriesOf({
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

/** A file's choices, with what is typed for its gauges, and the air pressure that was dropped beside it. */
export function sourceOf(draft: Draft, drafts: Draft[], table: GaugeTable): Source {
  const { airPressure, ...source } = { ...draft.choices, file: draft.path };
  if (draft.role !== 'samples') return source;
  const byGauge = (field: keyof GaugeChoices, others?: number): (number | null)[] | undefined => {
    const values = (source.gauges ?? draft.gauges).map(
      (name) => table.get(name ?? '')?.[field] ?? others ?? null,
    );
    return values.some((value) => value !== null) ? values : undefined;
  };
  const { quantity } = source;
  const isPressure = typeof quantity === 'string' ? quantity === 'pressure' : draft.preview?.isPressure;
  const air = drafts.find(({ role }) => role === 'air');
  return {
    ...source,
    depth: byGauge('depth', source.depth as number | undefined),
    velocityHeight: byGauge('velocityHeight'),
    sensorHeight:
      isPressure || source.aboveSensor || draft.preview?.found.aboveSensor
        ? byGauge('sensorHeight')
        : undefined,
    airPressure: isPressure ? (airPressure ?? (air && seriesOf(air))) : undefined,
  };
}

/** All the files as one campaign description. */
export function describe(drafts: Draft[], table: GaugeTable): Description {
  const withRole = (role: Draft['role']): Draft[] => drafts.filter((draft) => draft.role === role);
  for (const [role, what] of [
    ['profile', 'bed profile'],
    ['air', 'air-pressure file'],
    ['tide', 'tide file'],
    ['description', 'campaign description'],
  ] as const) {
    if (withRole(role).length > 1) throw new InputError(`An import takes one ${what}. Remove the others.`);
  }
  const given = withRole('description')[0]?.preview?.description;
  const listed = given?.gauges ?? [];
  const typed = [...new Set(drafts.flatMap((draft) => draft.gauges))]
    .filter((name) => !listed.some((gauge) => gauge.name === name))
    .map((name) => {
      const { x, y, bedLevel, heading } = table.get(name) ?? {};
      return { name, x, y, bedLevel, heading };
    });
  return {
    ...given,
    profile: withRole('profile')[0]?.profileSource ?? given?.profile,
    tide: withRole('tide').map(seriesOf)[0] ?? given?.tide,
    gauges: [...listed, ...typed],
    sources: [
      ...(given?.sources ?? []),
      ...withRole('samples').map((draft) => sourceOf(draft, drafts, table)),
    ],
  };
}

/** The files that a description reads by itself. */
export function filesOf({ profile, tide, sources }: Description): string[] {
  return [
    ...(profile && 'file' in profile ? [profile.file] : []),
    ...(tide?.file ? [tide.file] : []),
    ...sources.flatMap(filesNamedBy),
  ];
}
