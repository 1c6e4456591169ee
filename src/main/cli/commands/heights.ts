import type { HeightComparison } from '@core/record/heights/compare';
import { DEFAULT_DURATION, HEIGHT_LIMITS } from '@core/distributions/heights/limits';
import { HEIGHT_MODEL_NAMES, type HeightModelId } from '@core/distributions/heights/model';
import { countOf, formatNumber } from '@core/text/format';
import type { Command } from 'commander';
import { averageFields, averageHeaders } from '../average-fields';
import { originOf, type RecordOptions, withChosenRecords, withRecordOptions } from '../chosen-records';
import { within } from '../limited-number';
import { type FormatOptions, withFormatOptions } from '../options';
import { print, type Printout, warn } from '../output';

type Options = FormatOptions & RecordOptions & { duration: number; slope?: number };

export function addHeightsCommand(program: Command): void {
  withRecordOptions(withFormatOptions(program.command('heights')))
    .description('compare the wave heights of a record, or of a pool of records, with six distributions')
    .option(
      '--duration <h>',
      'for the expected highest wave',
      within(HEIGHT_LIMITS.duration),
      DEFAULT_DURATION,
    )
    .option('--slope <m>', 'of the bed (default: between the gauges)', within(HEIGHT_LIMITS.slope))
    .action((path: string, options: Options) =>
      withChosenRecords(path, options, async (service, rows) => {
        const recordIds = rows.map(({ record }) => record.id);
        const { duration, slope } = options;
        const comparison = await service.call('compareHeights', { recordIds, duration, slope });
        comparison.warnings.forEach(warn);
        for (const [id, reason] of Object.entries(comparison.reasons)) {
          warn(`${HEIGHT_MODEL_NAMES[id as HeightModelId]} is left out. ${reason}`);
        }
        print(printout(comparison, originOf(rows)), options);
      }),
    );
}

function printout(
  comparison: HeightComparison,
  { synthetic, remarks }: ReturnType<typeof originOf>,
): Printout {
  const { averages, models, histogram: _, exceedance: __, ...summary } = comparison;
  const { unit, count, records, hRms, hRmq, alpha, duration, wavesInDuration } = summary;
  return {
    json: {
      ...summary,
      ...averageFields(averages),
      synthetic,
      models: models.map(({ id, averages, differences, misfit, largestGap, hMax }) => ({
        id,
        ...averageFields(averages),
        differences: averageFields(differences),
        misfit,
        largestGap,
        hMax,
      })),
    },
    header: [
      'law',
      ...averageHeaders(` (${unit})`),
      ...averageHeaders(' (%)'),
      'misfit (%)',
      `Hmax (${unit})`,
    ],
    rows: [
      ['Measured', ...averages, ...averages.map(() => null), null, comparison.hMax],
      ...models.map((model) => [
        HEIGHT_MODEL_NAMES[model.id],
        ...model.averages,
        ...model.differences,
        model.misfit,
        model.hMax.mean,
      ]),
    ],
    summary: [
      `${countOf(count, 'wave')} in ${countOf(records, 'record')}: Hrms ${formatNumber(hRms, 3)}, Hrmq ${formatNumber(hRmq, 3)} ${unit}, α ${formatNumber(alpha, 3)}.`,
      `Percentages are measured above modelled. A law's Hmax is that expected in ${duration} h, ${countOf(wavesInDuration, 'wave')}.`,
      ...remarks,
    ],
  };
}
