import { extent } from '../../numeric/statistics';
import { flag, type QualityFlag } from './flag';
import { type Swings, usualSigma, usualSize } from './level';
import { rmsWithin } from './scale';
import type { Screen } from './screen';
import * as limits from './thresholds';

/** Swings far beyond what the sea around them can make, such as a GPS buoy's after it loses its satellites. */
export function markTransients(screen: Screen, sea: Swings): void {
  const { waves, blockLength } = sea;
  const parts = Math.ceil(waves.length / (limits.STEADY_SECONDS * screen.rate));
  const calmSamples = Math.min(limits.CALM_SECONDS * screen.rate, waves.length / 20);
  for (let part = 0; part < parts; part++) {
    const [start, end] = [part, part + 1].map((edge) => Math.round((edge * waves.length) / parts));
    const own = waves.subarray(start, end);
    const sigma = parts === 1 ? sea.sigma : usualSigma(own, byBlock(own, blockLength, rmsWithin));
    if (!(sea.peak > limits.TRANSIENT_SIGMAS * sigma)) continue;
    const limit = Math.max(
      limits.TRANSIENT_SIGMAS * sigma,
      limits.TRANSIENT_PEAKS * usualSize(byBlock(own, blockLength, peakOf)),
    );
    const lastRough = (from: number, direction: number): number => {
      let rough = from;
      for (let i = from; i >= 0 && i < waves.length && Math.abs(i - rough) < calmSamples; i += direction) {
        if (Math.abs(waves[i]) > limits.CALM_SIGMAS * sigma) rough = i;
      }
      return rough;
    };
    for (let i = start; i < end; i++) {
      if (!(Math.abs(waves[i]) > limit)) continue;
      const [first, last] = [lastRough(i, -1), lastRough(i, 1)];
      screen.mark('transient', first, last);
      i = last;
    }
  }
}

function byBlock(
  waves: Float64Array,
  blockLength: number,
  sizeOf: (block: Float64Array) => number,
): Float64Array {
  return Float64Array.from({ length: Math.round(waves.length / blockLength) }, (_, block) =>
    sizeOf(waves.subarray(block * blockLength, (block + 1) * blockLength)),
  );
}

/** The highest crest or deepest trough. */
function peakOf(waves: Float64Array): number {
  return Math.max(...extent(waves).map(Math.abs));
}

/** One Hm0 describes no part of a record whose gain or sea changes severalfold. */
export function heightChangeFlags({ waves }: Swings, count: number): QualityFlag[] {
  if (count < limits.HEIGHT_CHANGE_WAVES) return [];
  const third = waves.length / 3;
  const [low, high] = extent(
    [0, 1, 2].map((part) => rmsWithin(waves.subarray(part * third, (part + 1) * third))),
  );
  if (!(high > limits.HEIGHT_CHANGE * low)) return [];
  const [from, to] = [low, high].map((sigma) => +(4 * sigma).toPrecision(2));
  const message = `Hm0 ranges from ${from} to ${to} m between thirds of the record. Check the sensor, or use shorter terms.`;
  return [flag('height-change', 'suspect', message)];
}

/** After transients were found, a remainder whose energy still comes in bursts holds more of them. */
export function unsteadyFlags({ rms, sigma }: Swings, hadTransients: boolean): QualityFlag[] {
  if (!(rms > limits.UNSTEADY_RATIO * sigma)) return [];
  const message = 'The waves are unsteady: much of the energy comes in a few bursts.';
  return [flag('unsteady', hadTransients ? 'rejected' : 'suspect', message)];
}
