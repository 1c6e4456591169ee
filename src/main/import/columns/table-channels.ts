import type { Source } from '@core/api/import/description';
import { isSurface } from '@core/record/measurement/channel';
import type { ChannelUnit } from '@core/record/measurement/units';
import { Question } from '../../formats/readers/question';
import { EAST, type ReadHooks, type Table } from '../../formats/readers/table';
import { isLengthUnit, isPressureUnit, isSpeedUnit, unitOf } from '../../formats/readers/unit-names';
import { planChannels, type PlannedChannel, type StatedSeries } from './channels';
import { chooseColumns, type ChosenColumn, numericColumns } from './choose-columns';
import { columnLabel, listColumns } from './columns';
import { mayNamePosition, warnOfOtherUnit } from './unit-doubts';
import { splitName, statedUnit } from './units';

export interface ColumnChannel extends PlannedChannel {
  column: number;
}

/** The columns that hold no samples of their own. `taken` also has those of time and counts. */
export interface SideColumns {
  flag: number | null;
  air: number | null;
  taken: number[];
}

const NUMBER_AS_TEXT = /^\W{0,2}\d+[.,]\d+\D{0,6}$/;
const DEPTH_NAME = /depth|^head|tiefe|diepte|profond|profund/i;
const TRANSDUCER_NAME = /^(p?pt|pdcr)[ _-]?\d+\b/i;
const RANGE_NAME = /(^|[^a-z])(range|dist(an|[^a-z]|$)|air.?gap|abstand|afstand|ullage)/i;
const SCALE_REMARK =
  /\b(?:scal(?:e|ing)[ _]?factor|multiplier|(?:multipl(?:y|ied)|divided?) by)[\s:=,;]+(\d[\d.,]*(?:e[+-]?\d+)?)/i;

/** The channels of a table's gauges. */
export function findChannels(
  table: Table,
  source: Source,
  { flag, air, taken }: SideColumns,
  warn: ReadHooks['warn'],
): ColumnChannel[] {
  const chosen = chooseColumns(table, source, taken);
  const flags = chosen.flatMap(({ column }) => table.columns[column].flagColumn ?? []);
  const unread = numericColumns(table, [...taken, ...flags, ...chosen.map(({ column }) => column)]);
  if (!source.columns) warnOfNumbersAsText(table, warn);
  if (source.gain === undefined) warnOfScale(table, warn);
  if (chosen.length === 0) {
    const others = unread.length > 0 ? `: by name or unit, ${listColumns(table, unread)} can be neither` : '';
    throw new Question(
      `${table.name} has no column of elevation or pressure${others}. Say which column holds the samples.`,
      'columns',
    );
  }
  if (!source.columns && unread.length > 0) {
    warn(`${table.name}: not taken for gauges, by name or unit: ${listColumns(table, unread)}.`);
  }
  const ownerless = chosen.filter(({ gauge }) => gauge === null).map(({ column }) => column);
  if (ownerless.length > 0 && !source.gauges) {
    warn(
      `${table.name}: the names do not tell at which gauge ${listColumns(table, ownerless)} measured the water's motion, so they are left out. Give each column its gauge (--column and --gauge).`,
    );
  }
  const series = chosen.map((own) => seriesOf(table, source, own, warn));
  const channels = planChannels(table.name, series, source, warn).flatMap((channel, place) =>
    channel ? [{ ...channel, column: chosen[place].column }] : [],
  );
  const surfaces = channels.filter(isSurface);
  const sides = new Map<string, ColumnChannel>();
  const add = (gauge: string, role: PlannedChannel['role'], unit: ChannelUnit, column: number): unknown =>
    sides.set(`${role} ${gauge}`, { gauge, role, unit, recipe: {}, column });
  for (const channel of channels) {
    const { gauge, role, column } = channel;
    const isFlagged = isSurface(channel) || surfaces.length === 0;
    const own = (isFlagged ? flag : null) ?? table.columns[column].flagColumn;
    if (own !== undefined && role !== 'east' && role !== 'north') {
      add(gauge, isSurface(channel) ? 'flag' : 'velocityFlag', '', own);
    }
    if (air !== null && role === 'pressure') add(gauge, 'air', airUnit(table, source, air, channel), air);
  }
  return [...channels, ...sides.values()];
}

