import type { MatrixReading, MeasuredQuantity, TimeFormat } from '@core/api/import/description';
import type { FilePreview, FileRole } from '@core/api/import/preview';
import { LENGTH_UNITS, PRESSURE_SCALES, SPEED_UNITS } from '@core/record/measurement/units';
import type { Choices } from './draft.svelte';

type Option = { value: unknown; label: string };

/** The control for one choice. `auto` says what applies while the user has given nothing. */
export type ChoiceField = { label: string; hint?: string } & (
  | { kind: 'number' | 'text'; unit?: string; auto: string }
  | { kind: 'select'; options: Option[]; auto: string }
  | { kind: 'checkbox' }
);

const TIME_FORMAT_NAMES: Record<TimeFormat, string> = {
  date: 'Date and time',
  clock: 'Time of day',
  parts: 'Year to second, in columns',
  yearday: 'Year, day of year, hour, minute, second',
  'yearday-hhmm': 'Year, day of year, hhmm, second',
  hms: 'Hour, minute, second',
  hhmmss: 'Time of day as hhmmss',
  epoch: 'Seconds since 1970',
  'epoch-ms': 'Milliseconds since 1970',
  'epoch-us': 'Microseconds since 1970',
  'epoch-ns': 'Nanoseconds since 1970',
  digits: 'YYYYMMDDhhmmss',
  datenum: 'MATLAB datenum',
  excel: 'Excel serial date',
  seconds: 'Elapsed seconds',
  milliseconds: 'Elapsed milliseconds',
  minutes: 'Elapsed minutes',
  hours: 'Elapsed hours',
  days: 'Elapsed days',
};
const SEPARATOR_NAMES = { comma: 'Comma', semicolon: 'Semicolon', tab: 'Tab', bar: 'Bar', blank: 'Blanks' };
const DECIMAL_NAMES = { point: 'Point', comma: 'Comma' };
const DATE_ORDER_NAMES = { dmy: 'Day, month, year', mdy: 'Month, day, year', ymd: 'Year, month, day' };
const MATRIX_NAMES: Record<MatrixReading, string> = {
  'burst-columns': 'Each column a burst',
  'burst-rows': 'Each row a burst',
  'gauge-columns': 'Each column a gauge',
  'gauge-rows': 'Each row a gauge',
};

export const QUANTITY_NAMES: Record<MeasuredQuantity, string> = {
  elevation: 'Elevation',
  pressure: 'Pressure',
  u: 'Velocity u',
  v: 'Velocity v',
  east: 'Buoy east',
  north: 'Buoy north',
};

/** A pressure may be in metres of head. */
export function unitsOf(quantity: MeasuredQuantity): string[] {
  if (quantity === 'pressure') return [...Object.keys(PRESSURE_SCALES), 'm'];
  return Object.keys(quantity === 'u' || quantity === 'v' ? SPEED_UNITS : LENGTH_UNITS);
}

const named = (names: Record<string, string>): Option[] =>
  Object.entries(names).map(([value, label]) => ({ value, label }));
const plain = (values: readonly string[]): Option[] => values.map((value) => ({ value, label: value }));
const automatic = (found: string | null | undefined): string => (found ? `${found} (found)` : 'Automatic');

function select(label: string, auto: string, options: Option[], hint?: string): ChoiceField {
  return { kind: 'select', label, auto, options, hint };
}

