/** What the lines above the data say of it. */
import { statedRate } from '../stated-rate';
import type { Column, Table } from '../table';
import { isRawUnit, UNIT_WORD, unitOf } from '../unit-names';
import { type Decimal, parseNumber } from './cells';

/** Longer lines are prose or data of their own. */
const LONGEST_REMARK = 300;

const UNIT_REMARKS = [
  // "units: cm", "CalibrationUnits: m", "Test 4, Units = Feet"
  new RegExp(
    `([\\w ]{0,24}?)${UNIT_WORD}(?:_?label)?\\s*(?:[:=,\\t]|\\b(?:are|is|in|of)\\b)\\s*["'[(]?([\\w/]+)`,
    'i',
  ),
  // "Surface elevation in cm", "Water levels at four gauges (mm)"
  /^()(?=.*\b(?:data|values|measurements|wave heights?|elevations?|levels?|pressures?|eta|surface|heave)\b).*(?:\bin\s+[[(]?|[^\d\s]\s*[[(])(\w+)\W*$/i,
  /^\W*()(?:are )?in\s+[[(]?(\w+)\W*$/i,
];
/** Such a line speaks of something else than the samples. */
const OTHER_SUBJECT =
  /(^|[^a-z])(x|depth|position|distance|coordinates?|location|time|velocity|bed|(?<!wave )height|still|datum)([^a-z]|$)/i;

const KEYED_VALUE =
  /([a-z][a-z _.]*?)\s*(?:[[(](\w+)[\])])?\s*(?:[:=,\t]\s*|\s)(\d[\d.,]*(?:e[+-]?\d+)?\s*[[(]?[\w/]*)/gi;

/** "1,000 Hz" may be one or a thousand, unless the rows have decimal commas. */
const GROUPED = /^[1-9]\d{0,2},\d{3}(?!\d)/;

/** In the singular: "Missing values: 12" is a count. */
const MISSING_CODE =
  /(?:(?:missing|fill)[ _]?(?:value|code)|no[ _]?data(?:[ _]value)?|bad_flag)\s*[:=]\s*(\S+)/i;

/** The units, the rate and the missing-value codes of the whole file. */
export function readRemarks(
  header: string[],
  decimal: Decimal,
): Pick<Table, 'units' | 'missing' | 'rate' | 'rateDoubt'> {
  const lines = header.filter(({ length }) => length <= LONGEST_REMARK);
  const units = lines.flatMap((line) => {
    const [, subject, unit] = UNIT_REMARKS.map((pattern) => pattern.exec(line)).find(Boolean) ?? [];
    const isUnit = unit && (unitOf(unit) || isRawUnit(unit));
    return isUnit && !OTHER_SUBJECT.test(subject || (/units?\b/i.test(line) ? '' : line)) ? unit : [];
  });
  const rates = lines
    .filter((line) => /rate|freq|sampl|decimat|step|delta|\b(fs|sf|dt)\b/i.test(line))
    // LabVIEW gives each channel its own step.
    .flatMap((line) => (/^Delta_X\t/.test(line) ? line.split('\t').map((step) => `dt ${step}`) : line))
    .flatMap((line) => [...line.matchAll(KEYED_VALUE)])
    .flatMap(([, key, unit, value]) => {
      const readings = decimal === 'point' && GROUPED.test(value) ? [value, value.replace(',', '')] : [value];
      return readings.flatMap((reading) => statedRate(key, reading, unit) ?? []);
    });
  const distinct = [...new Set(rates.map((rate) => +rate.toPrecision(4)))];
  return {
    units: [...new Map(units.map((unit) => [unitOf(unit) ?? unit, unit])).values()],
    // Blanking every 0 would cut the waves' crossings out.
    missing: lines.flatMap((line) => parseNumber(MISSING_CODE.exec(line)?.[1] ?? '', decimal) || []),
    ...(distinct.length > 1
      ? { rateDoubt: `its header gives ${distinct.join(' and ')} Hz` }
      : { rate: rates[0] }),
  };
}

/** LabVIEW lists a unit for each channel, each over its own column. */
export function withLabViewUnits(columns: Column[], header: string[]): Column[] {
  const cells = header.findLast((line) => /^Y_Unit_Label\W/.test(line))?.split(/[\t,]/) ?? [];
  return columns.map((column, index) => {
    const unit = index > 0 && !/^X_Value/.test(column.name) ? cells[index]?.trim() : '';
    return unit && !column.unit ? { ...column, unit } : column;
  });
}
