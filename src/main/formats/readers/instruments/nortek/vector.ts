import { type Rotation, UNKNOWN_ROTATION } from './axes';
import type { Block } from './blocks';
import {
  clockAt,
  type Decoder,
  ID,
  pressureAt,
  rotationAt,
  type Setup,
  threeAt,
  velocityCounts,
} from './classic-layout';
import {
  DECIBELS_PER_COUNT,
  LEAST_VECTOR_SNR,
  leastVectorCorrelation,
  type Ping,
  type UntimedPing,
} from './ping';

/** s. The first stamp of a burst comes up to a second before its first sample. A greater jump is a real one. */
const STAMP_SLACK = 1.5;
/** Samples that may wait for a stamp. */
const LONGEST_RUN = 4096;

/**
 * A Vector's samples carry a counter but no time. Once a second a system block gives the time of the next one.
 * So an unbroken run of samples is dated by the stamp before it or, where that was lost, by the one after it.
 */
export class VectorDecoder implements Decoder {
  private readonly rate: number;
  private rotation: Rotation = UNKNOWN_ROTATION;
  private counts: number;
  private noise = [0, 0, 0];
  private run: UntimedPing[] = [];
  private counter = 0;
  /** The time of the run's first sample is `origin` + `given`/rate. NaN where it is not known. */
  private origin = NaN;
  private given = 0;

  constructor(private readonly setup: Setup) {
    this.rate = 512 / setup.user.readUInt16LE(16);
    this.counts = velocityCounts(setup, 0);
  }

  read({ bytes, followsDamage }: Block, pings: Ping[]): void {
    const id = bytes[1];
    if (followsDamage || id === ID.vectorHeader) this.finish(pings);
    if (id === ID.vectorHeader) this.noise = [...bytes.subarray(12, 15)];
    else if (id === ID.vectorSystem) {
      this.stamp(clockAt(bytes, 4), pings);
      this.rotation = rotationAt(this.setup, bytes, 14, bytes[23]);
      this.counts = velocityCounts(this.setup, bytes[23]);
    } else if (id === ID.vectorSample) {
      // Whole blocks are missing where the counter jumps.
      if (((bytes[3] - this.counter) & 255) > 1 && this.given + this.run.length > 0) this.finish(pings);
      this.counter = bytes[3];
      if (this.run.push(this.sampleOf(bytes)) === LONGEST_RUN) this.give(pings);
    }
  }

  finish(pings: Ping[]): void {
    this.give(pings);
    [this.origin, this.given] = [NaN, 0];
  }

  private stamp(time: number, pings: Ping[]): void {
    const { origin, given, rate, run } = this;
    const backwards = time - run.length / rate;
    const isSteady = Math.abs(backwards - origin - given / rate) < STAMP_SLACK;
    // Only the first stamp of a series is loose, and the second then puts it right.
    if (Number.isNaN(origin) || (isSteady && given === 0)) [this.origin, this.given] = [backwards, 0];
    this.give(pings);
    if (!isSteady) [this.origin, this.given] = [time, 0];
  }

  private give(pings: Ping[]): void {
    const { origin, rate } = this;
    for (const ping of this.run.splice(0)) {
      const time = origin + this.given++ / rate;
      if (!Number.isNaN(time)) pings.push(Object.assign(ping, { time }));
    }
  }

  private sampleOf(bytes: Buffer): UntimedPing {
    const { rate, rotation, noise } = this;
    let isWeak = Math.min(bytes[19], bytes[20], bytes[21]) < leastVectorCorrelation(rate);
    for (let beam = 0; beam < 3; beam++) {
      isWeak ||= (bytes[16 + beam] - noise[beam]) * DECIBELS_PER_COUNT < LEAST_VECTOR_SNR;
    }
    return {
      rate,
      pressure: pressureAt(bytes, 4),
      velocity: threeAt(bytes, 10, 2, this.counts),
      rotation,
      isWeak,
    };
  }
}
