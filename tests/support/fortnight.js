import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';

// A synthetic deployment, made without any of the application's code so that it can check it.

const GRAVITY = 9.81;
const DENSITY = 1025;
const HOUR = 3_600_000;
export const START = Date.UTC(2024, 2, 1);
export const RATE = 2;
/** 17 minutes. */
export const BURST_SAMPLES = 2048;
export const SENSOR_HEIGHT = 0.1;
/** Hz: the short waves lie above it, and the low-frequency waves below. */
const SPLIT = 0.05;
/** The largest Hm0 over the depth. */
const BREAKER_RATIO = 0.55;

/** P4 is dry at low water. */
export const GAUGES = [
  { name: 'P1', x: 0, bedLevel: -7 },
  { name: 'P2', x: 200, bedLevel: -4 },
  { name: 'P3', x: 300, bedLevel: -2.5 },
  { name: 'P4', x: 420, bedLevel: -0.7 },
];

/** Each changes a burst's heads (m) in place. `hour` counts from the start; the first day has three kinds. */
const FAULTS = [
  { gauge: 'P2', hour: 5, kind: 'gap', spoil: (head) => head.fill(NaN, 1500, 1800) },
  { gauge: 'P1', hour: 11, kind: 'flat', spoil: (head) => head.fill(head[300], 300, 1800) },
  { gauge: 'P3', hour: 14, kind: 'spike', spoil: (head) => [200, 900, 1400].forEach((i) => (head[i] += 4)) },
  {
    gauge: 'P2',
    hour: 30,
    kind: 'jump',
    spoil: (head) => head.forEach((v, i) => (head[i] = v + +(i > 1400))),
  },
  { gauge: 'P1', hour: 41, kind: 'clipping', spoil: clip },
  { gauge: 'P3', hour: 130, kind: 'gap', spoil: (head) => head.fill(NaN, 600, 1500) },
  { gauge: 'P2', hour: 200, kind: 'flat', spoil: (head) => head.fill(head[1700], 1700, 1900) },
  { gauge: 'P1', hour: 290, kind: 'clipping', spoil: clip },
];

function clip(head) {
  const ceiling = head.toSorted()[Math.floor(0.94 * head.length)];
  head.forEach((value, i) => (head[i] = Math.min(value, ceiling)));
}

/** The tide (m) and the offshore sea at an hour. A storm peaks halfway through. */
function conditions(hour, days) {
  const storm = Math.exp(-(((hour - 12 * days) / (2 * days)) ** 2));
  const phase = (period) => Math.cos((2 * Math.PI * hour) / period);
  return {
    waterLevel: 0.95 * phase(12.42) + 0.25 * phase(12) + 0.3 * storm,
    hm0: 0.7 + 0.15 * phase(77) + 2 * storm,
    peakPeriod: 8 + 0.8 * phase(110) + 3.5 * storm,
  };
}

function waveNumber(frequency, depth) {
  const deep = ((2 * Math.PI * frequency) ** 2 * depth) / GRAVITY;
  let kh = deep / Math.sqrt(Math.tanh(deep));
  for (let step = 0; step < 3; step++) {
    const tanh = Math.tanh(kh);
    kh -= (kh * tanh - deep) / (tanh + kh * (1 - tanh ** 2));
  }
  return kh / depth;
}

const COSINES = Float64Array.from({ length: BURST_SAMPLES }, (_, i) =>
  Math.cos((2 * Math.PI * i) / BURST_SAMPLES),
);
/** The Fourier lines from 0.005 to 0.3 Hz. */
const LINES = Array.from({ length: 302 }, (_, i) => ({ bin: i + 6, f: ((i + 6) * RATE) / BURST_SAMPLES }));

function jonswap(f, peak) {
  const width = f < peak ? 0.07 : 0.09;
  return f ** -5 * Math.exp(-1.25 * (peak / f) ** 4) * 3.3 ** Math.exp(-0.5 * ((f / peak - 1) / width) ** 2);
}

/** The amplitudes (m) of lines with this shape of spectrum and this Hm0. */
function amplitudes(shape, hm0) {
  const densities = LINES.map(({ f }) => shape(f));
  const sum = densities.reduce((a, b) => a + b);
  return densities.map((density) => (hm0 / 4) * Math.sqrt((2 * density) / sum));
}

