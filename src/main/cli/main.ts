import { CancelledError, InputError } from '@core/errors';
import { Command } from 'commander';
import envPaths from 'env-paths';
import { enableCompileCache } from 'node:module';
import { VERSION } from '../installation';
import { startThreadsEarly, takeEarlyThreads } from './early-threads';
import { printable, watchOutput } from './output';

/** By the first command that each adds. */
const COMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  serve: async () => (await import('./commands/open')).addOpenCommands,
  analyze: async () => (await import('./commands/analyze')).addAnalyzeCommand,
  import: async () => (await import('./commands/import')).addImportCommand,
  example: async () => (await import('./commands/example')).addExampleCommand,
  'example-files': async () => (await import('./commands/example-files')).addExampleFilesCommand,
  results: async () => (await import('./commands/results')).addResultsCommand,
  export: async () => (await import('./commands/export')).addExportCommand,
  predict: async () => (await import('./commands/predict')).addPredictCommands,
  heights: async () => (await import('./commands/statistics')).addStatisticsCommands,
  'long-waves': async () => (await import('./commands/long-waves')).addLongWaveCommands,
  direction: async () => (await import('./commands/direction')).addDirectionCommand,
};

const program = new Command('surfbeat')
  .description('Waves, wave groups and low-frequency waves across the surf zone.')
  .version(VERSION)
  .enablePositionalOptions();
const [, , name] = process.argv;
if (name === 'analyze' || name === 'import') startThreadsEarly();
// Node's own choice is a shared folder, in which another user could leave code.
enableCompileCache(envPaths('surfbeat', { suffix: '' }).cache);
// A command starts sooner when the others are not loaded.
for (const load of Object.hasOwn(COMMANDS, name) ? [COMMANDS[name]] : Object.values(COMMANDS)) {
  (await load())(program);
}

watchOutput();
// Nothing is left to do or to write by then, and Node would take its heap apart piece by piece.
process.once('beforeExit', () => process.exit());

// When the launcher in bin/ is killed, this process must not live on and hold the project.
if (process.env.SURFBEAT_LAUNCHED && process.channel) {
  process.once('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.channel.unref();
}

program
  .parseAsync()
  .catch((error) => {
    const isExpected = error instanceof InputError || error instanceof CancelledError;
    console.error(isExpected ? `surfbeat: ${printable(error.message)}` : error);
    process.exitCode = error instanceof CancelledError ? 130 : 1;
  })
  .finally(() => takeEarlyThreads()?.close());
