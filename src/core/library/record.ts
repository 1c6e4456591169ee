/** What lies behind one record's statistics. */
import { spectrumAnalysis } from '../campaign/analyses/spectrum';
import { InputError } from '../errors';
import { DETAIL_TABLES, recordDetailRows } from '../record/detail-tables';
import type { RawRecord } from '../record/raw-record';
import type { Spectrum } from '../record/welch';
import type { Table } from '../text/table';
import { orThrow } from '../unavailable';
import { type Changes, examineWaves } from './examine';

/**
 * Welch's spectrum of the whole elevation, LFW included, over the record's sound stretches.
 *
 * @throws {InputError} for a record with no waves, or an impossible setting.
 * @example
 * // A sine of amplitude 1 m and period 8 s.
 * const samples = Float64Array.from({ length: 4096 }, (_, i) => Math.sin((2 * Math.PI * i) / 32));
 * const { resolution, density } = recordSpectrum({ samples, rate: 4 });
 * density.indexOf(Math.max(...density)) * resolution; // => 0.125
 * density.reduce((sum, value) => sum + value) * resolution; // => 0.500 (the variance)
 */
export function recordSpectrum(record: RawRecord, changes: Changes = {}): Spectrum {
  const { settings } = examineWaves(record, changes);
  const { arrays, ...rest } = orThrow(spectrumAnalysis.compute([record], settings));
  return { ...rest, density: arrays.density };
}

/**
 * A row for each wave, group or sample, as `surfbeat export` writes them. `columns` gives their names and units.
 *
 * @throws {InputError} for a record with no waves, an impossible setting, or an unknown content.
 * @example
 * // Waves of 8 s, whose amplitude swings by ±0.4 m every 100 s.
 * const wave = (period, i) => Math.cos((2 * Math.PI * i) / 2 / period);
 * const samples = Float64Array.from({ length: 4000 }, (_, i) => (1 + 0.4 * wave(100, i)) * wave(8, i));
 * const { columns, rows } = recordTable({ samples, rate: 2 }, 'groups');
 * columns.map(({ id }) => id); // => ['startTime', 'height', 'period']
 * rows[10].slice(1); // => [0.80, 100.0]
 */
export function recordTable(
  record: RawRecord,
  content: 'waves' | 'groups' | 'series',
  changes: Changes = {},
): Table {
  if (!Object.hasOwn(DETAIL_TABLES, content)) {
    throw new InputError(
      `The content must be one of ${Object.keys(DETAIL_TABLES).join(', ')}, not ${content}.`,
    );
  }
  const { settings } = examineWaves(record, changes);
  return { columns: DETAIL_TABLES[content].columns, rows: recordDetailRows(record, settings, content) };
}
