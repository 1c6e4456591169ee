import {
  directionAnalysis,
  directionJson,
  hasMotion,
  motionCautions,
} from '@core/campaign/analyses/direction';
import { recordName } from '@core/campaign/rows';
import { InputError } from '@core/errors';
import { isAvailable } from '@core/unavailable';
import type { Command } from 'commander';
import { originOf, type RecordOptions, withChosenRecords, withRecordOptions } from '../chosen-records';
import { type FormatOptions, withFormatOptions } from '../options';
import { print, warn } from '../output';

const HEADER = [
  'term',
  'gauge',
  'measured from',
  'frequency (Hz)',
  'density (m²/Hz)',
  'direction (°)',
  'spread (°)',
];

export function addDirectionCommand(program: Command): void {
  withFormatOptions(withRecordOptions(program.command('direction')))
    .description('print the direction and spread of the short waves by frequency')
    .action((path: string, options: RecordOptions & FormatOptions) =>
      withChosenRecords(path, options, async ({ workspace }, chosen) => {
        const rows = chosen.filter(hasMotion);
        if (rows.length === 0) throw new InputError('No record has velocities or a buoy’s sideways motion.');
        const values = await workspace.valuesOf(
          directionAnalysis,
          rows.map(({ record }) => record.id),
        );
        const records = rows.map((row, index) => {
          const value = values[index];
          const {
            frequency = [],
            density = [],
            direction = [],
            spread = [],
          } = value && isAvailable(value) ? value.arrays : {};
          const byFrequency = Array.from(frequency, (at, k) => ({
            frequency: at,
            density: density[k],
            direction: direction[k],
            spread: spread[k],
          }));
          const json = directionJson(row);
          for (const remark of new Set([json.reasons?.direction ?? [], motionCautions(row)].flat())) {
            warn(`${recordName(row)}: ${remark}`);
          }
          return { gauge: row.gauge.name, term: row.term.label, ...json, byFrequency };
        });
        const { synthetic, remarks } = originOf(rows);
        const cells = records.flatMap(({ term, gauge, direction, byFrequency }) =>
          byFrequency.map((bin) => [term, gauge, direction!.reference, ...Object.values(bin)]),
        );
        print({ json: { synthetic, records }, header: HEADER, rows: cells, summary: remarks }, options);
      }),
    );
}
