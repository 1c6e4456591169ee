import { join } from 'node:path';
import manifest from '../../package.json';

export const VERSION: string = manifest.version;

/** The build puts every main-process chunk in out/main, beside the worker. */
const BUILD_FOLDER = join(import.meta.dirname, '../../out');

export const PACKAGE_FOLDER = join(BUILD_FOLDER, '..');
export const ICON_FILE = join(PACKAGE_FOLDER, 'resources/icon.png');
export const INSTALL_GUIDE = join(PACKAGE_FOLDER, 'docs/install.md');
export const WORKER_FILE = join(BUILD_FOLDER, 'main/worker.js');
export const PRELOAD_FILE = join(BUILD_FOLDER, 'preload/preload.cjs');
export const RENDERER_FOLDER = join(BUILD_FOLDER, 'renderer');
export const FILE_WORKER_FILE = join(BUILD_FOLDER, 'main/file-worker.js');
