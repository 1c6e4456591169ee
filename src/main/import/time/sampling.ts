import { LIMITS } from '@core/api/import/limits';
import { Question } from '../../formats/readers/question';
import { stepsOf } from './rising';

/** How a file's time stamps step, in s. */
export interface Sampling {
  interval: number;
  /** How far a step may differ from the interval and still lead to the next sample. */
  tolerance: number;
  /** Several samples share each stamp. */
  isCoarse: boolean;
  /** No interval fits them, so the samples must be resampled. */
  isUneven?: boolean;
}

/** Rates that differ by less than this share are the same rate. */
export const RATE_TOLERANCE = 0.01;
/** Close enough for one series to continue another. */
export const isSameRate = (a: number, b: number): boolean => Math.abs(a / b - 1) < RATE_TOLERANCE / 10;
/** s. Loggers cut their stamps to the minute at worst, so rows that share a rarer one were not logged in turn. */
export const COARSEST_STAMP = 90;
const STEP_TOLERANCE = 0.45;
/** Stamps are coarse where more than this share of the steps are 0. */
const SHARED_SHARE = 0.05;
/** Below this share of regular steps, the stamps may be rounded; */
const ROUNDED_SHARE = 0.98;
/** and below this one they are uneven. */
const UNEVEN_SHARE = 0.6;
/** Where rows are lost, the steps lie this close to a whole number of intervals. */
const WHOLE_STEP = 0.1;
/** Rounding moves a stamp, and a step, by up to this many usual steps. */
const ROUNDING = { spread: 1.2, step: 1.5 };
/** Fewer stamps do not show whether they keep to a line. */
const LINE_ROWS = 200;

/** One of the values, so that a step is never the mean of two kinds. */
const middleOf = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** From the first stamps of a file. `values` tell a repeated row from a new sample under the same stamp. */
export function findSampling(name: string, stamps: number[], values: number[]): Sampling {
  const rows = [...stamps.keys()].filter(
    (row) =>
      Number.isFinite(stamps[row]) &&
      !(stamps[row] === stamps[row - 1] && Object.is(values[row], values[row - 1])),
  );
  const steps = stepsOf(rows.map((row) => stamps[row]));
  const rises = steps.filter((step) => step > 0);
  const unclear = (cause: string): Question =>
    new Question(`${name}: ${cause}. Choose the time column, or "none" with a sampling rate.`, 'time');
  if (steps.filter((step) => step < 0).length > rises.length) {
    throw unclear('time runs backwards, and rows must run from old to new');
  }
  if (rises.length === 0) throw unclear('the time stamps do not advance');
  const usual = middleOf(rises);
  const times = stamps.filter(Number.isFinite);
  const regular = rises.filter((step) => Math.abs(step - usual) <= STEP_TOLERANCE * usual);

  const sampling: Sampling | null =
    steps.filter((step) => step === 0).length > SHARED_SHARE * steps.length
      ? coarseSampling(times, usual)
      : (regular.length < ROUNDED_SHARE * rises.length && roundedSampling(times, usual)) || {
          interval: sum(regular) / regular.length,
          tolerance: STEP_TOLERANCE * usual,
          isCoarse: false,
        };
  if (!sampling) throw unclear('the time stamps are too uneven to give a sampling rate');
  if (sampling.tolerance === STEP_TOLERANCE * usual) {
    const long = rises
      .filter((step) => step > usual + sampling.tolerance)
      .map((step) => step / sampling.interval);
    const odd = long.filter((size) => size < 2 && Math.abs(size - 2) > 2 * WHOLE_STEP);
    const isOdd = odd.length > (1 - ROUNDED_SHARE) * rises.length && odd.length > long.length / 2;
    sampling.isUneven = isOdd || regular.length < UNEVEN_SHARE * rises.length;
  }
  const rate = 1 / sampling.interval;
  if (rate < LIMITS.lowestRate || rate > LIMITS.highestRate) {
    throw new Question(
      `${name}: its times give ${+rate.toPrecision(3)} Hz, and a wave record needs ${LIMITS.lowestRate} to ${LIMITS.highestRate} Hz. Check the time format.`,
      'timeFormat',
    );
  }
  return sampling;
}

/** Stamps in whole seconds or minutes: the rows under each full stamp give the rate. */
function coarseSampling(times: number[], resolution: number): Sampling | null {
  const changes = [...times.keys()].filter((row) => row > 0 && times[row] !== times[row - 1]);
  const isNext = (row: number): boolean => Math.abs((times[row] - times[row - 1]) / resolution - 1) < 0.2;
  const full = [...changes.keys()].filter((i) => i > 0 && isNext(changes[i]) && isNext(changes[i - 1]));
  if (full.length < 2) return null;
  const seconds = sum(full.map((i) => times[changes[i]] - times[changes[i - 1]]));
  const rows = sum(full.map((i) => changes[i] - changes[i - 1]));
  return { interval: seconds / rows, tolerance: resolution, isCoarse: true };
}

/** Rounded or jittery stamps stay near one straight line, which stamps with lost rows do not. */
function roundedSampling(times: number[], usual: number): Sampling | null {
  const end = times.findIndex(
    (time, row) => row > 0 && Math.abs(time - times[row - 1] - usual) > ROUNDING.step * usual,
  );
  const stretch = end < 0 ? times : times.slice(0, end);
  if (stretch.length < LINE_ROWS) return null;
  const interval = (stretch.at(-1)! - stretch[0]) / (stretch.length - 1);
  const offsets = stretch.map((time, row) => time - stretch[0] - row * interval);
  const spread = Math.max(...offsets) - Math.min(...offsets);
  return spread <= ROUNDING.spread * usual
    ? { interval, tolerance: Math.max(spread, interval / 2), isCoarse: false }
    : null;
}

/** The simplest rate, or rate of a simple interval, within a relative uncertainty of the measured one. */
export function simplestRate(measured: number, uncertainty: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    // An interval counts as a digit longer, or 0.78 s would come before 1.28 Hz.
    const candidates = [+measured.toPrecision(digits), 1 / +(1 / measured).toPrecision(digits - 1 || 1)];
    const [nearest] = candidates.sort((a, b) => Math.abs(a - measured) - Math.abs(b - measured));
    if (Math.abs(nearest / measured - 1) <= uncertainty) return nearest;
  }
  return measured;
}
