import { mean } from '../numeric/statistics';
import { type Cell, type Column, numberColumn, textColumn } from '../text/table';
import { examineRecord } from './analyze';
import type { Decomposition } from './decompose';
import { isAvailable } from '../unavailable';
import { elevationOf } from './elevation';
import { unwrappedPhase } from './orbital';
import type { RawRecord } from './raw-record';
import type { AnalysisSettings } from './settings';
import type { Waves } from './waves';

interface DetailTable {
  columns: Column[];
  /** `start` is the time (s) of the first analysed sample. */
  rows(parts: Decomposition, start: number, rate: number): Cell[][];
}

const START = numberColumn('startTime', 's', 'Start, from the first sample of the record');
const SIZE = [numberColumn('height', 'm', 'Crest-to-trough height'), numberColumn('period', 's', 'Period')];

function waveRows({ starts, heights, periods }: Waves, start: number, ...lead: Cell[]): Cell[][] {
  return heights.map((height, i) => [...lead, start + starts[i], height, periods[i]]);
}

/** The tables that have many rows for each record. */
export const DETAIL_TABLES = {
  waves: {
    columns: [textColumn('kind', 'orbital, zero-crossing or lfw'), START, ...SIZE],
    rows: ({ short, zeroCrossing, lfw }, start) => [
      ...waveRows(short.waves, start, 'orbital'),
      ...waveRows(zeroCrossing, start, 'zero-crossing'),
      ...(isAvailable(lfw) ? waveRows(lfw.waves, start, 'lfw') : []),
    ],
  },
  groups: {
    columns: [START, ...SIZE],
    rows: ({ groups }, start) => (isAvailable(groups) ? waveRows(groups.waves, start) : []),
  },
  series: {
    columns: [
      numberColumn('elapsed', 's', 'Time from the first sample of the record'),
      numberColumn('elevation', 'm', 'Detrended surface elevation'),
      numberColumn('shortWaves', 'm', 'Short-wave elevation'),
      numberColumn('lfw', 'm', 'Low-frequency wave elevation'),
      numberColumn('envelope', 'm', 'Short-wave envelope'),
      numberColumn('groupEnvelope', 'm', 'Envelope low-passed at half the carrier frequency'),
      numberColumn('phase', 'rad', 'Unwrapped short-wave phase'),
    ],
    rows: (parts, _, rate) => {
      const { short, lfw, envelope, groups, stretches } = parts;
      const samples = stretches.flatMap(({ offset, length }) => Array.from({ length }, (_, i) => offset + i));
      const phase = unwrappedPhase(short);
      const level = mean(envelope);
      return Array.from(elevationOf(parts), (elevation, i) => [
        samples[i] / rate,
        elevation,
        short.values[i],
        isAvailable(lfw) ? lfw.values[i] : null,
        envelope[i],
        isAvailable(groups) ? level + groups.values[i] : null,
        phase[i],
      ]);
    },
  },
} satisfies Record<string, DetailTable>;

/** No rows for a record that cannot be analysed. */
export function recordDetailRows(
  record: RawRecord,
  settings: AnalysisSettings,
  content: keyof typeof DETAIL_TABLES,
): Cell[][] {
  const { prepared, parts } = examineRecord(record, settings);
  const table: DetailTable = DETAIL_TABLES[content];
  return isAvailable(parts) ? table.rows(parts, prepared.offset / record.rate, record.rate) : [];
}
