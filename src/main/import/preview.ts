import { type MeasuredQuantity, QUANTITIES, type Source } from '@core/api/import/description';
import type { FilePreview, FileRole, PreviewColumn } from '@core/api/import/preview';
import { InputError } from '@core/errors';
import { withNulls } from '@core/numeric/lists';
import { mean } from '@core/numeric/statistics';
import { calibrated } from '@core/record/measurement/apply-recipe';
import { CHANNEL_NAMES, isFlag, isSurface } from '@core/record/measurement/channel';
import { pressureScaleOf, toSi } from '@core/record/measurement/units';
import { inspectFile } from '../formats/readers/input-file';
import { mainFileOf } from '../formats/readers/instruments/companions';
import { MatrixQuestion } from '../formats/readers/matrix';
import { Question } from '../formats/readers/question';
import type { InstrumentFile } from '../formats/readers/segment';
import { once, PREVIEW_ROWS, readColumns, type ReadHooks, type Table } from '../formats/readers/table';
import { chooseColumns } from './columns/choose-columns';
import { columnLabel } from './columns/columns';
import { splitName, statedUnit } from './columns/units';
import { loadDescription, readCampaign } from './description';
import { offersOf } from './site/positions';
import { profileColumns } from './site/profile-columns';
import { isLocalTime, makeClock, parseStart, zoneConverter } from './time/clock';
import { isCalendar } from './time/time-columns';
import { firstSegment, gaugeNameOf } from './timeline/instrument-plan';
import { type SourcePlan, withDefaults } from './timeline/plan';
import { openSource, planSource } from './timeline/source-plan';
import { findSideColumns } from './timeline/table-plan';
import { hasSurface } from './timeline/terms';

const HEAD_ROWS = 4000;
const TRACE_ROWS = 600;
const MAX_TRACES = 32;
/** A bed crosses its mean level fewer times than this, and waves far more often. */
const PROFILE_CROSSINGS = 8;
/** s. Pressure logged this seldom is the air's, and a level the tide's. */
const SLOW_INTERVAL = 30;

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
    instrument: null,
    isMatrix: false,
    readings: [],
    positions: [],
    description: null,
    warnings: [],
    problem: null,
  };
  const warn = once((message) => preview.warnings.push(message));
  try {
    const { head, name } = await inspectFile(source.file);
    const isJson = /\.json$/i.test(name) || /^[^\w#%]*\{[\s\0]*"/.test(head.toString('latin1'));
    await (isJson ? fillDescription(preview, source, warn) : fillSamples(preview, source, warn));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error instanceof MatrixQuestion && preview.looksLike === 'samples') preview.readings = error.readings;
    // A description makes its sources' choices itself.
    preview.problem =
      error instanceof Question && preview.description === null
        ? { message: error.question, option: error.option }
        : { message: error.message, option: null };
  }
  return preview;
}

async function fillDescription(
  preview: FilePreview,
  { file, encoding }: Source,
  warn: ReadHooks['warn'],
): Promise<void> {
  preview.looksLike = 'description';
  preview.format = 'Campaign description';
  preview.description = await loadDescription(file, warn, encoding);
  await readCampaign(preview.description, { signal: new AbortController().signal, progress() {}, warn });
}

async function fillSamples(preview: FilePreview, chosen: Source, warn: ReadHooks['warn']): Promise<void> {
  const given = { ...chosen, file: await mainFileOf(chosen.file) };
  const file = await openSource(given, warn);
  await ('segments' in file ? fillInstrument(preview, file, given) : fillTable(preview, file, given));
  if (given.start) preview.start = 1000 * (await parseStart(given.start, given.timeZone));
  const plan = await planSource(file, given, warn);
  preview.rate = plan.rate;
  preview.positions = offersOf(plan);
  preview.traces = await tracesOf(plan);
}

