import { messageOf } from '@core/errors';
import { csvLines } from '@core/text/csv';
import type { Cell } from '@core/text/table';
import { fstatSync, writeFileSync } from 'node:fs';
import { isDiskFull } from '../file-errors';
import type { FormatOptions } from './options';

export interface Printout {
  json: unknown;
  /** With units, as in "depth (m)". */
  header: string[];
  rows: Cell[][];
  /** Lines below the table. JSON and CSV leave them out. */
  summary?: string[];
}

/** Prints a result to standard output as a table, JSON or CSV. */
export function print({ json, header, rows, summary = [] }: Printout, format: FormatOptions): void {
  if (format.json) writeOut(`${JSON.stringify(json, null, 2)}\n`);
  else if (format.csv) writeOut(csvLines([header, ...rows]));
  else writeOut(`${[...tableLines(header, rows), ...summary.map(printable)].join('\n')}\n`);
}

/** Node's own stream writes to a file once, and says nothing when only a part fits. */
export function writeOut(text: string): void {
  const { stdout } = process;
  try {
    if (fstatSync(stdout.fd).isFile()) writeFileSync(stdout.fd, text);
    else stdout.write(text);
  } catch (error) {
    stdout.emit('error', error);
  }
}

/** Ends the command with one message and exit code 1 if standard output could not be written. */
export function watchOutput(): void {
  let failure: NodeJS.ErrnoException | null = null;
  process.stdout.on('error', (error) => (failure ??= error));
  process.on('exit', () => {
    // --help exits before the stream has emitted its error.
    failure ??= process.stdout.errored;
    // A reader that stops early, such as `head`, is no fault.
    if (!failure || failure.code === 'EPIPE') return;
    const cause = isDiskFull(failure) ? 'the disk is full' : messageOf(failure);
    console.error(`surfbeat: standard output cannot be written: ${cause}. The output is incomplete.`);
    process.exitCode = 1;
  });
}

export function warn(message: string): void {
  process.stderr.write(`warning: ${printable(message)}\n`);
}

/** A name from a file must not send control codes to the terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, '\uFFFD');
}

function tableLines(header: string[], rows: Cell[][]): string[] {
  const columns = header.map((title, index) => {
    const cells = rows.map((row) => row[index]);
    const numbers = cells.filter((cell) => typeof cell === 'number');
    const digits = decimalsFor(numbers);
    const texts = [title, ...cells].map((cell) =>
      typeof cell === 'number' ? cell.toFixed(digits) : printable(String(cell ?? '-')),
    );
    const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
    return texts.map((text) => (numbers.length > 0 ? text.padStart(width) : text.padEnd(width)));
  });
  return columns[0].map((_, line) =>
    columns
      .map((column) => column[line])
      .join('  ')
      .trimEnd(),
  );
}

/** Four significant figures for a column's largest number. */
function decimalsFor(numbers: number[]): number {
  if (numbers.every(Number.isInteger)) return 0;
  const largest = numbers.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return Math.min(10, Math.max(0, 3 - Math.floor(Math.log10(largest))));
}
