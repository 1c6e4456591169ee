import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { listFolder, projectsFolder, setDocumentsFolder } from '../../src/main/service/user-folders';
import { askForDocumentsFolder, sharingOf } from '../../src/main/system-folders';
import { scratchFolder } from '../support/cli.js';

vi.mock('node:child_process', async (load) => {
  const real = await load();
  return { ...real, spawnSync: vi.fn(real.spawnSync) };
});

const scratch = scratchFolder();
let home;

function folder(path) {
  mkdirSync(join(home, path), { recursive: true });
  return join(home, path);
}
const systemAnswers = (stdout) => spawnSync.mockReturnValue({ status: 0, stdout });

beforeEach(() => {
  home = mkdtempSync(join(scratch, 'home-'));
  for (const name of ['HOME', 'USERPROFILE']) vi.stubEnv(name, home);
  vi.stubEnv('SURFBEAT_HOME', undefined);
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  spawnSync.mockReset();
});

describe('the folder for new projects', () => {
  it('is in the documents folder that the system names', () => {
    systemAnswers(`${folder('Dokumente')}\n`);
    expect(projectsFolder()).toBe(join(home, 'Dokumente/Surfbeat'));
  });

  it('is in Documents when the system has no answer, or names the home folder', () => {
    spawnSync.mockReturnValue({ status: null, stdout: null });
    expect(askForDocumentsFolder()).toBe(join(home, 'Documents'));
    systemAnswers(`${home}/\n`);
    expect(askForDocumentsFolder()).toBe(join(home, 'Documents'));
  });

  it('is in the home folder when the documents folder is missing, is synced or has no room for it', () => {
    writeFileSync(join(folder('Documents'), 'Surfbeat'), '');
    for (const documents of [join(home, 'missing'), folder('OneDrive/Documents'), folder('Documents')]) {
      setDocumentsFolder(documents);
      expect(projectsFolder()).toBe(join(home, 'Surfbeat'));
    }
  });

  it('gives a remedy when it cannot be made, and the file chooser still opens', async () => {
    writeFileSync(join(home, 'taken'), '');
    vi.stubEnv('SURFBEAT_HOME', join(home, 'taken'));
    expect(projectsFolder).toThrow(/taken is already the name of a file\. Set SURFBEAT_HOME/);
    expect((await listFolder()).path).toBe(home);
  });
});

describe('a shared folder', () => {
  it.each([
    ['OneDrive - TU Delft/Documents/Egmond', 'synced'],
    ['Dropbox (Personal)', 'synced'],
    ['Coastal Group Dropbox/data', 'synced'],
    ['My Drive/flume', 'synced'],
    ['Library/CloudStorage/Box-Box/flume', 'synced'],
    ['Library/Mobile Documents/com~apple~CloudDocs', 'synced'],
    ['Documents/from dropbox/Egmond', null],
    ['Documents/OneDrive export', null],
    ['sandbox/Box', null],
  ])('%s is %s', (path, sharing) => expect(sharingOf(folder(path))).toBe(sharing));

  it('is known by a sync client’s marker, through a link, and by iCloud’s copy of Documents', () => {
    folder('work/.stfolder');
    symlinkSync(folder('work/beach'), join(home, 'link'), 'junction');
    expect(sharingOf(join(home, 'link'))).toBe('synced');
    folder('.dropbox');
    expect(sharingOf(folder('Documents/beach'))).toBeNull();
    folder('Library/Mobile Documents/com~apple~CloudDocs/Documents');
    expect(sharingOf(folder('Documents/beach'))).toBe('synced');
  });

  it.skipIf(process.platform === 'win32').each([
    ['files.example.org:/export/coast', 'network'],
    ['//ana@nas._smb._tcp.local/coast', 'network'],
    ['ana@cluster:data', 'network'],
    ['gvfsd-fuse', 'network'],
    ['/dev/disk/by-path/pci-0000:00:17.0-ata-1', null],
    ['C:\\', null],
    ['tmpfs', null],
  ])('on the disk %s is %s', (source, sharing) => {
    systemAnswers(`Filesystem 1024-blocks Used Available Capacity Mounted on\n${source} 9 4 5 45% /mnt\n`);
    expect(sharingOf(home)).toBe(sharing);
  });

  it('on Windows is known by the share behind its drive letter', () => {
    vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
    vi.spyOn(realpathSync, 'native').mockReturnValueOnce('\\\\nas\\coast').mockReturnValueOnce('D:\\coast');
    expect([sharingOf('Z:\\'), sharingOf('D:\\coast')]).toEqual(['network', null]);
  });
});
