import type { Campaign } from '@core/campaign/types';
import { existsSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { explainFileError, fileError } from '../file-errors';
import { moveIntoPlace, partialPathFor } from '../write-atomically';
import { writeCampaign } from './campaign-tables';
import { ProjectFile } from './project-file';

/** KiB that a temporary project may take before it spills to the disk. */
const TEMPORARY_MEMORY = 65_536;

export function requireFree(path: string): void {
  if (existsSync(path)) throw fileError(path, 'already exists. Choose another name, or remove it first.');
}

/** Makes a project file under another name and moves it into place, so that a half-made one never stands there. */
export function createProjectFile(path: string, campaign: Campaign): ProjectFile {
  requireFree(path);
  const partialPath = partialPathFor(path);
  try {
    statSync(dirname(path));
    const file = ProjectFile.create(partialPath);
    try {
      file.write((database) => writeCampaign(database, campaign));
    } finally {
      file.close();
    }
    moveIntoPlace(partialPath, path);
  } catch (error) {
    if (existsSync(partialPath)) rmSync(partialPath);
    throw explainFileError(error, path);
  }
  return ProjectFile.open(path);
}

/** A project that leaves no file behind. */
export function createTemporaryProjectFile(campaign: Campaign): ProjectFile {
  const file = ProjectFile.create('');
  file.read((database) => database.pragma(`cache_size = -${TEMPORARY_MEMORY}`));
  file.write((database) => writeCampaign(database, campaign));
  return file;
}
