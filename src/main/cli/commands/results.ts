import type { Command } from 'commander';
import { type FormatOptions, withFormatOptions } from '../options';
import { printResults } from '../print-results';
import { withSavedProject } from '../with-workspace';

export function addResultsCommand(program: Command): void {
  withFormatOptions(program.command('results'))
    .description('print the results of a project')
    .argument('<project>', 'a .surfbeat file')
    .action((path: string, format: FormatOptions) =>
      withSavedProject(path, (workspace) => printResults(workspace.project, format)),
    );
}
