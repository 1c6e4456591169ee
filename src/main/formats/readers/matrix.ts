/** Which way a matrix's samples run, and whether its other side counts gauges or bursts. */
import {
  MATRIX_READINGS,
  type MatrixReading,
  type ReadOptions,
  type Source,
} from '@core/api/import/description';
import { LIMITS } from '@core/api/import/limits';
import type { MatrixOption } from '@core/api/import/preview';
import { withNulls } from '@core/numeric/lists';
import { median, rootMeanSquare } from '@core/numeric/statistics';
import { MIN_SAMPLES } from '@core/record/quality/thresholds';
import { cfColumn, decodingOf } from './cf';
import { Question } from './question';
import type { ReadHooks } from './table';
import { isDayCount, secondsPer } from './time-units';
import { lineOf, longAxes, ownName, type Variable, type VariableFile } from './variable';

export interface Axes {
  sample: number;
  /** Null where the series are continuous. */
  burst: number | null;
}

/** The file does not tell how to read a matrix. `readings` are those that can be, the likeliest first. */
export class MatrixQuestion extends Question {
  readonly readings: MatrixOption[];

  constructor(question: string, readings: MatrixOption[]) {
    super(question, 'matrix');
    this.readings = readings;
  }
}

const TIME_NAME = /^(t|tt|t_?(burst|start)|dn|mdate|jd)$|time|date|epoch|stamp|^t_/i;
const BURST_NAME = /burst|ensemble/i;
const GAUGE_NAME = /station|gauge|gage|sensor|probe|point|site|chan|^[xy]p?($|_|loc|pos)|^pos/i;
const STEPS = 64;
const PREVIEW_SAMPLES = 256;
/** Two columns are far more often two gauges than two bursts, and are read so without a word. */
const FEWEST_DOUBTFUL = 3;

export const isTime = (variable: Variable): boolean =>
  TIME_NAME.test(ownName(variable)) || cfColumn('', variable.attributes).kind === 'date';

/** The axis of `other` that is this one of `matrix`, or −1. */
export function sameAxis(matrix: Variable, axis: number, other: Variable): number {
  const name = matrix.dimensions?.[axis];
  if (name && other.dimensions?.every(Boolean)) return other.dimensions.indexOf(name);
  return String(other.shape) === String(matrix.shape) ? axis : other.shape.indexOf(matrix.shape[axis]);
}

/** s from one value of a time variable to the next along an axis. */
export function stepOf(time: Variable, axis: number): number {
  const values = lineOf(time, axis, STEPS).map(decodingOf('', time).decode);
  const steps = values
    .slice(1)
    .map((value, index) => value - values[index])
    .filter(Number.isFinite);
  if (steps.length === 0) return NaN;
  const isDate = cfColumn('', time.attributes).kind === 'date';
  const first = values.find(Number.isFinite)!;
  const unit =
    secondsPer(String(time.attributes.units)) ??
    (isDayCount(first, steps[0]) ? 86_400 : first > 1e11 ? 1e-3 : 1);
  return median(steps) * (isDate ? 1 : unit);
}

export const statedAxes = (file: VariableFile, matrix: Variable): Axes | null =>
  byTimes(file, matrix) ?? byNames(file, matrix);

/** Of a variable with two long sides. */
export function findAxes(
  name: string,
  file: VariableFile,
  matrix: Variable,
  options: ReadOptions & Pick<Source, 'gauges' | 'columns'>,
  warn: ReadHooks['warn'],
): Axes {
  const { shape } = matrix;
  const axes = longAxes(matrix);
  const [long, short] = axes.toSorted((a, b) => shape[b] - shape[a]);
  const [rows, columns] = file.isColumnMajor ? axes.toReversed() : axes;
  const axesOf = (reading: MatrixReading): Axes => {
    const [sample, other] = reading.endsWith('columns') ? [rows, columns] : [columns, rows];
    return { sample, burst: reading.startsWith('burst') ? other : null };
  };
  if (options.matrix) return axesOf(options.matrix);
  const told = statedAxes(file, matrix);
  if (told) return told;

  const counted = [options.gauges, options.columns].some((list) => list?.length === shape[short]);
  if (shape[short] >= MIN_SAMPLES && !counted) {
    const readings = MATRIX_READINGS.map((reading) => ({ reading, ...axesOf(reading) }))
      .map((own) => ({
        ...own,
        count: shape[own.sample === rows ? columns : rows],
        roughness: roughnessOf(matrix, own.sample),
      }))
      .filter(({ burst, count }) => burst !== null || count <= LIMITS.columns)
      .sort((a, b) => a.roughness - b.roughness)
      .map(({ reading, sample, burst, count }) => ({
        matrix: reading,
        label: `${count} ${burst === null ? 'gauges' : 'bursts'} of ${shape[sample]} samples`,
        values: withNulls(
          Float64Array.from(lineOf(matrix, sample, PREVIEW_SAMPLES), decodingOf(name, matrix).decode),
        ),
      }));
    const list = readings.map(({ matrix: reading, label }) => `${label} (--matrix ${reading})`).join(', or ');
    throw new MatrixQuestion(
      `${name}: ${matrix.name} has ${shape[rows]} rows and ${shape[columns]} columns, and the file does not tell how they are meant. Say whether it holds ${list}.`,
      readings,
    );
  }
  if (shape[short] >= FEWEST_DOUBTFUL && !counted) {
    const side = long === rows ? 'columns' : 'rows';
    warn(
      `${name}: the ${shape[short]} ${side} of ${matrix.name} are read as gauges. If they are bursts of one gauge, say so (--matrix burst-${side}).`,
    );
  }
  return { sample: long, burst: null };
}

