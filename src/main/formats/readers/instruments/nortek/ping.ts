import type { Rotation } from './axes';

/** One sample of any Nortek instrument. */
export interface Ping {
  /** s since 1970, by the instrument's clock. */
  time: number;
  /** Hz */
  rate: number;
  /** dbar */
  pressure: number;
  /** m from the head to the surface. An AWAC's second echo comes halfway to the next sample. */
  echoes?: number[];
  /** m/s, in the axes that `rotation` turns. */
  velocity: number[];
  rotation: Rotation;
  /** Its correlation or its signal is too weak to trust the velocity. */
  isWeak: boolean;
}

export type UntimedPing = Omit<Ping, 'time'>;

export interface PingBatch {
  pings: Ping[];
  /** The share of the file that has been read. */
  progress: number;
}

/** dB in one count of amplitude. */
export const DECIBELS_PER_COUNT = 0.43;
/** dB over the noise, below which a velocimeter's or a profiler's velocity is not trusted. */
export const LEAST_VECTOR_SNR = 5;
export const LEAST_PROFILER_SNR = 3;

/** %, for a Vector (Elgar, Raubenheimer and Guza 2005). Slower samples average more pings, and so bear a lower one. */
export function leastVectorCorrelation(rate: number): number {
  return 30 + 40 * Math.sqrt(Math.min(1, rate / 25));
}
