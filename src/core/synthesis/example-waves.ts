/**
 * The example's wave field. It is a sketch that looks right, not a model to predict with: linear waves whose
 * envelope is limited by depth, with a second harmonic and a long wave that follows the groups. The shore sends a
 * little of the first back, and about half of the long wave.
 */
import { inverseFft } from '../numeric/fft';
import { integrate } from '../numeric/quadrature';
import type { Random } from '../numeric/random';
import { extractBand } from '../record/bands';
import type { RawRecord, Velocity } from '../record/raw-record';
import { GRAVITY, groupSpeed, groupSpeedRatio, waveNumber } from '../theory/dispersion';
import {
  EXAMPLE_CURRENT_METERS,
  exampleBedLevel,
  EXAMPLE_GAUGES,
  type ExampleSea,
  SHORELINE,
} from './example-site';

/** Hz */
const EXAMPLE_RATE = 2;
const LENGTH = 14_400;
const SPACING = EXAMPLE_RATE / LENGTH;
const [FIRST_LINE, LAST_LINE] = [0.045, 0.95].map((frequency) => Math.round(frequency / SPACING));
const LONG_WAVE_LIMIT = 0.035;
/** H/h that the envelope approaches in the surf zone. */
const SATURATION = 0.62;
/** The share of the depth that the long wave never exceeds. */
const LONG_WAVE_SHARE = 0.25;
/** The share of a 10 s wave's height that the shore reflects, and of the long wave's. */
const REFLECTION = { short: 0.08, long: 0.5 };
/** The outgoing long wave falls as this power of depth: faster than Green's law, as refraction turns some of it back. */
const OUTGOING_DECAY = -0.6;
/** The rms of v over that of u. */
const ALONGSHORE_SHARE = 0.25;
/** m rms. */
const SENSOR_NOISE = 0.004;

/** m and rad. */
interface Line {
  amplitude: number;
  phase: number;
}

/** Linear waves and their Hilbert transform. */
type Analytic = ReturnType<typeof inverseFft>;

/** For each gauge, the phase ∫k dx (rad) and the shoaling factor of each line since the first gauge. */
export type Propagation = { phase: Float64Array; shoaling: Float64Array }[];

export function propagateLines(): Propagation {
  const steps = 12;
  const phase = new Float64Array(LAST_LINE);
  const startDepth = -exampleBedLevel(EXAMPLE_GAUGES[0].x);
  return EXAMPLE_GAUGES.map(({ x }, gauge) => {
    const from = EXAMPLE_GAUGES[Math.max(0, gauge - 1)].x;
    const dx = (x - from) / steps;
    const depths = Array.from({ length: steps }, (_, step) => -exampleBedLevel(from + (step + 0.5) * dx));
    const shoaling = new Float64Array(LAST_LINE);
    for (let k = FIRST_LINE; k < LAST_LINE; k++) {
      const period = 1 / (k * SPACING);
      for (const depth of depths) phase[k] += waveNumber(k * SPACING, depth) * dx;
      shoaling[k] = Math.sqrt(groupSpeed(period, startDepth) / groupSpeed(period, -exampleBedLevel(x)));
    }
    return { phase: phase.slice(), shoaling };
  });
}

/** A Gaussian peak with an f⁻⁵ tail, as the amplitude (m) and a random phase of each line. */
function offshoreLines({ hm0, peakPeriod, width }: ExampleSea, random: Random): Line[] {
  const shape = Array.from({ length: LAST_LINE }, (_, k) => {
    if (k < FIRST_LINE) return 0;
    const ratio = k * SPACING * peakPeriod;
    return (
      Math.exp(-0.5 * ((ratio - 1) / (0.6 * width)) ** 2) +
      3 * width * ratio ** -5 * Math.exp(-1.25 * ratio ** -4)
    );
  });
  const scale = (hm0 / 4) ** 2 / shape.reduce((sum, value) => sum + value);
  return shape.map((value) => ({
    amplitude: Math.sqrt(2 * scale * value),
    phase: 2 * Math.PI * random.uniform(),
  }));
}

/** The record of each gauge during one term. */
export function* termRecords(
  sea: ExampleSea,
  waterLevel: number,
  propagation: Propagation,
  random: Random,
): Generator<RawRecord> {
  const lines = offshoreLines(sea, random);
  const depths = EXAMPLE_GAUGES.map(({ x }) => waterLevel - exampleBedLevel(x));
  const toShore = EXAMPLE_GAUGES.map(({ x }) =>
    integrate(
      (at) => 1 / Math.sqrt(GRAVITY * (Math.max(0, waterLevel) - exampleBedLevel(at))),
      x,
      SHORELINE - 1,
    ),
  );
  const last = depths.length - 1;
  const turn = propagation[last].phase.map(
    (phase, k) => 2 * (phase + 2 * Math.PI * k * SPACING * toShore[last]),
  );
  const linear = propagation.map((each) => linearWaves(lines, each, turn));
  const incoming = linear.map((waves, gauge) => longWave(waves, sea, depths[gauge]));
  for (const [gauge, depth] of depths.entries()) {
    const delay = Math.round((toShore[last] + toShore[gauge]) * EXAMPLE_RATE);
    const size = REFLECTION.long * (depth / depths[last]) ** OUTGOING_DECAY;
    const [outgoing, elevation] = [new Float64Array(LENGTH), new Float64Array(LENGTH)];
    for (let i = 0; i < LENGTH; i++) {
      outgoing[i] = size * incoming[last][(i - delay + LENGTH) % LENGTH];
      elevation[i] = incoming[gauge][i] + outgoing[i];
    }
    addShortWaves(elevation, linear[gauge], sea, depth, Math.min(...depths.slice(0, gauge + 1)));
    yield {
      samples: elevation.map((value) => toThousandths(value + SENSOR_NOISE * random.normal())),
      rate: EXAMPLE_RATE,
      ...(EXAMPLE_CURRENT_METERS.includes(EXAMPLE_GAUGES[gauge].name) && {
        velocity: velocityUnder(elevation, incoming[gauge], outgoing, sea, depth),
      }),
    };
  }
}

