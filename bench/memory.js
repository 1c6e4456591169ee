/** Peak memory of the largest jobs. After `npm run prepare` it runs alone: `node bench/memory.js [exports|week]…` */
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LAUNCHER } from '../tests/support/server.js';
import { writeCampaigns } from './campaign.js';
import { measure } from './measure.js';

const WEEK = { days: 7, rate: 16, depth: 6 };
const HOUR = 3600;

function report(name, ...command) {
  const { seconds, megabytes } = measure(process.execPath, LAUNCHER, ...command);
  console.log(`${name}: peak ${megabytes.toFixed(0)} MB, ${seconds.toFixed(1)} s`);
}

/** An hour of a synthetic swell with a peak at 0.1 Hz, and long waves, as the pressure head at the bed (m). */
function hourOfSwell(random) {
  const head = new Float64Array(HOUR * WEEK.rate);
  for (let cycles = 20; cycles < 900; cycles += 3) {
    const amplitude = 0.002 + 0.04 * Math.exp(-(((cycles - 360) / 80) ** 2));
    const [step, phase] = [(2 * Math.PI * cycles) / head.length, 2 * Math.PI * random()];
    for (let i = 0; i < head.length; i++) head[i] += amplitude * Math.cos(step * i + phase);
  }
  return head;
}

/** One pressure gauge under that swell, with a tide and its own noise. Gives the description's path. */
function writeWeek(folder) {
  let seed = 1;
  const random = () => (seed = (seed * 16_807) % 2_147_483_647) / 2_147_483_647;
  const swell = hourOfSwell(random);
  const [file, description] = [join(folder, 'week.txt'), join(folder, 'week.json')];
  writeFileSync(file, '# Synthetic benchmark data\n');
  for (let hour = 0; hour < 24 * WEEK.days; hour++) {
    const lines = Array.from(swell, (head, i) => {
      const tide = 0.5 * Math.sin((2 * Math.PI * (hour + i / swell.length)) / 12.42);
      return (WEEK.depth + tide + head + 0.002 * (random() - 0.5)).toFixed(4);
    });
    appendFileSync(file, `${lines.join('\n')}\n`);
  }
  const source = {
    file,
    rate: WEEK.rate,
    burst: 24 * HOUR,
    quantity: 'pressure',
    unit: 'dbar',
    sensorHeight: 0.2,
  };
  writeFileSync(description, JSON.stringify({ name: 'Week', sources: [source] }));
  return description;
}

const CASES = {
  exports(folder) {
    const [{ description, project }] = writeCampaigns(folder, [14]);
    measure(process.execPath, LAUNCHER, 'import', description, '--output', project);
    const series = (ending) => [
      'export',
      project,
      '--content',
      'series',
      '--output',
      join(folder, `series.${ending}`),
    ];
    report('Series to NetCDF, 1,814,400 rows', ...series('nc'));
    report('Series to xlsx, 201,600 rows', ...series('xlsx'), '--gauge', 'G1');
  },

  week(folder) {
    const project = join(folder, 'week.surfbeat');
    report('Import of a week at 16 Hz in daily terms', 'import', writeWeek(folder), '--output', project);
    // A record that is rejected would take no memory.
    const { records } = JSON.parse(execFileSync(process.execPath, [LAUNCHER, 'results', project, '--json']));
    if (!records.every(({ spectral, lfw }) => spectral && lfw)) throw new Error('The week was not analysed.');
  },
};

export function reportMemory(names = Object.keys(CASES)) {
  const folder = mkdtempSync(join(tmpdir(), 'surfbeat-bench-'));
  try {
    for (const name of names) CASES[name](folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

if (import.meta.main) reportMemory(process.argv.length > 2 ? process.argv.slice(2) : undefined);
