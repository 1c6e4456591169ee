import { csvParse } from 'd3-dsv';
import { readFileSync } from 'node:fs';

/** The rows of an exported file, which starts with a byte order mark. */
export const readCsv = (file) => csvParse(readFileSync(file, 'utf8').slice(1));
