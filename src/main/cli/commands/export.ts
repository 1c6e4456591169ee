import { EXPORT_CONTENTS, EXPORT_LAYOUTS, type ExportContent, type ExportLayout } from '@core/api/export';
import { countOf } from '@core/text/format';
import { type Command, Option } from 'commander';
import { type RecordOptions, withChosenRecords, withRecordOptions } from '../chosen-records';
import { warn } from '../output';

interface ExportOptions extends RecordOptions {
  output: string;
  content: ExportContent;
  layout?: ExportLayout;
}

export function addExportCommand(program: Command): void {
  withRecordOptions(program.command('export'))
    .description('write results, waves, groups, series or spectra to a file')
    .requiredOption('--output <file>', 'ending in .csv, .xlsx, .nc or .json')
    .addOption(new Option('--content <what>', 'what to write').choices(EXPORT_CONTENTS).default('results'))
    .addOption(
      new Option(
        '--layout <layout>',
        'of a .nc file: a grid has gauge, time and frequency as dimensions (default: grid for spectra, else table)',
      ).choices(EXPORT_LAYOUTS),
    )
    .action((path: string, options: ExportOptions) =>
      withChosenRecords(path, options, async (service, chosen) => {
        const { output, content, layout } = options;
        const recordIds = chosen.map(({ record }) => record.id);
        const written = await service.call('exportData', { path: output, content, layout, recordIds });
        for (const warning of written.warnings) warn(warning);
        console.error(`Wrote ${countOf(written.rows, written.noun)} to ${output}.`);
      }),
    );
}
