import type { SurfaceTrace } from '@core/record/trace';
import type { Axis, Range } from './spec';
import type { Zoom } from './zoom';

/** A first view of a record spans this many waves: enough for several groups. */
const FIRST_VIEW_WAVES = 32;
const MIN_SAMPLES_IN_VIEW = 8;

export function timeAxis([min, max]: Range): Axis {
  return { label: 'Time', unit: 's', min, max };
}

export function sampleTimes(count: number, rate: number, start = 0): Float64Array {
  const times = new Float64Array(count);
  for (let i = 0; i < count; i++) times[i] = start + i / rate;
  return times;
}

export function timeZoom(duration: number, rate: number): Zoom {
  return { bounds: [0, duration], minSpan: Math.min(duration, MIN_SAMPLES_IN_VIEW / rate) };
}

/** The user's range, moved into a record of this duration. With none, the record's first waves. */
export function rangeWithin(chosen: Range | null, duration: number, wavePeriod = Infinity): Range {
  const [from, to] = chosen ?? [0, FIRST_VIEW_WAVES * wavePeriod];
  const span = Math.min(to - from, duration);
  const start = Math.min(from, duration - span);
  return [start, start + span];
}

/** Frequencies and densities without the mean, which a log axis cannot show. */
export function spectrumPoints({ resolution, density }: SurfaceTrace['spectrum']): {
  x: number[];
  y: number[];
} {
  return { x: density.slice(1).map((_, k) => (k + 1) * resolution), y: density.slice(1) };
}

/** Axes that show a spectrum from its LFW to its tail, and not the rounding noise far below. `log` is for the density. */
export function spectrumAxes(
  spectra: SurfaceTrace['spectrum'][],
  log: boolean,
  logFrequency = log,
): { x: Axis; y: Axis } {
  const points = spectra.map(spectrumPoints);
  const peak = Math.max(...points.map(({ y }) => y.reduce((most, value) => Math.max(most, value), 0)));
  const floor = peak * (log ? 1e-4 : 1e-2);
  const last = Math.max(...points.map(({ x, y }) => x[y.findLastIndex((value) => value > floor)] ?? 0));
  const first = Math.min(...spectra.map(({ resolution }) => resolution));
  const nyquist = Math.max(...points.map(({ x }) => x.at(-1)!));
  return {
    x: {
      label: 'Frequency f',
      unit: 'Hz',
      log: logFrequency,
      min: logFrequency ? first : 0,
      max: Math.min(nyquist, 1.1 * last) || nyquist,
    },
    y: {
      label: 'Variance density S',
      unit: 'm²/Hz',
      ...(log ? { log, min: floor, max: 4 * peak } : { fromZero: true }),
    },
  };
}
