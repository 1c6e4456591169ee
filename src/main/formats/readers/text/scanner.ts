import type { ColumnKind } from '../table';
import { CR, LF } from './bytes';

const [TAB, SPACE, QUOTE, PLUS, MINUS, ZERO, LOWER_E] = [...'\t "+-0e'].map((c) => c.charCodeAt(0));
const LOWER_CASE_BIT = 32;
/** Every power of ten that a double holds exactly. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

export interface ScanPlan {
  /** A blank stands for any run of blanks and tabs. */
  separator: number;
  decimalMark: number;
  kinds: ColumnKind[];
  /** By column: where its values go, or null to pass over it. */
  targets: (Float64Array | null)[];
  /** For a cell that is no plain number. Null refuses it. */
  parseCell(cell: string, column: number): number | null;
}

/**
 * Reads one ordinary row straight from bytes, and returns the index of its line end.
 * Returns −1 at anything unusual, which the caller then reads as a string. The bytes must end with a line end.
 */
export function scanRow(bytes: Buffer, start: number, row: number, plan: ScanPlan): number {
  const { separator, decimalMark, kinds, targets } = plan;
  const blanks = separator === SPACE;
  const padding = separator === TAB ? SPACE : TAB;
  const last = kinds.length - 1;
  let at = start | 0;
  let byte = bytes[at];
  for (let column = 0; ; column++) {
    while (byte === SPACE || byte === padding) byte = bytes[++at];
    if (byte === LF || byte === CR ? blanks || column === 0 : column === 0 && !startsCell(byte)) return -1;
    const target = targets[column];
    const cellStart = at;
    let isRead = false;

    if (target !== null && kinds[column] === 'number') {
      // With no branch, since a processor cannot foresee a sign.
      const sign = 1 - 2 * +(byte === MINUS);
      byte = bytes[(at = (at + (+(byte === MINUS) | +(byte === PLUS))) | 0)];
      let digits = at;
      let mantissa = 0;
      let exponent = 0;
      for (; isDigit(byte); byte = bytes[(at = (at + 1) | 0)]) mantissa = mantissa * 10 + (byte - ZERO);
      if (byte === decimalMark) {
        const point = at;
        digits++;
        for (byte = bytes[++at]; isDigit(byte); byte = bytes[(at = (at + 1) | 0)]) {
          mantissa = mantissa * 10 + (byte - ZERO);
        }
        exponent = point + 1 - at;
      }
      isRead = at > digits;
      if (isRead && (byte | LOWER_CASE_BIT) === LOWER_E) {
        byte = bytes[++at];
        const exponentSign = byte === MINUS ? -1 : 1;
        if (byte === MINUS || byte === PLUS) byte = bytes[++at];
        isRead = isDigit(byte);
        let power = 0;
        for (; isDigit(byte); byte = bytes[++at]) power = power * 10 + (byte - ZERO);
        exponent += exponentSign * power;
      }
      isRead &&= byte === separator || byte === LF || byte === CR || (blanks && byte === TAB);
      if (isRead && mantissa <= Number.MAX_SAFE_INTEGER && exponent >= -22 && exponent <= 22) {
        // One operation on two exact doubles is correctly rounded (Clinger 1990).
        target[row] =
          sign * (exponent < 0 ? mantissa / POWERS_OF_TEN[-exponent] : mantissa * POWERS_OF_TEN[exponent]);
      } else if (isRead) {
        target[row] = Number(bytes.toString('latin1', cellStart, at));
        isRead = Number.isFinite(target[row]);
      }
    }

    if (!isRead) {
      at = cellEnd(bytes, cellStart, separator);
      byte = bytes[at];
      if (target !== null) {
        const value = plan.parseCell(cellText(bytes, cellStart, at), column);
        if (value === null) return -1;
        target[row] = value;
      }
    }

    if (column === last) {
      while (byte === SPACE || byte === TAB || byte === separator) byte = bytes[++at];
      return byte === LF || byte === CR ? at : -1;
    }
    if (byte === LF || byte === CR) return -1;
    byte = bytes[++at];
  }
}

const isDigit = (byte: number): boolean => (byte - ZERO) >>> 0 < 10;

/** Comments, empty first cells and words are left to the caller. */
function startsCell(byte: number): boolean {
  return isDigit(byte) || byte === MINUS || byte === PLUS || byte === QUOTE;
}

function cellEnd(bytes: Buffer, start: number, separator: number): number {
  let quoted = false;
  for (let at = start; ; at++) {
    const byte = bytes[at];
    if (byte > separator && byte > QUOTE) continue;
    if (byte === LF || byte === CR) return at;
    if (byte === QUOTE) quoted = !quoted;
    else if (!quoted && (byte === separator || (separator === SPACE && byte === TAB))) return at;
  }
}

function cellText(bytes: Buffer, start: number, end: number): string {
  const quotes = +(bytes[start] === QUOTE && bytes[end - 1] === QUOTE && end - start > 1);
  return bytes.toString('utf8', start + quotes, end - quotes).trim();
}