/** The head (m) over a sensor, by linear theory. */
function burst({ depth, hm0, lfwHm0, peakPeriod }, random) {
  const head = new Float64Array(BURST_SAMPLES).map(() => 0.002 * (random() - 0.5));
  if (depth <= SENSOR_HEIGHT) return head;
  const short = amplitudes((f) => (f > SPLIT ? jonswap(f, 1 / peakPeriod) : 0), hm0);
  const long = amplitudes((f) => (f > 0.04 ? 0 : Math.exp(-(((f - 0.018) / 0.012) ** 2))), lfwHm0);
  LINES.forEach(({ bin, f }, line) => {
    const k = waveNumber(f, depth);
    const size = ((short[line] + long[line]) * Math.cosh(k * SENSOR_HEIGHT)) / Math.cosh(k * depth);
    const shift = Math.floor(random() * BURST_SAMPLES);
    for (let i = 0; i < BURST_SAMPLES; i++)
      head[i] += size * COSINES[(bin * i + shift) & (BURST_SAMPLES - 1)];
  });
  return head.map((value) => Math.max(0, value + depth - SENSOR_HEIGHT));
}

/** What follows the hour in the stamp of each sample. */
const STAMPS = Array.from({ length: BURST_SAMPLES }, (_, i) =>
  new Date((1000 * i) / RATE).toISOString().slice(13, 21),
);

function rowsOf(start, head) {
  const hour = new Date(start).toISOString().slice(0, 13);
  const kilopascals = (value) => Math.round(value * DENSITY * GRAVITY) / 1000;
  return STAMPS.map((stamp, i) => `${hour}${stamp},${kilopascals(head[i])}\n`).join('');
}

/**
 * Writes P1.csv to P4.csv (gauge pressure in hourly bursts, all with one header), profile.txt and campaign.json.
 * With four days or more, the day at three quarters is missing. Gives the paths, and the truth of each record.
 */
export function writeFortnight(folder, { days = 14, seed = 1 } = {}) {
  const generator = mersenne(seed);
  const random = () => uniformFloat64(generator);
  const missingDay = days >= 4 ? Math.floor(0.75 * days) - 1 : null;
  const hours = Array.from({ length: 24 * days }, (_, hour) => hour).filter(
    (hour) => Math.floor(hour / 24) !== missingDay,
  );
  const write = (name, text) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  mkdirSync(folder, { recursive: true });

  const records = [];
  const files = GAUGES.map(({ name, bedLevel }) => {
    const bursts = hours.map((hour) => {
      const { waterLevel, hm0: offshoreHm0, peakPeriod } = conditions(hour, days);
      const depth = Math.max(0, waterLevel - bedLevel);
      const shoaled = offshoreHm0 * (7 / Math.max(depth, 1)) ** 0.15;
      const truth = {
        gauge: name,
        start: START + hour * HOUR,
        waterLevel,
        depth,
        peakPeriod,
        hm0: Math.min(shoaled, BREAKER_RATIO * depth),
        lfwHm0: Math.min(0.07 * offshoreHm0 ** 1.5 * (7 / Math.max(depth, 1)) ** 0.4, 0.3 * depth),
        dry: depth <= SENSOR_HEIGHT,
      };
      const head = burst(truth, random);
      const fault = FAULTS.find((each) => each.gauge === name && each.hour === hour);
      fault?.spoil(head);
      records.push({ ...truth, fault: fault?.kind ?? null });
      return rowsOf(truth.start, head);
    });
    return write(
      `${name}.csv`,
      `# Synthetic deployment, not measured\ntime,pressure (kPa)\n${bursts.join('')}`,
    );
  });

  const profile = write('profile.txt', '# Synthetic beach\nx z\n-50 -7.75\n200 -4\n420 -0.7\n600 2\n');
  const description = write(
    'campaign.json',
    JSON.stringify({
      name: 'Synthetic fortnight',
      profile: 'profile.txt',
      gauges: GAUGES.map(({ name, x }) => ({ name, x })),
      settings: { split: SPLIT },
      sources: GAUGES.map(({ name }) => ({
        file: `${name}.csv`,
        gauges: [name],
        sensorHeight: SENSOR_HEIGHT,
      })),
    }),
  );
  return { files, profile, description, records, terms: hours.length, missingDay };
}
