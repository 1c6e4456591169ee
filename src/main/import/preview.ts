import { InputError } from '@core/errors';
import type { Source } from '@core/api/import/description';
import type { FilePreview, FileRole, PreviewColumn } from '@core/api/import/preview';
import { mean } from '@core/numeric/statistics';
import { openTable } from '../formats/readers';
import { inspectFile } from '../formats/readers/input-file';
import { Question } from '../formats/readers/question';
import { once, readColumns, type ReadHooks, type Table } from '../formats/readers/table';
import { chosenColumns, defaultGaugeName, quantityOf, statedUnit } from './columns/channels';
import { isLocalTime, makeClock, parseStart } from './time/clock';
import { columnLabel } from './columns/columns';
import { loadDescription, readCampaign } from './description';
import { blankMissing } from './columns/missing';
import { profileColumns } from './site/profile';
import { findRoles, planSource, withDefaults } from './timeline/source-plan';
import { isCalendar } from './time/time-columns';
import { splitName } from './columns/units';

const HEAD_ROWS = 4000;
const TRACE_ROWS = 600;
const MAX_TRACES = 32;
/** A bed crosses its mean level fewer times than this, and waves far more often. */
const PROFILE_CROSSINGS = 8;
/** s. Pressure logged this seldom is the air's. */
const AIR_INTERVAL = 30;

/** Our guesses about a file, from its head alone. */
export async function previewFile(source: Source): Promise<FilePreview> {
  const preview: FilePreview = {
    looksLike: 'samples',
    format: null,
    columns: [],
    hasColumnNames: false,
    firstRows: [],
    sheets: [],
    otherVariables: [],
    found: {},
    time: null,
    start: null,
    rate: source.rate ?? null,
    isPressure: false,
    traces: [],
    description: null,
    warnings: [],
    problem: null,
  };
  const warn = once((message) => preview.warnings.push(message));
  try {
    const { head, name } = await inspectFile(source.file);
    const isJson = /\.json$/i.test(name) || /^[^\w#%]*\{[\s\0]*"/.test(head.toString('latin1'));
    await (isJson ? fillDescription(preview, source.file, warn) : fillTable(preview, source, warn));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    preview.problem =
      error instanceof Question && preview.looksLike !== 'description'
        ? { message: error.question, option: error.option }
        : { message: error.message, option: null };
  }
  return preview;
}

async function fillDescription(preview: FilePreview, path: string, warn: ReadHooks['warn']): Promise<void> {
  preview.looksLike = 'description';
  preview.format = 'Campaign description';
  preview.description = await loadDescription(path);
  await readCampaign(preview.description, { signal: new AbortController().signal, progress() {}, warn });
}

async function fillTable(preview: FilePreview, given: Source, warn: ReadHooks['warn']): Promise<void> {
  const table = await openTable(given.file, given, warn);
  const source = withDefaults(given, table);
  const { separator, decimal, sheet, synthetic } = table.defaults;
  const columns = table.columns.map((column, index): PreviewColumn => ({
    label: columnLabel(table, index),
    unit: splitName(column).unit ?? null,
    role: column.kind === 'number' ? 'number' : 'other',
    gauge: null,
  }));
  Object.assign(preview, {
    format: table.format,
    columns,
    hasColumnNames: table.columns.some(({ name }) => name !== ''),
    firstRows: table.firstRows,
    sheets: table.sheets ?? [],
    otherVariables: table.otherVariables ?? [],
    found: { separator, decimal, sheet, synthetic },
  } satisfies Partial<FilePreview>);

  const { time, flag, air, taken } = await findRoles(table, source);
  for (const index of time?.columns ?? []) columns[index].role = 'time';
  if (flag !== null) columns[flag].role = 'flag';
  if (air !== null) columns[air].role = 'air';
  const chosen = chosenColumns(table, source, taken);
  chosen.forEach((column, index) => {
    columns[column].gauge = source.gauges?.[index] ?? defaultGaugeName(table, column);
    columns[column].unit = statedUnit(table, column) ?? null;
  });
  preview.isPressure = chosen.some((column) => quantityOf(table, column, source) === 'pressure');

  let stamps: number[] = [];
  if (time) {
    preview.time = {
      format: time.format,
      isDated: isCalendar(time.format),
      isLocal: isLocalTime(table, time),
    };
    const head = await readColumns(table, time.columns, 3);
    const clock = await makeClock(table, time, source.timeZone);
    stamps = head[0].map((_, row) => clock(head, row));
    if (preview.time.isDated && Math.abs(stamps[0]) < 1e11) preview.start = 1000 * stamps[0];
  }
  if (source.start) preview.start = 1000 * (await parseStart(source.start, source.timeZone));
  preview.looksLike = await roleOf(table, preview, stamps);

  const { channels, rate } = await planSource(given, warn, table);
  preview.rate = rate;
  const shown = channels.slice(0, MAX_TRACES);
  const heads = await readColumns(
    table,
    shown.map(({ column }) => column),
    TRACE_ROWS,
  );
  preview.traces = shown.map(({ gauge, scale, pressure }, index) => {
    const samples = Float64Array.from(heads[index]);
    blankMissing(samples, source.missing);
    const values = Array.from(samples, (value) => (Number.isNaN(value) ? null : value * scale));
    return { gauge, unit: pressure?.unit ?? 'm', values };
  });
}

async function roleOf(table: Table, { time, columns }: FilePreview, stamps: number[]): Promise<FileRole> {
  if (time?.isDated) {
    const hasPressure = columns.some(({ label, unit }) => /pres|baro|bar$|pa$/i.test(`${label} ${unit}`));
    return hasPressure && stamps[2] - stamps[1] >= AIR_INTERVAL && stamps[1] > stamps[0] ? 'air' : 'samples';
  }
  const pair = profileColumns(table);
  if (!pair || /^t(ime)?\b/i.test(table.columns[pair[0]].name)) return 'samples';
  const [x, z] = await readColumns(table, pair, HEAD_ROWS);
  const level = mean(z.filter(Number.isFinite));
  const crossings = z.filter((value, row) => (value - level) * (z[row - 1] - level) < 0).length;
  const turns = x.filter((value, row) => (value - x[row - 1]) * (x[1] - x[0]) < 0).length;
  return turns === 0 && crossings < PROFILE_CROSSINGS ? 'profile' : 'samples';
}
