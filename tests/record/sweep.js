/** Synthetic records with a known truth, from a flume to long swell, and what the analysis makes of them. */
import { seededRandom } from '@core/numeric/random';
import { analyzeRecord } from '@core/record/analyze';
import { pressureResponse } from '@core/record/pressure';
import { offBy } from '../support/agreement.js';
import { added } from '../support/signals.js';
import { flatBetween, gaussianSea, hm0Of, jonswap } from './seas.js';

const RATES = [1, 2, 2.5, 4, 8, 10, 16, 20, 25, 50, 100];
const MAX_SAMPLES = 22_000;
/** rad/s, of the M2 tide. */
const TIDE = 1.405e-4;

/** Each spoils the samples in place. `wave` is the peak period in samples. */
export const FAULTS = {
  gaps(samples, { between, wave }) {
    for (let i = 0; i < 4; i++) {
      const at = Math.floor(between(0, samples.length));
      samples.fill(NaN, at, at + Math.ceil(between(0.05, 1) * wave));
    }
  },
  spikes(samples, { between, sigma }) {
    const [count, size] = [samples.length * between(0.003, 0.04), sigma * between(5, 9)];
    for (let i = 0; i < count; i++) samples[Math.floor(between(0, samples.length))] += size;
  },
  held(samples, { between, wave, sigma }) {
    const count = sigma / 150;
    for (let i = 0; i < samples.length; i++) samples[i] = count * Math.round(samples[i] / count);
    for (let holds = Math.ceil(between(1, 30)); holds > 0; holds--) {
      const at = Math.floor(between(0, samples.length));
      const end = Math.min(samples.length, at + Math.max(5, between(0.2, 1) * wave));
      for (let i = at + 1; i < end; i++) samples[i] = samples[at] + count * Math.round(between(-1, 1));
    }
  },
  lift(samples, { between, wave, sigma }) {
    const [length, size] = [Math.round(between(2, 8) * wave), sigma * between(2, 10)];
    const at = Math.floor(between(0.1, 0.8) * samples.length);
    for (let i = 0; i < length; i++)
      samples[at + i] -= size * Math.min(1, 2 * Math.sin((Math.PI * i) / length));
  },
  jump(samples, { between, sigma }) {
    const size = sigma * between(1.5, 6);
    for (let i = Math.floor(between(0.1, 0.9) * samples.length); i < samples.length; i++) samples[i] += size;
  },
};

export function sweptRecord(seed, fault = null) {
  const { uniform, normal } = seededRandom(seed);
  const between = (low, high) => low + (high - low) * uniform();
  const logBetween = (low, high) => Math.exp(between(Math.log(low), Math.log(high)));
  const period = logBetween(0.8, 24);
  const duration = Math.max(period > 4 ? 1024 : 0, period * between(120, 250));
  const rates = RATES.filter((rate) => rate * period >= 6 && rate * duration <= MAX_SAMPLES);
  const rate = rates[Math.floor(between(0, rates.length))];
  const count = 64 * Math.round((duration * rate) / 64);
  const hm0 = Math.min(6, 1.56 * period ** 2 * logBetween(0.003, 0.035));
  const isPressure = uniform() < 0.4;
  const depth = Math.max(2.5 * hm0, Math.min(25, 1.56 * period ** 2 * logBetween(0.01, 0.2)), 0.1);

  const [floor, split] =
    period >= 4 && period <= 16 ? [0.004, Math.min(0.04, 0.5 / period)] : [0.05 / period, 0.5 / period];
  const parts = [
    [jonswap(period, between(1, 5)), hm0],
    [flatBetween(1.25 * floor, 0.9 * split), hm0 * logBetween(0.025, 0.3)],
  ];
  const seas = (response) =>
    parts.map(([shape, height], i) => gaussianSea(2 * seed + i, shape, height, count, rate, response));
  const [short, lfw] = seas();
  const sensed = isPressure ? seas((frequency) => pressureResponse(frequency, depth, 0)) : [short, lfw];
  const [tide, phase] = [period > 4 ? Math.min(depth / 5, between(0, 2)) : 0, between(0, 2 * Math.PI)];
  const noise = hm0 * logBetween(0.0003, 0.005);
  const samples = added(...sensed).map(
    (value, i) =>
      value +
      (isPressure ? depth : 0) +
      tide * (Math.sin(phase + (TIDE * i) / rate) - Math.sin(phase)) +
      noise * normal(),
  );
  if (fault) FAULTS[fault](samples, { between, wave: period * rate, sigma: hm0Of(sensed[0]) / 4 });
  const pressure = isPressure ? { unit: 'm', sensorHeight: 0, density: 1025, airPressure: 0 } : null;
  const { orbital } = analyzeRecord(
    { samples: short, rate, verdictOverride: 'good' },
    { split: 0, refineExtremes: true },
  );
  return {
    record: { samples, rate, pressure },
    period,
    truth: { hm0: hm0Of(short), hs: orbital.h13, lfwHm0: hm0Of(lfw) },
  };
}

export function outcomeOf({ record, truth }) {
  const result = analyzeRecord(record);
  const { spectral, orbital, lfw, quality, advice } = result;
  const errors = [
    offBy(spectral?.hm0, truth.hm0),
    offBy(orbital?.h13, truth.hs),
    offBy(lfw?.hm0, truth.lfwHm0),
  ];
  const isRight = errors[0] <= 0.05 && errors[1] <= 0.05 && errors[2] <= 0.1;
  const remark = quality.flags.length + advice.length > 0 ? 'noted' : 'silent';
  return { result, errors, isRight, said: quality.verdict === 'good' ? remark : quality.verdict };
}

/** Half of the records have no fault. */
export function sweep(count) {
  const faults = Object.keys(FAULTS);
  return Array.from({ length: count }, (_, i) => {
    const fault = i % 2 === 1 ? faults[(i >> 1) % faults.length] : null;
    const swept = sweptRecord(i + 1, fault);
    return { seed: i + 1, fault, period: swept.period, rate: swept.record.rate, ...outcomeOf(swept) };
  });
}

/** For each kind of fault and each thing said: [records that are right, records that are wrong]. */
export function countsOf(outcomes) {
  const counts = {};
  for (const { fault, said, isRight } of outcomes) {
    ((counts[fault ?? 'none'] ??= {})[said] ??= [0, 0])[isRight ? 0 : 1]++;
  }
  return counts;
}