/** The controls for a file, each showing our guess. */
export function choiceFields(
  preview: FilePreview,
  choices: Choices,
  role: FileRole,
): Partial<Record<keyof Choices, ChoiceField>> {
  const { columns, found, time, isPressure } = preview;
  const labelsOf = (role: string): string =>
    columns.flatMap((c) => (c.role === role ? c.label : [])).join(' + ');
  const used = columns.filter(({ gauge }) => gauge);
  const main = used.find(({ quantity }) => quantity === (isPressure ? 'pressure' : 'elevation')) ?? used[0];
  const quantity =
    role === 'air' ? 'pressure' : role === 'tide' ? 'elevation' : (main?.quantity ?? 'elevation');
  const stated = main?.unit;
  const unit = typeof choices.unit === 'string' ? choices.unit : (stated ?? undefined);
  const byColumn = (name: keyof Choices, auto: string): string =>
    Array.isArray(choices[name]) ? 'By column' : auto;
  const anyColumn = columns.map(({ label }, index) => ({ value: index + 1, label }));
  const none = { value: 'none', label: 'None' };
  const timeColumns = columns.map(({ label }, index) => ({ value: [index + 1], label }));
  return {
    rate: { kind: 'number', label: 'Sample rate', unit: 'Hz', auto: String(preview.rate ?? '') },
    burst: {
      kind: 'number',
      label: 'Term length',
      unit: 's',
      auto: time ? 'by gaps' : 'whole file',
      hint: 'Cuts a long file into terms',
    },
    quantity: select(
      'Quantity',
      byColumn(
        'quantity',
        choices.quantity
          ? 'Automatic'
          : `${QUANTITY_NAMES[quantity]} (${quantity === 'elevation' ? 'assumed' : 'found'})`,
      ),
      named(QUANTITY_NAMES),
    ),
    unit: select(
      'Unit',
      byColumn(
        'unit',
        stated
          ? automatic(stated)
          : quantity === 'pressure'
            ? 'Not stated'
            : `${unitsOf(quantity)[0]} (assumed)`,
      ),
      plain(unitsOf(quantity)),
    ),
    gain: {
      kind: 'number',
      label: 'Gain',
      auto: byColumn('gain', '1'),
      hint: 'Value in the unit = gain × sample + offset',
    },
    offset: { kind: 'number', label: 'Offset', auto: byColumn('offset', '0') },
    aboveSensor: {
      kind: 'checkbox',
      label: 'Water height above the sensor',
      hint: 'Its mean then gives the depth',
    },
    bearing: {
      kind: 'number',
      label: 'Bearing of u',
      unit: '°',
      auto: 'Automatic',
      hint: 'Clockwise from north: 90 where u and v are east and north. Otherwise u is shoreward.',
    },
    matrix: select('Matrix', 'Automatic', named(MATRIX_NAMES)),
    burstColumn: select(
      'Burst numbers',
      choices.burstColumn ? 'Automatic' : automatic(labelsOf('burst') || 'None'),
      [none, ...anyColumn],
    ),
    burstInterval: {
      kind: 'number',
      label: 'Burst interval',
      unit: 's',
      auto: '',
      hint: 'From one start to the next',
    },
    gaugeColumn: select(
      'Gauges in turn by',
      'Automatic',
      [none, ...anyColumn],
      'Where each row holds one gauge',
    ),
    ...(role !== 'samples' && { columns: select('Column', 'Automatic', timeColumns) }),
    depth: {
      kind: 'number',
      label: 'Mean depth',
      unit: 'm',
      auto: isPressure || choices.aboveSensor ? 'measured' : 'by profile',
    },
    waveAngle: { kind: 'number', label: 'Wave angle', unit: '°', auto: '', hint: 'From the shore normal' },
    airPressure: {
      kind: 'number',
      label: 'Air pressure',
      unit,
      auto: '',
      hint: 'A constant, or 0 for gauge pressure. For a series, add its file.',
    },
    density: { kind: 'number', label: 'Density', unit: 'kg/m³', auto: '1025' },
    time: select('Time column', choices.time ? 'Automatic' : automatic(labelsOf('time') || 'None'), [
      none,
      ...timeColumns,
    ]),
    timeFormat: select(
      'Time format',
      automatic(choices.timeFormat ? null : time && TIME_FORMAT_NAMES[time.format]),
      named(TIME_FORMAT_NAMES),
    ),
    timeZone: {
      kind: 'text',
      label: 'Time zone',
      auto: 'UTC (assumed)',
      hint: 'Such as Europe/Amsterdam or +01:00',
    },
    dateOrder: select('Date order', 'Automatic', named(DATE_ORDER_NAMES)),
    start: { kind: 'text', label: 'Time of the first sample', auto: 'YYYY-MM-DD hh:mm:ss' },
    separator: select(
      'Separator',
      automatic(!choices.separator && found.separator ? SEPARATOR_NAMES[found.separator] : null),
      named(SEPARATOR_NAMES),
    ),
    decimal: select(
      'Decimal mark',
      automatic(!choices.decimal && found.decimal ? DECIMAL_NAMES[found.decimal] : null),
      named(DECIMAL_NAMES),
    ),
    encoding: { kind: 'text', label: 'Encoding', auto: 'Automatic', hint: 'Such as windows-1251' },
    skipLines: { kind: 'number', label: 'Lines to skip', auto: '0' },
    skipBadRows: { kind: 'checkbox', label: 'Take unreadable rows as missing' },
    sheet: select('Sheet', automatic(choices.sheet ? null : found.sheet), plain(preview.sheets)),
    variable: select(
      'Series to read',
      'The longest',
      plain([...(choices.variable ? [choices.variable] : []), ...preview.otherVariables]),
    ),
    flagColumn: select(
      'Instrument flags',
      choices.flagColumn ? 'Automatic' : automatic(labelsOf('flag') || 'None'),
      anyColumn,
    ),
  };
}
