import type { Sharing } from '@core/api/project';
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';

/** ms that a program of the system has to answer. */
const ANSWER_LIMIT = 5000;

/** The names that sync clients give their folders, as in "OneDrive - TU Delft" and "Dropbox (Personal)". */
const SYNCED_NAME =
  /^((OneDrive|Dropbox|Nextcloud|ownCloud|SURFdrive|Seafile)( - .+| \(.+\))?|.+ Dropbox|Google ?Drive|My Drive|Shared drives|iCloud ?Drive|Mobile Documents|CloudStorage|Box Sync)$/;
/** What Dropbox and Syncthing keep at the top of a folder of any name. */
const SYNC_MARKERS = ['.dropbox.cache', '.stfolder'];
/** It holds a Mac's Desktop and Documents when iCloud syncs them, and they keep their usual paths. */
const ICLOUD_FOLDER = 'Library/Mobile Documents/com~apple~CloudDocs';
/** //server/share, server:/path or GNOME's mounts, as the first word after df's header. WSL's C:\ is local. */
const REMOTE_SOURCE = /\n(\/\/|[^\s/]+:(?!\\)|gvfsd-fuse)/;
const WINDOWS_DOCUMENTS =
  "[Console]::OutputEncoding = [Text.UTF8Encoding]::new(); [Environment]::GetFolderPath('MyDocuments')";

/** What a program prints, or nothing if it is missing or fails. */
function ask(program: string, ...args: string[]): string {
  const { status, stdout } = spawnSync(program, args, {
    encoding: 'utf8',
    timeout: ANSWER_LIMIT,
    windowsHide: true,
  });
  return status === 0 ? stdout.trim() : '';
}

/** The user may have moved it, and on Linux its name is in the user's language. */
export function askForDocumentsFolder(): string {
  const answer =
    process.platform === 'win32'
      ? ask('powershell.exe', '-NoProfile', '-NonInteractive', '-Command', WINDOWS_DOCUMENTS)
      : ask('xdg-user-dir', 'DOCUMENTS');
  // xdg-user-dir gives the home folder when it knows no better.
  return answer && resolve(answer) !== homedir() ? answer : join(homedir(), 'Documents');
}

function isSynced(folder: string): boolean {
  const [parent, name] = [dirname(folder), basename(folder)];
  if (parent === folder) return false;
  return (
    SYNCED_NAME.test(name) ||
    SYNC_MARKERS.some((marker) => existsSync(join(folder, marker))) ||
    (/^(Desktop|Documents)$/.test(name) && existsSync(join(parent, ICLOUD_FOLDER, name))) ||
    isSynced(parent)
  );
}

/** Whether other machines can change a folder's files, as far as its path and its disk show. */
export function sharingOf(folder: string): Sharing | null {
  let real: string;
  try {
    // On Windows this also turns a mapped drive's letter into \\server\share.
    real = realpathSync.native(folder);
  } catch {
    return null;
  }
  if (isSynced(real)) return 'synced';
  const isRemote =
    process.platform === 'win32' ? real.startsWith('\\\\') : REMOTE_SOURCE.test(ask('df', '-P', real));
  return isRemote ? 'network' : null;
}
