import { CancelledError, InputError } from '@core/errors';
import { Command } from 'commander';
import { VERSION } from '../installation';
import { addAnalyzeCommand } from './commands/analyze';
import { addDirectionCommand } from './commands/direction';
import { addExampleCommand } from './commands/example';
import { addExportCommand } from './commands/export';
import { addImportCommand } from './commands/import';
import { addLongWaveCommands } from './commands/long-waves';
import { addOpenCommands } from './commands/open';
import { addPredictCommands } from './commands/predict';
import { addResultsCommand } from './commands/results';
import { addStatisticsCommands } from './commands/statistics';
import { printable } from './output';

const COMMANDS = [
  addOpenCommands,
  addAnalyzeCommand,
  addImportCommand,
  addExampleCommand,
  addResultsCommand,
  addExportCommand,
  addPredictCommands,
  addStatisticsCommands,
  addLongWaveCommands,
  addDirectionCommand,
];

const program = new Command('surfbeat')
  .description('Waves, wave groups and low-frequency waves across the surf zone.')
  .version(VERSION)
  .enablePositionalOptions();
for (const add of COMMANDS) add(program);

// A reader that stops early, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// When the launcher in bin/ is killed, this process must not live on and hold the project.
if (process.env.SURFBEAT_LAUNCHED && process.channel) {
  process.once('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.channel.unref();
}

program.parseAsync().catch((error) => {
  const isExpected = error instanceof InputError || error instanceof CancelledError;
  console.error(isExpected ? `surfbeat: ${printable(error.message)}` : error);
  process.exitCode = error instanceof CancelledError ? 130 : 1;
});