const toThousandths = (value: number): number => Math.round(value * 1000) / 1000;

/** `turn` is each line's phase lag (rad) from the first gauge to the shore and back. */
function linearWaves(lines: Line[], { phase, shoaling }: Propagation[number], turn: Float64Array): Analytic {
  const spectrum = new Float64Array(2 * LENGTH);
  for (let k = FIRST_LINE; k < LAST_LINE; k++) {
    const size = LENGTH * lines[k].amplitude * shoaling[k];
    const reflected = REFLECTION.short / (10 * k * SPACING) ** 2;
    const [inward, outward] = [lines[k].phase - phase[k], lines[k].phase - turn[k] + phase[k]];
    spectrum[2 * k] = size * (Math.cos(inward) + reflected * Math.cos(outward));
    spectrum[2 * k + 1] = size * (Math.sin(inward) + reflected * Math.sin(outward));
  }
  return inverseFft(spectrum);
}

/** Near the bed, with all short waves taken at the peak period. v is u backwards: of the same spectrum, and unrelated. */
function velocityUnder(
  elevation: Float64Array,
  incoming: Float64Array,
  outgoing: Float64Array,
  { peakPeriod }: ExampleSea,
  depth: number,
): Velocity {
  const orbital = (2 * Math.PI) / peakPeriod / Math.sinh(waveNumber(1 / peakPeriod, depth) * depth);
  const long = Math.sqrt(GRAVITY / depth);
  const u = elevation.map(
    (value, i) => orbital * (value - incoming[i] - outgoing[i]) + long * (incoming[i] - outgoing[i]),
  );
  return {
    u: u.map(toThousandths),
    v: u.toReversed().map((value) => toThousandths(ALONGSHORE_SHARE * value)),
  };
}

/** Set-down under high groups, after Longuet-Higgins & Stewart (1962), which grows no further once they break. */
function longWave([values, hilbert]: Analytic, sea: ExampleSea, depth: number): Float64Array {
  const energy = new Float64Array(LENGTH);
  for (let i = 0; i < LENGTH; i++) energy[i] = (values[i] ** 2 + hilbert[i] ** 2) / 2;
  const forcing = extractBand(energy, EXAMPLE_RATE, 0, LONG_WAVE_LIMIT);
  const forcedDepth = Math.max(depth, 1.7 * sea.hm0);
  const ratio = groupSpeedRatio(waveNumber(1 / sea.peakPeriod, forcedDepth) * forcedDepth);
  const size =
    (2 * ratio - 0.5) / (forcedDepth - (0.3 * groupSpeed(sea.peakPeriod, forcedDepth) ** 2) / GRAVITY);
  // Released by breaking, the long wave falls behind the groups.
  const lag = 2 * (1 - depth / forcedDepth);
  const decay = (depth / forcedDepth) ** 0.3;
  const limit = LONG_WAVE_SHARE * depth;
  const [inPhase, behind] = [Math.cos(lag), Math.sin(lag)].map((part) => (-size * decay * part) / limit);
  const wave = new Float64Array(LENGTH);
  for (let i = 0; i < LENGTH; i++) {
    wave[i] = limit * Math.tanh(inPhase * forcing.values[i] + behind * forcing.hilbert[i]);
  }
  return wave;
}

function addShortWaves(
  elevation: Float64Array,
  [values, hilbert]: Analytic,
  sea: ExampleSea,
  depth: number,
  shallowest: number,
): void {
  const breaking = Math.min(1, (0.5 * sea.hm0) / (SATURATION * depth));
  const harmonic =
    (0.35 * Math.min(1, sea.hm0 / depth) * Math.min(1, sea.peakPeriod / 9)) / Math.min(sea.hm0, depth / 1.6);
  const pitch = 1.1 * breaking ** 2;
  const [cos, sin] = [Math.cos(pitch), Math.sin(pitch)];
  for (let i = 0; i < LENGTH; i++) {
    const limit = (SATURATION * (shallowest + elevation[i])) / 2;
    const kept = 1 / Math.sqrt(Math.sqrt(1 + ((values[i] ** 2 + hilbert[i] ** 2) / (limit * limit)) ** 2));
    const [re, im] = [kept * values[i], kept * hilbert[i]];
    elevation[i] += re + 2 * harmonic * ((re * re - im * im) * cos - 2 * re * im * sin);
  }
}
