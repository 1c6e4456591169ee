import type { Command } from 'commander';
import { readDescription } from '../../import/description';
import { warn } from '../output';
import { withNewProject } from '../with-workspace';

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .description('import, analyse and save the campaign that a JSON file describes')
    .argument('<description>', 'a campaign description (.json)')
    .requiredOption('--output <project>', 'the .surfbeat file to make')
    .option('--encoding <name>', 'the code page of a description that is not UTF-8')
    .option('--force', 'replace an existing project')
    .action(
      async (
        path: string,
        { output, force = false, encoding }: { output: string; force?: boolean; encoding?: string },
      ) => {
        const summary = await withNewProject(output, force, async (workspace) => {
          await workspace.importRecords('the import', (job) =>
            readDescription(path, { ...job, warn: (message) => workspace.notify(message) }, encoding),
          );
          await workspace.analyze();
          const verdicts = workspace.project.rows().map((row) => row.verdict);
          const count = (verdict: string): number => verdicts.filter((given) => given === verdict).length;
          if (count('good') < verdicts.length) {
            warn(
              `${count('suspect')} suspect and ${count('rejected')} rejected. "surfbeat results" gives the reasons.`,
            );
          }
          const { gauges, terms } = workspace.project.campaign;
          return `records: ${verdicts.length}, gauges: ${gauges.length}, terms: ${terms.length}`;
        });
        process.stderr.write(`Saved ${output} (${summary}).\n`);
      },
    );
}
