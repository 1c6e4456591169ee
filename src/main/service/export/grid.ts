import type { ExportContent } from '@core/api/export';
import { bedLevelOf, type RecordRow, recordStart } from '@core/campaign/rows';
import type { Gauge, Term } from '@core/campaign/types';
import { InputError } from '@core/errors';
import { bandIntegrals } from '@core/numeric/rebin';
import { countOf } from '@core/text/format';
import { type Cell, numberColumn, textColumn } from '@core/text/table';
import type { ExportColumn } from '../../formats/writers/export-table';
import type { ExportGrid, Field } from '../../formats/writers/netcdf/grid';
import { aboutOf, type ExportSource } from './source';
import { DEGREES_OF_FREEDOM, DENSITY, FREQUENCY, spectraOf, warnOfMissing } from './spectra';
import { RESULT_COLUMNS, resultBatches, timeColumn } from './tables';

/** Columns of the results that belong to a term, and those that other fields stand in for. */
const OF_TERM = ['waterLevel', 'waterLevelOrigin', 'waterLevelRemarks'];
const REPLACED = ['gauge', 'term', 'start', 'x', 'recordStart'];
/** Resolutions that agree to this share are one: a rate that was found from time stamps is not exact. */
const SAME_RESOLUTION = 1e-9;

interface Axes {
  gauges: Gauge[];
  terms: Term[];
  /** The terms' dimension. */
  along: 'time' | 'term';
  /** By gauge and then by term. Undefined where there is no record. */
  places: (RecordRow | undefined)[];
}

/** The results by gauge and time, and for spectra the density by frequency too. */
export async function exportGrid(source: ExportSource, content: ExportContent): Promise<ExportGrid> {
  const axes = axesOf(source);
  const grid: ExportGrid = {
    about: aboutOf(source, content),
    dimensions: { gauge: axes.gauges.length, [axes.along]: axes.terms.length },
    fields: [...labelFields(source, axes), ...(await resultFields(source, axes))],
  };
  return content === 'spectra' ? withSpectra(grid, source, axes) : grid;
}

function axesOf({ campaign, rows, warnings }: ExportSource): Axes {
  const byPlace = new Map(rows.map((row) => [`${row.gauge.id} ${row.term.id}`, row]));
  const gauges = campaign.gauges.filter(({ id }) => rows.some(({ gauge }) => gauge.id === id));
  const terms = [...new Set(rows.map(({ term }) => term))];
  // A coordinate must rise, and have no value missing.
  const starts = new Set(terms.flatMap(({ start }) => start ?? []));
  const along = starts.size === terms.length ? 'time' : 'term';
  if (along === 'time') terms.sort((a, b) => a.start! - b.start!);
  else if (starts.size > 0) {
    warnings.push('Not every term has a start of its own, so the dimension is term, with time beside it.');
  }
  const places = gauges.flatMap((gauge) => terms.map((term) => byPlace.get(`${gauge.id} ${term.id}`)));
  return { gauges, terms, along, places };
}

function labelFields({ campaign }: ExportSource, { gauges, terms, along }: Axes): Field[] {
  const label = (column: ExportColumn, dimension: string, cells: Cell[]): Field[] =>
    cells.some((cell) => cell !== null)
      ? [{ column, dimensions: [dimension], cells, isCoordinate: true }]
      : [];
  const ofGauge = (column: ExportColumn, cell: (gauge: Gauge) => Cell): Field[] =>
    label(column, 'gauge', gauges.map(cell));
  const ofTerm = (column: ExportColumn, cell: (term: Term) => Cell): Field[] =>
    label(column, along, terms.map(cell));
  return [
    ...ofGauge(textColumn('gauge', 'Gauge'), ({ name }) => name),
    ...ofGauge(numberColumn('x', 'm', 'Cross-shore position, positive shoreward'), ({ x }) => x),
    ...ofGauge(numberColumn('y', 'm', 'Position along the shore, 90° anticlockwise from x'), ({ y }) => y),
    ...ofGauge(numberColumn('bedLevel', 'm', "Bed level, on the profile's datum"), (gauge) =>
      bedLevelOf(gauge, campaign.profile),
    ),
    ...ofTerm(timeColumn('time', 'Start of the term'), ({ start }) => start),
    ...ofTerm(textColumn('term', 'Term'), (term) => term.label),
  ];
}

