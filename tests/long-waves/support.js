import { inverseFft } from '@core/numeric/fft';
import { integrate } from '@core/numeric/quadrature';
import { seededRandom } from '@core/numeric/random';
import { GRAVITY, groupSpeed, phaseSpeed } from '@core/theory/dispersion';
import { added } from '../support/signals.js';

/** s. A record is a part of this, so that its ends do not meet. */
const REPEAT = 8192;

/** Random lines from `from` to `to` Hz, with the given shape and Hm0. */
export function randomLines(seed, hm0, from, to, shape = () => 1) {
  const random = seededRandom(seed);
  const bins = Array.from(
    { length: Math.floor((to - from) * REPEAT) },
    (_, i) => Math.ceil(from * REPEAT) + i,
  );
  const total = bins.reduce((sum, k) => sum + shape(k / REPEAT), 0);
  return bins.map((k) => ({
    frequency: k / REPEAT,
    amplitude: (hm0 / 4) * Math.sqrt((2 * shape(k / REPEAT)) / total),
    phase: 2 * Math.PI * random.uniform(),
  }));
}

/** The sum of the lines from the time `start`, each times `gain(f)` and later by `delay(f)` s. */
export function seriesOf(lines, { duration, rate, start = 0 }, gain = () => 1, delay = () => 0) {
  const size = REPEAT * rate;
  const spectrum = new Float64Array(2 * size);
  for (const { frequency, amplitude, phase } of lines) {
    const [k, angle] = [frequency * REPEAT, phase + 2 * Math.PI * frequency * (start - delay(frequency))];
    spectrum[2 * k] = size * amplitude * gain(frequency) * Math.cos(angle);
    spectrum[2 * k + 1] = size * amplitude * gain(frequency) * Math.sin(angle);
  }
  return inverseFft(spectrum)[0].slice(0, duration * rate);
}

export const PEAK_PERIOD = 10;
export const swell = (seed, hm0) =>
  randomLines(seed, hm0, 0.06, 0.17, (f) => Math.exp(-(((f - 1 / PEAK_PERIOD) / 0.012) ** 2) / 2));

/** A plane beach, 10 m deep at x = 0, with the shoreline at x = 800 m. */
export const BEACH = { x: [-100, 900], z: [-11.25, 1.25] };
export const depthAt = (x) => 10 - x / 80;
const timeTo = (x, speed) => integrate((s) => 1 / speed(depthAt(s)), 0, x, 1);

const WAVES = {
  incident: swell(1, 1),
  reflected: swell(2, 0.3),
  incoming: randomLines(3, 0.12, 0.006, 0.036),
  outgoing: randomLines(4, 0.06, 0.006, 0.036),
};

/**
 * Known waves at x on that beach. The incoming LFW travel with the groups, and all else is free and linear.
 * `lateness` is the error of the gauge's clock in s, and `growth` the power of depth by which the incoming LFW grow.
 */
export function gaugeAt(
  x,
  { duration = 3000, rate = 2, start = 0, lateness = 0, reflects = false, growth = -0.25 } = {},
) {
  const depth = depthAt(x);
  const sampling = { duration, rate, start: start - lateness };
  const shoaling = (f) => Math.sqrt(groupSpeed(1 / f, 10) / groupSpeed(1 / f, depth));
  const phaseTime = (f) => timeTo(x, (h) => phaseSpeed(1 / f, h));
  const green = () => (depth / 10) ** -0.25;
  const groupTime = timeTo(x, (h) => groupSpeed(PEAK_PERIOD, h));
  const freeTime = timeTo(x, (h) => Math.sqrt(GRAVITY * h));
  const truth = {
    incident: seriesOf(WAVES.incident, sampling, shoaling, phaseTime),
    reflected: seriesOf(reflects ? WAVES.reflected : [], sampling, shoaling, (f) => -phaseTime(f)),
    incoming: seriesOf(
      WAVES.incoming,
      sampling,
      () => (depth / 10) ** growth,
      () => groupTime,
    ),
    outgoing: seriesOf(WAVES.outgoing, sampling, green, () => -freeTime),
  };
  const { incident, reflected, incoming, outgoing } = truth;
  const u = incident.map(
    (value, i) => Math.sqrt(GRAVITY / depth) * (value - reflected[i] + incoming[i] - outgoing[i]),
  );
  return { x, start, truth, u, record: { samples: added(...Object.values(truth)), rate, depth } };
}

export const hm0 = (values) => {
  const sound = values.filter((value) => !Number.isNaN(value));
  return 4 * Math.sqrt(sound.reduce((sum, value) => sum + value * value, 0) / sound.length);
};

/** The rms difference where both have a value, over the rms of `expected`. */
export const relativeError = (found, expected) =>
  hm0(found.map((value, i) => value - expected[i])) / hm0(expected);

/** Five gauges on the beach, of which A has a velocity and C a clock that is 15 s late in the first term. */
export function arrayCampaign() {
  const gauges = Object.entries({ A: 0, B: 20, C: 130, D: 200, E: 280 }).map(([name, x]) => ({ name, x }));
  return {
    profile: BEACH,
    gauges,
    records: ['late', 'right'].flatMap((label) =>
      gauges.map(({ name, x }) => {
        const lateness = name === 'C' && label === 'late' ? 15 : 0;
        const { record, u } = gaugeAt(x, { duration: 2000, lateness, reflects: true });
        return {
          gauge: name,
          term: { label, waterLevel: 0 },
          source: 'test sea',
          synthetic: true,
          record: { ...record, depth: null, velocity: name === 'A' ? { u } : null },
        };
      }),
    ),
  };
}
