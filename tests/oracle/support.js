import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** Synthetic records, and what NumPy and SciPy find in them: make.py beside them wrote both. */
export const oracleFile = (name) => resolve(import.meta.dirname, '../fixtures/oracle', name);

export const EXPECTED = JSON.parse(readFileSync(oracleFile('expected.json'), 'utf8'));

/** For the same definition on the same samples. The expected values have ten digits. */
export const ROUNDING = 1e-6;

/** Read without the product's own reader. */
export function columnsOf(name) {
  const lines = readFileSync(oracleFile(name), 'utf8').trim().split('\n').slice(2);
  const rows = lines.map((line) => line.split(',').map(Number));
  return rows[0].map((_, column) => Float64Array.from(rows, (row) => row[column]));
}

export const steepRecord = () => ({
  samples: columnsOf('steep.csv')[0],
  rate: 2,
  depth: EXPECTED.steep.depth,
});

export function pressureRecord() {
  const [u, v] = columnsOf('velocity.csv');
  const [samples] = columnsOf('pressure.csv');
  return { samples, rate: 2, pressure: EXPECTED.pressure.sensor, velocity: { u, v } };
}

export const flumeGauges = () =>
  columnsOf('flume.csv').map((millimetres, i) => ({
    x: EXPECTED.flume.places[i],
    record: { samples: millimetres.map((value) => value / 1000), rate: 10, depth: EXPECTED.flume.depth },
  }));

/** The rms error over the rms, at every 16th sample, without `margin` of those at each end. */
export function seriesError(found, every16th, margin = 0) {
  const inner = (values) => values.slice(margin, values.length - margin);
  const errors = every16th.map((value, i) => found[16 * i] - value);
  return Math.hypot(...inner(errors)) / Math.hypot(...inner(every16th));
}

/** Two minutes at 2 Hz, as a `margin`. Nearer an end, the LFW depend on waves that were not measured. */
export const ENDS = 15;