function recordField({ places, along }: Axes, column: ExportColumn, cell: (row: RecordRow) => Cell): Field {
  return { column, dimensions: ['gauge', along], cells: places.map((row) => (row ? cell(row) : null)) };
}

async function resultFields(source: ExportSource, axes: Axes): Promise<Field[]> {
  const cells: Cell[][] = [];
  for await (const batch of resultBatches(source)) cells.push(...batch);
  const ofRecord = new Map(source.rows.map((row, index) => [row, cells[index]]));
  const ofTerm = new Map(source.rows.map(({ term }, index) => [term, cells[index]]));
  const fields = RESULT_COLUMNS.flatMap((column, at): Field[] => {
    if (REPLACED.includes(column.id)) return [];
    if (!OF_TERM.includes(column.id)) return [recordField(axes, column, (row) => ofRecord.get(row)![at])];
    return [{ column, dimensions: [axes.along], cells: axes.terms.map((term) => ofTerm.get(term)![at]) }];
  });
  const start = timeColumn('recordStart', "Time of the record's first sample");
  const isDated = axes.terms.some((term) => term.start !== null);
  return isDated ? [...fields, recordField(axes, start, recordStart)] : fields;
}

/** The frequencies are those of the commonest resolution, up to the highest that any record has. */
async function withSpectra(grid: ExportGrid, source: ExportSource, axes: Axes): Promise<ExportGrid> {
  const rows = axes.places.filter((row) => row !== undefined);
  const own = new Map<RecordRow, { resolution: number; degreesOfFreedom: number }>();
  let highest = 0;
  for await (const [row, spectrum] of spectraOf(source, rows)) {
    if (!spectrum) continue;
    const { resolution, degreesOfFreedom, arrays } = spectrum;
    own.set(row, { resolution, degreesOfFreedom });
    highest = Math.max(highest, resolution * (arrays.density.length - 1));
  }
  if (own.size === 0) throw new InputError('None of the chosen records has a spectrum.');
  warnOfMissing(
    source,
    rows.filter((row) => !own.has(row)),
    'spectrum',
  );

  const kinds = [...Map.groupBy(own.values(), ({ resolution }) => resolution)];
  const [[step]] = kinds.sort(([a, first], [b, second]) => second.length - first.length || a - b);
  const isOnGrid = ({ resolution }: { resolution: number }): boolean =>
    Math.abs(resolution / step - 1) < SAME_RESOLUTION;
  const frequencies = Array.from({ length: Math.round(highest / step) + 1 }, (_, k) => k * step);
  const edges = [...frequencies, frequencies.length * step].map((frequency) => frequency - step / 2);
  const moved = [...own.values()].filter((each) => !isOnGrid(each)).length;
  if (moved > 0) {
    source.warnings.push(
      `The spectra of ${countOf(moved, 'record')} had another resolution, and are averaged onto the common frequencies with their variance kept. The table layout gives them unchanged.`,
    );
  }

  async function* runs(): AsyncGenerator<ArrayLike<number | null>> {
    const spectra = spectraOf(source, rows);
    for (const row of axes.places) {
      const spectrum = row && (await spectra.next()).value[1];
      if (!spectrum || isOnGrid(spectrum)) yield spectrum?.arrays.density ?? [];
      else {
        const variances = bandIntegrals(spectrum.arrays.density, spectrum.resolution, edges);
        yield variances.map((variance) => variance && variance / step);
      }
    }
  }
  const resolution = numberColumn(
    'resolution',
    'Hz',
    "Of the record's own spectrum. Where it is not the step in frequency, the density is averaged onto that",
  );
  return {
    about: grid.about,
    dimensions: { ...grid.dimensions, frequency: frequencies.length },
    fields: [
      ...grid.fields,
      { column: FREQUENCY, dimensions: ['frequency'], cells: frequencies, isCoordinate: true },
      recordField(axes, resolution, (row) => own.get(row)?.resolution ?? null),
      recordField(axes, DEGREES_OF_FREEDOM, (row) => own.get(row)?.degreesOfFreedom ?? null),
    ],
    streamed: { column: DENSITY, dimensions: ['gauge', axes.along, 'frequency'], runs: runs() },
  };
}
