import Database from 'better-sqlite3';
import { constants, copyFileSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  DAMAGED,
  explainFileError,
  fileError,
  IN_USE,
  MOVED,
  NOT_A_PROJECT,
  READ_ONLY,
} from '../file-errors';
import { freePathBeside, moveIntoPlace, partialPathFor } from '../write-atomically';
import { CAMPAIGN_TABLES } from './campaign-tables';
import { identityOf, isWritable } from './file-status';
import { APPLICATION_ID, formatVersionOf, migrate, MIGRATIONS } from './migrations';

/** How long a commit waits for another process to finish reading (ms). */
const READER_WAIT = 5000;
/** All but samples and products, which are too many to check on opening and carry their own checksums. */
const CHECKED_TABLES = [...CAMPAIGN_TABLES, 'view_state', 'source_files', 'facts'];

/**
 * The connection to one project file. A writer keeps a transaction open between changes: SQLite's RESERVED
 * lock then turns a second writer away, lets readers in, and vanishes with the process.
 */
export class ProjectFile {
  /** Where the file was kept as it was, if opening it has upgraded it. */
  backupPath: string | null = null;
  /** The folder of the upgraded copy that stands in for an old file which is only read. */
  private copyFolder: string | null = null;
  private dataVersion: unknown;
  private readonly identity: string | null;

  private constructor(
    readonly path: string,
    private database: Database.Database,
    readonly readOnly: boolean,
  ) {
    this.identity = identityOf(path);
  }

  /** A new, empty file. An empty path gives a temporary one that SQLite deletes on closing. */
  static create(path: string): ProjectFile {
    const database = new Database(path);
    database.pragma('page_size = 16384');
    database.pragma('auto_vacuum = FULL');
    const file = new ProjectFile(path, database, false);
    return file.prepared(() => file.migrateInPlace());
  }

  /** Opens a project for changes, unless `readOnly` is set or the file may not be written. */
  static open(path: string, readOnly = false): ProjectFile {
    return ProjectFile.connect(path, readOnly, (file) => {
      if (file.checkedVersion() < MIGRATIONS.length) file.upgrade();
      file.checkTables();
    });
  }

  /** Throws unless the file is a project that may be written and that nobody is working in. */
  static requireReplaceable(path: string): void {
    const file = ProjectFile.connect(path, false, (opened) => opened.checkedVersion());
    file.close();
    if (file.readOnly) throw fileError(path, 'is read-only, so it cannot be replaced.');
  }

  private static connect(path: string, readOnly: boolean, setUp: (file: ProjectFile) => void): ProjectFile {
    try {
      if (!statSync(path).isFile()) throw fileError(path, NOT_A_PROJECT);
      const writable = isWritable(path);
      // Even a reader opens for writing where it may, so that SQLite can roll back an interrupted change.
      const database = new Database(path, { fileMustExist: true, readonly: !writable, timeout: READER_WAIT });
      const file = new ProjectFile(path, database, readOnly || !writable);
      return file.prepared(() => setUp(file));
    } catch (error) {
      throw error instanceof SyntaxError ? fileError(path, DAMAGED) : explainFileError(error, path);
    }
  }

  /** Runs queries on one consistent state of the file. */
  read<Result>(query: (database: Database.Database) => Result): Result {
    try {
      return this.database.inTransaction
        ? query(this.database)
        : this.database.transaction(query)(this.database);
    } catch (error) {
      throw error instanceof SyntaxError ? fileError(this.path, DAMAGED) : explainFileError(error, this.path);
    }
  }

  /** One transaction: all of it is on disk when this returns, and none of it when this throws. */
  write<Result>(change: (database: Database.Database) => Result): Result {
    if (this.readOnly) throw fileError(this.path, READ_ONLY);
    try {
      this.reserve();
      const result = change(this.database);
      this.database.exec('COMMIT');
      return result;
    } catch (error) {
      if (this.database.inTransaction) this.database.exec('ROLLBACK');
      throw explainFileError(error, this.path);
    } finally {
      try {
        this.reserve();
      } catch {
        // The next change tries again, and reports it.
      }
    }
  }

  /** Copies what is committed, through a second connection: a backup cannot start inside a transaction. */
  async copyTo(path: string, onProgress: (fraction: number) => void): Promise<void> {
    if (this.hasMoved) throw fileError(this.path, MOVED);
    const source = new Database(this.path, { readonly: true });
    try {
      await source.backup(path, {
        progress: ({ totalPages, remainingPages }) => {
          onProgress(1 - remainingPages / totalPages);
          return 500;
        },
      });
    } finally {
      source.close();
    }
  }

