import type { ColumnChoice, Source } from '@core/api/import/description';
import { Question } from '../../formats/readers/question';
import type { Table } from '../../formats/readers/table';
import { splitName } from './units';

const LISTED_COLUMNS = 20;

export function columnLabel(table: Table, index: number): string {
  return table.columns[index].name || `column ${index + 1}`;
}

export function listColumns(table: Table, columns: number[]): string {
  const labels = columns.slice(0, LISTED_COLUMNS).map((index) => columnLabel(table, index));
  return labels.join(', ') + (columns.length > LISTED_COLUMNS ? ', …' : '');
}

/** The index of a column given by its name, with or without its unit, or by its place from 1. */
export function findColumn(table: Table, choice: ColumnChoice, option: keyof Source): number {
  const { columns } = table;
  if (typeof choice === 'string') {
    const fold = (text: string): string => text.trim().toLowerCase();
    const matches = [
      (index: number) => columns[index].name === choice,
      (index: number) => fold(columns[index].name) === fold(choice),
      (index: number) => fold(splitName(columns[index]).stem) === fold(choice),
    ]
      .map((fits) => [...columns.keys()].filter(fits))
      .find((found) => found.length > 0);
    if (matches?.length === 1) return matches[0];
    if (matches)
      throw new Question(`${table.name} has several columns "${choice}". Give its number.`, option);
  }
  const place = Number(choice);
  if (Number.isInteger(place) && place >= 1 && place <= columns.length) return place - 1;
  const list = columns.slice(0, LISTED_COLUMNS).map(({ name }, index) => `${index + 1}${name && ` ${name}`}`);
  throw new Question(`${table.name} has no column "${choice}". Its columns are ${list.join(', ')}.`, option);
}
