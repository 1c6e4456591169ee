import { formatDate } from '../../text/dates';
import type { Rotation } from './axes';
import type { Block } from './blocks';
import {
  axesOf,
  clockAt,
  type Decoder,
  ID,
  rotationAt,
  SAMPLE_BYTES,
  serialOf,
  type Setup,
  threeAt,
} from './classic-layout';
import { DECIBELS_PER_COUNT, LEAST_PROFILER_SNR, type Ping, type UntimedPing } from './ping';
import { isProfile } from './profiles';

/** The 400 kHz AWAC waits longer for its echoes. */
const [SLOW_KILOHERTZ, SLOW_RATE] = [400, 0.75];

export const isAwac = (setup: Setup): boolean => serialOf(setup).startsWith('WPR');

interface Burst {
  start: number;
  /** The samples that its header promises. */
  length: number;
  noise: number[];
  rotation: Rotation;
  enuRotation: Rotation;
  /** Unbroken runs of samples, each with the number that the damaged bytes before it could have held. */
  runs: { lost: number; pings: UntimedPing[] }[];
  found: number;
  /** More samples followed than it can hold, so a header has been lost. */
  isOverfull: boolean;
}

/**
 * The wave bursts of an AWAC or an Aquadopp profiler. Their samples have no time or counter, so those after
 * damage are kept only where the burst's stated length confirms their place.
 */
export class WaveDecoder implements Decoder {
  private readonly rate: number;
  private burst: Burst | null = null;
  private status = 0;
  /** Where the last sample stood in the file, and the bytes from one to the next. */
  private position = 0;
  private stride = SAMPLE_BYTES;
  private isBroken = false;

  constructor(
    private readonly setup: Setup,
    private readonly warn: (fault: string) => void,
  ) {
    this.rate = setup.head.readUInt16LE(6) === SLOW_KILOHERTZ ? SLOW_RATE : 1 + (setup.user[436] & 1);
  }

  read(block: Block, pings: Ping[]): void {
    const { bytes, position } = block;
    this.isBroken ||= block.followsDamage;
    if (bytes[1] === ID.waveHeader) {
      this.finish(pings, clockAt(bytes, 4));
      this.burst = this.burstOf(bytes);
      [this.position, this.isBroken] = [position + bytes.length - this.stride, false];
    } else if (isProfile(block)) {
      // Profiles are taken only between bursts.
      this.finish(pings, clockAt(bytes, 4));
      this.status = bytes[25];
    } else if (bytes[1] === ID.waveSample || bytes[1] === ID.buoyWaveSample) {
      const { burst } = this;
      if (!burst || burst.found === burst.length) {
        if (burst) burst.isOverfull = true;
        return this.warn(
          'samples of a wave burst have lost their header, and with it their time. They are left out.',
        );
      }
      if (this.isBroken) burst.runs.push({ lost: (position - this.position) / this.stride - 1, pings: [] });
      else if (burst.found > 0) this.stride = position - this.position;
      burst.runs.at(-1)!.pings.push(this.sampleOf(bytes, burst));
      burst.found++;
      [this.position, this.isBroken] = [position, false];
    }
  }

  /** `nextTime` is that of the block which shows that the burst has ended. */
  finish(pings: Ping[], nextTime = NaN): void {
    const { burst, rate } = this;
    this.burst = null;
    if (!burst || Number.isNaN(burst.start)) return;
    const { start, runs } = burst;
    const gaps = this.gapsOf(burst, nextTime);
    if (gaps.length < runs.length) {
      this.warn(
        `the burst of ${formatDate(start)} is read only up to its damage, as the later samples cannot be dated.`,
      );
    }
    let index = 0;
    gaps.forEach((gap, run) => {
      index += gap;
      for (const ping of runs[run].pings) pings.push(Object.assign(ping, { time: start + index++ / rate }));
    });
  }

  /** The samples lost before each run, for the runs whose place is sure. */
  private gapsOf({ start, length, found, runs, isOverfull }: Burst, nextTime: number): number[] {
    const missing = length - found;
    const byBytes = runs.map(({ lost }) => lost);
    const isWhole = byBytes.every((lost) => Number.isInteger(lost) && lost >= 0);
    if (isWhole && byBytes.reduce((sum, lost) => sum + lost) === missing) return byBytes;
    // Bytes were dropped or added. In one place only, and with no later burst's samples mixed in, the length tells.
    const interval = Math.max(this.setup.user.readUInt32LE(54), length / this.rate);
    const isLast = Number.isNaN(nextTime) && missing === 0;
    const isOwnEnd = !this.isBroken && !isOverfull && (isLast || nextTime - start <= interval + 1);
    return runs.length === 2 && isOwnEnd ? [0, missing] : [0];
  }

  private burstOf(bytes: Buffer): Burst {
    const { setup, status } = this;
    return {
      start: clockAt(bytes, 4),
      length: bytes.readUInt16LE(10),
      noise: [...bytes.subarray(32, 35)],
      // An AWAC keeps its wave cells along the beams, whatever the axes of its profiles.
      rotation: rotationAt(setup, bytes, 18, status, isAwac(setup) ? 'beam' : axesOf(setup)),
      enuRotation: rotationAt(setup, bytes, 18, status, 'enu'),
      runs: [{ lost: 0, pings: [] }],
      found: 0,
      isOverfull: false,
    };
  }

  private sampleOf(bytes: Buffer, { noise, rotation, enuRotation }: Burst): UntimedPing {
    return {
      rate: this.rate,
      pressure: bytes.readUInt16LE(4) / 1000,
      echoes: [bytes.readUInt16LE(6) / 1000, bytes.readUInt16LE(16) / 1000],
      velocity: threeAt(bytes, 10, 2, 1000),
      rotation: bytes[1] === ID.buoyWaveSample ? enuRotation : rotation,
      isWeak: noise.some(
        (level, beam) => (bytes[18 + beam] - level) * DECIBELS_PER_COUNT < LEAST_PROFILER_SNR,
      ),
    };
  }
}