  /** Whether `path` leads to this very file, by whatever spelling or link. */
  isAt(path: string): boolean {
    return this.identity !== null && identityOf(path) === this.identity;
  }

  get hasMoved(): boolean {
    return !this.isAt(this.path);
  }

  close(): void {
    this.database.close();
    this.removeCopy();
  }

  private prepared(setUp: () => void): ProjectFile {
    try {
      this.database.pragma('trusted_schema = OFF');
      // EXTRA also flushes the folder when the journal goes, without which a power cut can undo a commit.
      this.database.pragma('synchronous = EXTRA');
      // On macOS a plain fsync leaves the data in the drive's cache.
      this.database.pragma('fullfsync = ON');
      this.database.pragma('foreign_keys = ON');
      setUp();
      return this;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  private checkedVersion(): number {
    const { database, path } = this;
    if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID)
      throw fileError(path, NOT_A_PROJECT);
    if (!this.readOnly) this.reserve();
    const version = formatVersionOf(database);
    if (version > MIGRATIONS.length) {
      throw fileError(
        path,
        `was saved by a newer Surfbeat (format ${version}; this one reads up to ${MIGRATIONS.length}). Update Surfbeat to open it.`,
      );
    }
    if (version < 1) throw fileError(path, DAMAGED);
    return version;
  }

  private checkTables(wanted = CHECKED_TABLES): void {
    const { database } = this;
    const tables = database.prepare('SELECT name FROM sqlite_schema').pluck().all();
    const isSound = (table: string): boolean =>
      tables.includes(table) && database.pragma(`quick_check(${table})`, { simple: true }) === 'ok';
    if (!wanted.every(isSound)) throw fileError(this.path, DAMAGED);
  }

  private upgrade(): void {
    this.checkTables(['campaign', 'gauges', 'terms', 'records']);
    if (this.readOnly) return this.upgradeCopy();
    const backup = freePathBeside(this.path, `format-${formatVersionOf(this.database)}`);
    const partial = partialPathFor(backup);
    // Copying opens and closes the file, which would drop our lock. Taking it again shows that nobody wrote meanwhile.
    this.database.exec('ROLLBACK');
    try {
      copyFileSync(this.path, partial, constants.COPYFILE_FICLONE);
      moveIntoPlace(partial, backup);
      this.migrateInPlace();
    } catch (error) {
      for (const needless of [partial, backup]) rmSync(needless, { force: true });
      throw error;
    }
    this.backupPath = backup;
  }

  /** Foreign keys can be switched only between transactions. */
  private migrateInPlace(): void {
    this.database.pragma('foreign_keys = OFF');
    this.write(migrate);
    if (this.database.inTransaction) this.database.exec('ROLLBACK');
    this.database.pragma('foreign_keys = ON');
    this.reserve();
  }

  private upgradeCopy(): void {
    this.copyFolder = mkdtempSync(join(tmpdir(), 'surfbeat-'));
    const copy = join(this.copyFolder, 'upgraded.surfbeat');
    try {
      this.database.prepare('VACUUM INTO ?').run(copy);
      this.database.close();
      this.database = new Database(copy);
      for (const pragma of ['trusted_schema', 'synchronous', 'foreign_keys'])
        this.database.pragma(`${pragma} = OFF`);
      this.database.transaction(() => migrate(this.database))();
    } catch (error) {
      const isFull = /^SQLITE_(FULL|IOERR_WRITE)/.test(String((error as { code?: string }).code));
      throw isFull
        ? fileError(
            this.path,
            `has an older format, and ${tmpdir()} has no room for the copy that is read in its place.`,
          )
        : error;
    }
    // Where an open file can be deleted, a kill then leaves nothing behind.
    if (process.platform !== 'win32') this.removeCopy();
  }

  private removeCopy(): void {
    if (this.copyFolder) rmSync(this.copyFolder, { recursive: true, force: true });
    this.copyFolder = null;
  }

  private reserve(): void {
    if (this.database.inTransaction) return;
    this.database.pragma('busy_timeout = 0');
    try {
      this.database.exec('BEGIN IMMEDIATE');
    } finally {
      this.database.pragma(`busy_timeout = ${READER_WAIT}`);
    }
    // It moves only when another connection commits, which can happen in the instant between two transactions.
    const dataVersion = this.database.pragma('data_version', { simple: true });
    this.dataVersion ??= dataVersion;
    if (dataVersion === this.dataVersion) return;
    this.database.exec('ROLLBACK');
    throw fileError(this.path, IN_USE);
  }
}
