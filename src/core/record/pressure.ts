import { doubles } from '../numeric/scratch';
import { GRAVITY, waveNumber } from '../theory/dispersion';
import type { PressureSensor, PressureUnit } from './raw-record';

/** kg/m³ */
export const SEA_WATER_DENSITY = 1025;

const PASCALS = { Pa: 1, kPa: 1000, mbar: 100, dbar: 10_000, psi: 6894.757293168361 };

/** Metres of head stand for water of the given density. */
export function pascalsPer(unit: PressureUnit, density: number): number {
  return unit === 'm' ? density * GRAVITY : PASCALS[unit];
}

/** From a high mountain lake to the strongest anticyclone. */
export function isAirPressure(pascals: number): boolean {
  return pascals >= 50_000 && pascals <= 110_000;
}

/** (p − p_air)/(ρg) in m. */
export function pressureHead(
  samples: Float64Array,
  { unit, density, airPressure }: PressureSensor,
  airSeries?: Float64Array | null,
): Float64Array {
  const metres = pascalsPer(unit, density) / (density * GRAVITY);
  const head = doubles(samples.length);
  for (let i = 0; i < head.length; i++) {
    head[i] = (samples[i] - (airSeries ? airSeries[i] : (airPressure ?? 0))) * metres;
  }
  return head;
}

/** Kp = cosh(ks)/cosh(kh), written so that it cannot overflow. */
function responseAt(k: number, depth: number, sensorHeight: number): number {
  return (
    (Math.exp(k * (sensorHeight - depth)) * (1 + Math.exp(-2 * k * sensorHeight))) /
    (1 + Math.exp(-2 * k * depth))
  );
}

/** The share of a surface wave's pressure that reaches the sensor, by linear theory. */
export function pressureResponse(frequency: number, depth: number, sensorHeight: number): number {
  return responseAt(waveNumber(frequency, depth), depth, sensorHeight);
}

export interface DepthCorrection {
  /** The factor on the component at a frequency in Hz. */
  gain(frequency: number): number;
  /** Kp at a frequency in Hz. */
  response(frequency: number): number;
  /** Hz. Above it the linear method leaves components unamplified, and the nonlinear one holds its gain. */
  cutoffFrequency: number;
  isNonlinear: boolean;
}

/** 1/Kp wherever Kp is at least `minResponse`. The sensor must lie below the surface. */
export function depthCorrection(
  depth: number,
  sensorHeight: number,
  minResponse: number,
  nyquist: number,
  isNonlinear = false,
): DepthCorrection {
  // Kp falls steadily with frequency, so halving finds the one place where it passes the limit.
  let [low, high] = [0, nyquist];
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (pressureResponse(middle, depth, sensorHeight) >= minResponse) low = middle;
    else high = middle;
  }
  const response = (frequency: number): number => pressureResponse(frequency, depth, sensorHeight);
  const beyond = isNonlinear ? 1 / response(high) : 1;
  return {
    cutoffFrequency: high,
    gain: (frequency) => (frequency <= high ? 1 / response(frequency) : beyond),
    response,
    isNonlinear,
  };
}
