import { exampleFiles } from '@core/campaign/example-files';
import type { Command } from 'commander';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { explainFileError, fileError } from '../../file-errors';
import { writeOut } from '../output';

export function addExampleFilesCommand(program: Command): void {
  program
    .command('example-files')
    .description('write two terms of the synthetic example as raw files, to practise importing')
    .argument('<folder>', 'a new or empty folder')
    .action((folder: string) => {
      try {
        if (existsSync(folder) && readdirSync(folder).length > 0) {
          throw fileError(folder, 'is not empty. Name a new folder.');
        }
        mkdirSync(folder, { recursive: true });
        for (const [name, text] of Object.entries(exampleFiles())) {
          writeFileSync(join(folder, name), text);
          writeOut(`${join(folder, name)}\n`);
        }
      } catch (error) {
        throw explainFileError(error, folder);
      }
    });
}
