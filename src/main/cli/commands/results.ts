import { levelWarnings } from '@core/campaign/water-levels';
import type { Command } from 'commander';
import { type FormatOptions, withFormatOptions } from '../options';
import { warn } from '../output';
import { printResults } from '../print-results';
import { withSavedProject } from '../with-workspace';

export function addResultsCommand(program: Command): void {
  withFormatOptions(program.command('results'))
    .description('print the results of a project')
    .argument('<project>', 'a .surfbeat file')
    .action((path: string, format: FormatOptions) =>
      withSavedProject(path, ({ project }) => {
        for (const warning of levelWarnings(project.rows(), project.campaign.profile)) warn(warning);
        printResults(project, format);
      }),
    );
}
