import { BEACH_LIMITS, type JointTransformation } from '@core/beach/joint/transform';
import { formatLength, formatNumber } from '@core/text/format';
import type { Command } from 'commander';
import {
  named,
  onlyRow,
  originOf,
  type RecordOptions,
  withChosenRecords,
  withRecordOptions,
} from '../chosen-records';
import { JOINT_HEADER, jointCells, jointFields } from '../joint-fields';
import { within } from '../limited-number';
import { type FormatOptions, withFormatOptions } from '../options';
import { print, warn } from '../output';

type Options = FormatOptions & RecordOptions & { from?: string; slope?: number; depth?: number };

export function addJointGaugeCommand(program: Command): void {
  withRecordOptions(withFormatOptions(program.command('joint-gauge')))
    .description(
      "compare a record's heights and periods with the waves of another gauge, carried to it one by one",
    )
    .option('--from <gauge>', 'where the waves start (default: the most seaward gauge)')
    .option('--slope <m>', 'use a plane of this slope instead of the profile', within(BEACH_LIMITS.slope))
    .option(
      '--depth <m>',
      "on a plane, stop at this depth (default: the record's)",
      within(BEACH_LIMITS.depth),
    )
    .action((path: string, options: Options) =>
      withChosenRecords(path, options, async (service, rows) => {
        const { from, slope, depth } = options;
        const row = onlyRow(rows);
        const recordId = row.record.id;
        const all = service.workspace.project.rows();
        const startGaugeId =
          from === undefined ? null : named(all, 'gauge', [from], ({ gauge }) => gauge.name)[0].gauge.id;
        const measured = await service.call('getMeasuredJoint', { recordId });
        const model = await service.call('transformGaugeWaves', { recordId, startGaugeId, slope, depth });
        const { start, local, recommended, startGauge, curve, warnings } = model;
        const { synthetic, remarks } = originOf(all.filter(({ term }) => term.id === row.term.id));
        warnings.forEach(warn);
        const lines = [
          { name: `Start at ${startGauge}`, joint: start },
          { name: `Measured at ${row.gauge.name}`, joint: measured },
          ...(recommended.local
            ? [
                {
                  name: `Recommended at ${formatLength(recommended.local.depth)} m`,
                  joint: recommended.local,
                },
              ]
            : []),
          ...(local ? [{ name: `Papers’ model at ${formatLength(local.depth)} m`, joint: local }] : []),
        ];
        print(
          {
            json: {
              start: { gauge: startGauge, ...jointFields(start) },
              measured: jointFields(measured),
              recommended: recommended.local && {
                ...placeFields(recommended.local),
                curve: recommended.curve,
              },
              modelled: local && placeFields(local),
              slope: model.slope,
              curve,
              warnings,
              synthetic,
            },
            header: ['waves', 'Hm (m)', 'Tm (s)', ...JOINT_HEADER],
            rows: lines.map(({ name, joint }) => [name, joint.hMean, joint.tMean, ...jointCells(joint)]),
            summary: [
              model.slope === null
                ? 'Over the measured profile.'
                : `Up a plane slope of ${formatNumber(model.slope, 4)}.`,
              ...remarks,
            ],
          },
          options,
        );
      }),
    );
}

function placeFields(place: NonNullable<JointTransformation['local']>): object {
  return { ...jointFields(place), depth: place.depth, brokenFraction: place.brokenFraction };
}