/** A sea changes less from sample to sample than from burst to burst. */
function roughnessOf(matrix: Variable, axis: number): number {
  const { decode } = decodingOf('', matrix);
  const steps = Array.from({ length: MIN_SAMPLES }, (_, index) => {
    const values = lineOf(matrix, axis, STEPS, index).map(decode);
    return values.slice(1).map((value, place) => value - values[place]);
  });
  return rootMeanSquare(steps.flat().filter(Number.isFinite));
}

/** Times that step too slowly for samples, or are too few, are those of bursts. */
function byTimes(file: VariableFile, matrix: Variable): Axes | null {
  const { shape, dimensions } = matrix;
  const axes = longAxes(matrix);
  const isSquare = new Set(axes.map((axis) => shape[axis])).size < axes.length && !dimensions;
  const steps = file.variables.filter(isTime).flatMap((time) => {
    const own = axes
      .map((axis) => ({ axis, along: sameAxis(matrix, axis, time) }))
      .filter(({ along }) => along >= 0);
    // A vector fits either side of a square matrix.
    if (isSquare && longAxes(time).length === 1) return [];
    return own.length < longAxes(time).length
      ? []
      : own.map(({ axis, along }) => ({ axis, step: stepOf(time, along) }));
  });
  const rising = steps.filter(({ step }) => step > 0).sort((a, b) => a.step - b.step);
  const isSampled = ({ axis, step }: (typeof steps)[number]): boolean =>
    step <= 1 / LIMITS.lowestRate && shape[axis] >= MIN_SAMPLES;
  const sampled = rising.find(isSampled);
  const duration = sampled ? sampled.step * (shape[sampled.axis] - 1) : 0;
  const burst = rising.find(
    (own) => own.axis !== sampled?.axis && (sampled ? own.step >= duration / 2 : !isSampled(own)),
  )?.axis;
  if (sampled && burst !== undefined) return { sample: sampled.axis, burst };
  if (sampled) {
    const named = byNames(file, matrix);
    if (named && named.burst !== null) return named;
    // Whole steps with no unit may as well number the bursts, or count hours.
    const isCount = sampled.step === 1 && axes.every((axis) => shape[axis] >= MIN_SAMPLES);
    const isRougher = axes.some((axis) => roughnessOf(matrix, axis) < roughnessOf(matrix, sampled.axis));
    return isCount && isRougher && !named ? null : { sample: sampled.axis, burst: null };
  }
  const inBursts = burst === undefined ? null : besideBursts(matrix, burst);
  if (!inBursts || shape[burst!] < MIN_SAMPLES) return inBursts;
  // A time in an unstated unit, such as ms, only seems slow. The samples then run smoothly along it.
  return roughnessOf(matrix, burst!) < roughnessOf(matrix, inBursts.sample) ? null : inBursts;
}

function besideBursts(matrix: Variable, burst: number): Axes | null {
  const [sample] = longAxes(matrix)
    .filter((axis) => axis !== burst)
    .sort((a, b) => matrix.shape[b] - matrix.shape[a]);
  return matrix.shape[sample] >= MIN_SAMPLES ? { sample, burst } : null;
}

/** By the name of a dimension, or of a vector or list of labels that runs along it. */
function byNames(file: VariableFile, matrix: Variable): Axes | null {
  const axes = longAxes(matrix);
  const namesOf = (axis: number): string[] => [
    matrix.dimensions?.[axis] ?? '',
    ...file.variables
      .filter((other) => longAxes(other).length === 1 && sameAxis(matrix, axis, other) >= 0)
      .map(ownName),
    ...[...file.labels.values()].filter(({ length }) => length === matrix.shape[axis]).map(() => 'station'),
  ];
  const only = (fits: (name: string) => boolean): number | undefined => {
    const found = axes.filter((axis) => namesOf(axis).some(fits));
    return found.length === 1 ? found[0] : undefined;
  };
  const burst = only((name) => BURST_NAME.test(name) && !/sample/i.test(name));
  if (burst !== undefined) return besideBursts(matrix, burst);
  const station = only((name) => GAUGE_NAME.test(name));
  if (station !== undefined) return { sample: axes.find((axis) => axis !== station)!, burst: null };
  const [long, short] = axes.toSorted((a, b) => matrix.shape[b] - matrix.shape[a]);
  const isShort = matrix.shape[short] < MIN_SAMPLES;
  return isShort && BURST_NAME.test(matrix.name) ? { sample: long, burst: short } : null;
}