async function fillInstrument(preview: FilePreview, file: InstrumentFile, given: Source): Promise<void> {
  const { gauges, timeZone, synthetic } = withDefaults(given, file);
  const gauge = gauges?.[0] ?? gaugeNameOf(file);
  preview.format = file.format;
  preview.instrument = gaugeNameOf(file);
  preview.found = { synthetic, aboveSensor: file.recipe?.aboveSensor };
  preview.hasColumnNames = true;
  preview.isPressure = file.channels.some(({ role }) => role === 'pressure');
  preview.columns = file.channels.map(({ role, unit }): PreviewColumn => {
    const quantity = QUANTITIES.find((known) => known === role) ?? null;
    const kind = quantity ? 'number' : role === 'air' ? 'air' : 'flag';
    return { label: CHANNEL_NAMES[role], unit: unit || null, role: kind, gauge: quantity && gauge, quantity };
  });
  const { start, channels } = await firstSegment(file, () => {});
  preview.firstRows = Array.from(channels[0].samples.subarray(0, PREVIEW_ROWS), (_, row) =>
    channels.map(({ samples }) => String(+samples[row].toPrecision(7))),
  );
  if (start === null) return;
  preview.time = { format: 'date', isDated: true, isLocal: !file.zoned };
  preview.start = 1000 * (await zoneConverter(file.zoned ? undefined : timeZone))(start);
}

async function fillTable(preview: FilePreview, table: Table, given: Source): Promise<void> {
  const source = withDefaults(given, table);
  const { separator, decimal, sheet, synthetic } = table.defaults;
  const columns = table.columns.map((column, index): PreviewColumn => ({
    label: columnLabel(table, index),
    unit: splitName(column).unit ?? null,
    role: column.kind === 'number' ? 'number' : 'other',
    gauge: null,
    quantity: null,
  }));
  Object.assign(preview, {
    format: table.format,
    columns,
    hasColumnNames: table.columns.some(({ name }) => name !== ''),
    firstRows: table.firstRows,
    isMatrix: table.isMatrix ?? false,
    sheets: table.sheets ?? [],
    otherVariables: table.otherVariables ?? [],
    found: { separator, decimal, sheet, synthetic },
  } satisfies Partial<FilePreview>);

  const { time, bursts, flag, air, taken } = await findSideColumns(table, source);
  for (const index of time?.columns ?? []) columns[index].role = 'time';
  if (typeof bursts?.burst === 'number') columns[bursts.burst].role = 'burst';
  if (flag !== null) columns[flag].role = 'flag';
  if (air !== null) columns[air].role = 'air';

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
  preview.looksLike = await roleOf(table, preview, stamps);
  for (const { column, gauge, role } of chooseColumns(table, source, taken)) {
    Object.assign(columns[column], { gauge, quantity: role, unit: statedUnit(table, column) ?? null });
    preview.isPressure ||= role === 'pressure';
  }
}

/** Calibrated, in the unit that they are analysed in. */
async function tracesOf(plan: SourcePlan): Promise<FilePreview['traces']> {
  const heads = await plan.head(TRACE_ROWS);
  const shown = plan.channels.filter((channel) => (hasSurface(plan) ? isSurface(channel) : !isFlag(channel)));
  return shown.slice(0, MAX_TRACES).map((channel) => {
    const { gauge, role, recipe } = channel;
    const samples = Float64Array.from(heads[plan.channels.indexOf(channel)]);
    plan.blank(samples);
    const [unit, scale] =
      role === 'pressure'
        ? pressureScaleOf(channel.unit)
        : [role === 'u' || role === 'v' ? 'm/s' : 'm', toSi(channel.unit)];
    const values = withNulls(calibrated({ ...channel, rate: plan.rate, start: 0, samples }, recipe, scale));
    return { gauge, quantity: role as MeasuredQuantity, unit, values };
  });
}

async function roleOf(table: Table, { time, columns }: FilePreview, stamps: number[]): Promise<FileRole> {
  if (time?.isDated) {
    const hasPressure = columns.some(({ label, unit }) => /pres|baro|bar$|pa$/i.test(`${label} ${unit}`));
    const isSlow = stamps[2] - stamps[1] >= SLOW_INTERVAL && stamps[1] > stamps[0];
    return isSlow ? (hasPressure ? 'air' : 'tide') : 'samples';
  }
  const pair = profileColumns(table);
  if (!pair || /^t(ime)?\b/i.test(table.columns[pair[0]].name)) return 'samples';
  const [x, z] = await readColumns(table, pair, HEAD_ROWS);
  const level = mean(z.filter(Number.isFinite));
  const crossings = z.filter((value, row) => (value - level) * (z[row - 1] - level) < 0).length;
  const turns = x.filter((value, row) => (value - x[row - 1]) * (x[1] - x[0]) < 0).length;
  return turns === 0 && crossings < PROFILE_CROSSINGS ? 'profile' : 'samples';
}
