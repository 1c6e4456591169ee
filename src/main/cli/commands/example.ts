import { exampleCampaign } from '@core/campaign/example';
import type { Command } from 'commander';
import { parseInteger } from '../options';
import { withNewProject } from '../with-workspace';

export function addExampleCommand(program: Command): void {
  program
    .command('example')
    .description('save the synthetic example campaign as a project')
    .requiredOption('--output <project>', 'the .surfbeat file to make')
    .option('--seed <n>', 'for other waves', parseInteger)
    .option('--force', 'replace an existing project')
    .action(({ output, seed, force = false }: { output: string; seed?: number; force?: boolean }) =>
      withNewProject(output, force, async (workspace) => {
        await workspace.importRecords('creating the example', () => exampleCampaign(seed));
        await workspace.analyze();
      }),
    );
}
