// Surfbeat beside a NumPy/SciPy script on the same synthetic files. docs/performance.md explains the method.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { CHROMIUM } from '../tests/support/chromium.js';
import { LAUNCHER } from '../tests/support/server.js';
import { BURST, RATE, writeCampaigns } from './campaign.js';
import { measure, median, PYTHON } from './measure.js';
import { reportMemory } from './memory.js';
import { reportSurfbeat } from './surfbeat.js';
import { measureWindow } from './window.js';

const RUNS = 5;
/** Relative. A race between two different analyses would prove nothing. */
const AGREEMENT = 1e-6;
/** Surfbeat treats a record's ends for these, and the script does not. */
const TREATED = ['lfw', 'coupling'];

const folder = mkdtempSync(join(tmpdir(), 'surfbeat-bench-'));
const STYLES = ['plain', 'tuned'];
const outputOf = (style) => join(folder, `${style}.json`);

const runScript = (style, { text }) =>
  measure(
    PYTHON,
    join(import.meta.dirname, 'reference.py'),
    style,
    text,
    `${RATE}`,
    `${BURST}`,
    outputOf(style),
  );

const runAnalyze = ({ text }) =>
  measure(process.execPath, LAUNCHER, 'analyze', text, '--rate', `${RATE}`, '--burst', `${BURST}`, '--json');

function runImport({ description, project }) {
  rmSync(project, { force: true });
  return measure(process.execPath, LAUNCHER, 'import', description, '--output', project);
}

function report(name, { records }, runs) {
  const times = runs.map((run) => run.seconds);
  const seconds = median(times);
  const spread = `${Math.min(...times).toFixed(2)}–${Math.max(...times).toFixed(2)}`;
  const memory = Math.max(...runs.map((run) => run.megabytes)).toFixed(0);
  console.log(
    `${name}, ${records} records: ${seconds.toFixed(2)} s (${spread}), ${((1000 * seconds) / records).toFixed(1)} ms a record, peak ${memory} MB`,
  );
  return seconds;
}

function largestDifference(style, { project }) {
  const ours = JSON.parse(
    execFileSync(process.execPath, [LAUNCHER, 'results', project, '--json'], { maxBuffer: 2 ** 28 }),
  ).records;
  const differences = JSON.parse(readFileSync(outputOf(style), 'utf8')).records.flatMap((record, index) =>
    Object.entries(record)
      .filter(([section]) => !TREATED.includes(section))
      .flatMap(([section, fields]) =>
        Object.entries(fields).map(
          ([field, value]) => Math.abs(ours[index][section][field] - value) / (Math.abs(value) || 1),
        ),
      ),
  );
  return differences.reduce((largest, difference) => Math.max(largest, difference));
}

try {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
  const [small, large] = writeCampaigns(folder, [60, 600]);
  // In turns, so that a drift in the machine's speed falls on all.
  const rounds = Array.from({ length: RUNS }, () => ({
    analyze: runAnalyze(small),
    import: runImport(small),
    ...Object.fromEntries(STYLES.map((style) => [style, runScript(style, small)])),
  }));
  const runsOf = (program) => rounds.map((round) => round[program]);
  const analyzing = report('surfbeat analyze', small, runsOf('analyze'));
  const importing = report('surfbeat import', small, runsOf('import'));
  for (const style of STYLES) {
    const script = report(`NumPy/SciPy, ${style}`, small, runsOf(style));
    const difference = largestDifference(style, small);
    console.log(
      `  analyze is ${(script / analyzing).toFixed(2)} times as fast, and import ${(script / importing).toFixed(2)}; results differ by ${difference.toExponential(0)} at most`,
    );
    if (!(difference < AGREEMENT)) throw new Error('The two analyses disagree.');
  }

  const tenfold = report('surfbeat import', large, [runImport(large)]);
  console.log(`Ten times the campaign takes ${(tenfold / importing).toFixed(1)} times as long`);

  reportMemory();
  reportSurfbeat();

  if (!CHROMIUM) console.log('No Chromium was found, so the window was not timed.');
  else {
    const times = Object.entries(await measureWindow(large.project));
    console.log(
      `The window, ${large.records} records (ms): ${times.map(([name, time]) => `${name} ${time.toFixed(0)}`).join(', ')}`,
    );
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
