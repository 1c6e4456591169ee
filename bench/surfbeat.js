// One hour of surf beat on 275 cells, from the seaward gauge of the storm at Agate Beach, on one core.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { median } from './measure.js';

const FOLDER = join(
  process.env.SURFBEAT_FIELD_DATA ?? resolve(import.meta.dirname, '../../shared/data'),
  'agate',
);
const RUNS = 5;
const [RATE, CELLS, DURATION] = [2, 275, 3600];

const rowsOf = (name) =>
  readFileSync(join(FOLDER, name), 'utf8')
    .split('\n')
    .map((line) =>
      line
        .trim()
        .split(/[\s,]+/)
        .map(parseFloat),
    )
    .filter(([first]) => Number.isFinite(first));

/** s of processor time, with the compiling of the code: it is the first run of its process. */
async function timeOneRun() {
  const { predictSurfbeat } = await import('surfbeat');
  const bed = rowsOf('profile.txt');
  const depths = rowsOf('eta-201309292100.csv').map(([seaward]) => seaward);
  const level = depths.reduce((sum, depth) => sum + depth) / depths.length;
  const short = Float64Array.from({ length: DURATION * RATE }, (_, i) => depths[i % depths.length] - level);
  const profile = { x: bed.map(([x]) => x), z: bed.map(([, z]) => z) };
  const sea = { profile, waterLevel: 2.14, start: -1400, hRms: 3.7, period: 16, floor: 0.004, split: 0.04 };
  const before = process.cpuUsage();
  predictSurfbeat({ ...sea, cells: CELLS, measured: { rate: RATE, short } });
  return process.cpuUsage(before).user / 1e6;
}

export function reportSurfbeat() {
  if (!existsSync(FOLDER)) return console.log('The field files were not found, so surf beat was not timed.');
  const times = Array.from({ length: RUNS }, () =>
    Number(execFileSync(process.execPath, [import.meta.filename, 'once'])),
  );
  console.log(
    `Surf beat, one hour at Agate on ${CELLS} cells: ${median(times).toFixed(2)} s of processor time (${Math.min(...times).toFixed(2)}–${Math.max(...times).toFixed(2)})`,
  );
}

if (process.argv[1] === import.meta.filename) {
  if (process.argv[2] === 'once') console.log(await timeOneRun());
  else reportSurfbeat();
}
