// Fits the surf-beat model's constants to a folder of cases, and scores them with one site left out at a time.
// Usage: node bench/surfbeat-fit.js FOLDER. docs/validation.md explains the method.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scoreSurfbeat } from 'surfbeat';

const CHOICES = [
  [0.25, 0.2, 0.15, 0.1].map((gamma) => ({ gamma, gammaPerKh: Number((1 - 2 * gamma).toFixed(1)) })),
  [0.001, 0.003, 0.01].map((friction) => ({ friction })),
  [20, 30, 45, 70].map((spreadScale) => ({ spreadScale })),
  [0.12, 0.15, 0.2, 0.25].map((boundLimit) => ({ boundLimit })),
];
/** For the search only. The scores are those of the model's own grid. */
const COARSE_CELLS = { field: 140, lab: 350 };

const folder = process.argv[2];
const cases = readdirSync(folder)
  .map((name) => ({ name, ...JSON.parse(readFileSync(join(folder, name), 'utf8')) }))
  .filter(({ lowBand }) => lowBand);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

const known = new Map();
function misfitOf(each, constants) {
  // A flume has no spread.
  const key = JSON.stringify([each.name, { ...constants, ...(each.kind === 'lab' && { spreadScale: 0 }) }]);
  if (!known.has(key))
    known.set(key, scoreSurfbeat(each, { constants, cells: COARSE_CELLS[each.kind] }).errors);
  return known.get(key).lfw + known.get(key).hRms;
}

const trials = CHOICES.reduce((sets, options) =>
  sets.flatMap((set) => options.map((option) => ({ ...set, ...option }))),
);
function fitTo(chosen) {
  const misfits = trials.map((constants) => mean(chosen.map((each) => misfitOf(each, constants))));
  return trials[misfits.indexOf(Math.min(...misfits))];
}

console.log('All sites:', JSON.stringify(fitTo(cases)));
const errors = cases.map((each) => {
  const constants = fitTo(cases.filter(({ site }) => site !== each.site));
  const { lfw } = scoreSurfbeat(each, { constants }).errors;
  console.log(`${each.name}: LFW error ${(100 * lfw).toFixed(1)} % with`, JSON.stringify(constants));
  return lfw;
});
console.log(`Mean on sites left out: ${(100 * mean(errors)).toFixed(1)} %`);