/** Such as "(0.35)", "0.35-" or "0.35 m". */
function warnOfNumbersAsText({ name, columns, firstRows }: Table, warn: ReadHooks['warn']): void {
  columns.forEach((column, index) => {
    const cell = firstRows.map((cells) => cells[index]).find((own) => NUMBER_AS_TEXT.test(own ?? ''));
    if (column.kind !== 'text' || !cell) return;
    warn(
      `${name}: ${column.name || `column ${index + 1}`} is left out, since cells such as "${cell}" are no plain numbers.`,
    );
  });
}

/** Nothing tells whether the samples have been scaled already, so the factor is not applied. */
function warnOfScale({ name, header = [] }: Table, warn: ReadHooks['warn']): void {
  const remark = header
    .map((line) => SCALE_REMARK.exec(line))
    .find((found) => found && parseFloat(found[1].replace(',', '.')) !== 1);
  if (remark)
    warn(
      `${name}: its header says "${remark[0]}", which is not applied. If the samples need it, give a gain (--gain).`,
    );
}

/** A logger under water calls its head a depth, or a level beside the water's temperature. */
function maySensePressure({ columns }: Table, name: string): boolean {
  return (
    DEPTH_NAME.test(name) ||
    TRANSDUCER_NAME.test(name) ||
    (/^level\b/i.test(name) && columns.some((own) => /^temp/i.test(own.name)))
  );
}

function seriesOf(table: Table, source: Source, own: ChosenColumn, warn: ReadHooks['warn']): StatedSeries {
  const { column, role, gauge, isReversed, isCompass } = own;
  const { name, kind, atmosphere } = table.columns[column];
  const label = columnLabel(table, column);
  if (gauge !== null && kind !== 'number')
    throw new Question(`${table.name}: ${label} holds no samples.`, 'columns');
  const where = `${table.name}, ${label}`;
  if (gauge !== null && role === 'elevation' && !source.quantity) {
    if (maySensePressure(table, name) && !source.aboveSensor) {
      warn(
        `${where} is read as elevation. If a pressure sensor measured it, say that it holds pressure (--quantity), or its waves read low.`,
      );
    }
    if (RANGE_NAME.test(name) && !isReversed && source.gain === undefined) {
      warn(
        `${where} is read as elevation. If it is a distance down to the water, crests and troughs are swapped: give a gain of -1 (--gain).`,
      );
    }
  }
  let unit = statedUnit(table, column);
  if (unit === undefined && source.unit === undefined && table.units?.length) {
    warn(
      `${table.name}: its header names the units ${table.units.join(' and ')}, so none is taken from it. Give the unit of the samples (--unit).`,
    );
  }
  if (unit === undefined && own.guessed === 'raw') unit = /volt/i.test(name) ? 'volts' : 'counts';
  const isTakenForMetres = gauge !== null && role === 'elevation' && !unit && !source.unit && !source.gain;
  if (isTakenForMetres) warnOfOtherUnit(table, column, 'give it (--unit, or --gain)', warn);
  if (gauge !== null && !source.unit && mayNamePosition(table, column))
    warn(`${where} is read as ${unit}. If its name gives its position instead, give the unit (--unit).`);
  // The unit that a title gives the whole file is that of its gauges.
  if (
    (role === 'u' || role === 'v') &&
    !splitName(table.columns[column]).unit &&
    unit &&
    !isSpeedUnit(unit)
  ) {
    if (unitOf(unit) !== 'm' && source.unit === undefined)
      warn(`${where} states no unit, and is read as m/s.`);
    unit = undefined;
  }
  return {
    label,
    role,
    gauge,
    unit,
    isReversed,
    atmosphere,
    ...(isCompass && { recipe: { bearing: EAST } }),
  };
}

/** A column with no unit of its own is in that of the samples beside it. */
function airUnit(table: Table, { airPressure }: Source, column: number, beside: ColumnChannel): ChannelUnit {
  const given = typeof airPressure === 'object' ? airPressure.unit : undefined;
  return airColumnUnit(table, column, given ?? splitName(table.columns[column]).unit ?? beside.unit);
}

export function airColumnUnit(table: Table, column: number, given: string | undefined): ChannelUnit {
  const unit = given ?? statedUnit(table, column) ?? '';
  if (isPressureUnit(unit) || isLengthUnit(unit)) return unitOf(unit)!;
  throw new Question(
    `${table.name}, ${columnLabel(table, column)}: the unit of air pressure is not known. Give it as --air-unit, or as the "unit" of that series.`,
    'airPressure',
  );
}
