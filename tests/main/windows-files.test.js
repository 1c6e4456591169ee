// What Windows does to files, played by a stand-in for the calls that fail there.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { isWritable } from '../../src/main/store/file-status';
import { ProjectFile } from '../../src/main/store/project-file';
import { moveAside, writeAtomically } from '../../src/main/write-atomically';
import { scratchFolder } from '../support/cli.js';
import { startService } from '../support/service.js';

vi.mock('node:fs', async (load) => {
  const real = await load();
  return { ...real, openSync: vi.fn(real.openSync), renameSync: vi.fn(real.renameSync) };
});

const home = scratchFolder();
const { openSync } = await vi.importActual('node:fs');
const refuse = (code) => () => {
  throw Object.assign(new Error(code), { code });
};
const playSystem = (name) => vi.spyOn(process, 'platform', 'get').mockReturnValue(name);
const write = (path, text) => writeAtomically(path, async (partial) => fs.writeFileSync(partial, text));

beforeEach(() => void vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out'));
afterEach(() => {
  vi.restoreAllMocks();
  vi.resetAllMocks();
});

it.each([
  ['file', 'r+'],
  ['folder', 'wx'],
])('a project whose %s is read-only by ACL opens read-only, and lets its owner in', async (name, denied) => {
  const path = join(home, `${name}.surfbeat`);
  const owner = startService(home);
  await owner.call('createProject', { name, path });
  await owner.call('closeProject');

  const system = playSystem('win32');
  fs.openSync.mockImplementation((file, flags) =>
    flags === denied ? refuse('EPERM')() : openSync(file, flags),
  );
  const guest = ProjectFile.open(path);
  system.mockRestore();
  fs.openSync.mockReset();

  expect(guest.readOnly).toBe(true);
  await owner.call('openProject', { path });
  await expect(owner.call('editCampaign', { label: 'edit', notes: 'mine' })).resolves.toBeNull();
  guest.close();
});

it('the trial of a writable file leaves nothing behind, and is not made where it would drop locks', () => {
  const folder = fs.mkdtempSync(join(home, 'trial-'));
  fs.writeFileSync(join(folder, 'file'), 'kept');
  playSystem('linux');
  expect(isWritable(join(folder, 'file'))).toBe(true);
  expect(fs.openSync).not.toHaveBeenCalled();
  playSystem('win32');
  expect(isWritable(join(folder, 'file'))).toBe(true);
  expect(fs.readdirSync(folder)).toEqual(['file']);
  expect(fs.readFileSync(join(folder, 'file'), 'utf8')).toBe('kept');
});

it('a rename waits for a virus scanner to let go', async () => {
  playSystem('win32');
  const path = join(home, 'scanned.csv');
  fs.openSync.mockImplementationOnce(refuse('EBUSY'));
  fs.renameSync.mockImplementationOnce(refuse('EPERM')).mockImplementationOnce(refuse('EACCES'));
  await write(path, 'new');
  fs.renameSync.mockImplementationOnce(refuse('EBUSY'));
  expect(fs.readFileSync(moveAside(path, 'backup'), 'utf8')).toBe('new');
  expect(Atomics.wait).toHaveBeenCalledTimes(4);
});

it.each([
  ['win32', /another program has it open/, 9],
  ['linux', /permission is denied/, 1],
])('on %s a rename that stays refused says why, and loses nothing', async (system, message, tries) => {
  const folder = fs.mkdtempSync(join(home, 'held-'));
  fs.writeFileSync(join(folder, 'table.csv'), 'old');
  playSystem(system);
  fs.renameSync.mockImplementation(refuse('EPERM'));
  await expect(write(join(folder, 'table.csv'), 'new')).rejects.toThrow(message);
  expect(fs.renameSync).toHaveBeenCalledTimes(tries);
  expect(fs.readdirSync(folder)).toEqual(['table.csv']);
  expect(fs.readFileSync(join(folder, 'table.csv'), 'utf8')).toBe('old');
});
