import { InputError } from '@core/errors';
import { median } from '@core/numeric/statistics';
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
import type { Ping } from './ping';

/** Where the velocities begin in each kind of profile. */
const FIRST_VELOCITY = new Map<number, number>([
  [ID.pointVelocity, 30],
  [ID.profile, 30],
  [ID.hrProfile, 54],
  [ID.awacProfile, 118],
]);
/** s between profiles, beyond which they are mean currents and show no waves. */
const LONGEST_INTERVAL = 2;
/** %. Out of the water an HR's weakest beam reads about 13. Above this its noise grows, but brings no bias. */
const LEAST_HR_CORRELATION = 20;

export const isProfile = ({ bytes }: Block): boolean => FIRST_VELOCITY.has(bytes[1]);

/** Pressure, and the velocity of the cell nearest the head, from profiles taken fast enough to follow the waves. */
export class ProfileDecoder implements Decoder {
  constructor(
    private readonly setup: Setup,
    private readonly rate: number,
  ) {}

  read(block: Block, pings: Ping[]): void {
    const { bytes } = block;
    const time = isProfile(block) ? timeOf(bytes) : NaN;
    if (Number.isNaN(time)) return;
    const { setup, rate } = this;
    const [id, status] = [bytes[1], bytes[25]];
    const isHr = id === ID.hrProfile;
    const beams = isHr ? bytes[34] : setup.user.readUInt16LE(18);
    const cells = isHr ? bytes[35] : id === ID.pointVelocity ? 1 : setup.user.readUInt16LE(34);
    const first = FIRST_VELOCITY.get(id)!;
    const hasVelocity = beams >= 3 && cells > 0 && first + 3 * beams * cells <= bytes.length;
    const correlation = (beam: number): number => bytes[first + (3 * beams + beam) * cells];
    pings.push({
      time,
      rate,
      pressure: pressureAt(bytes, 24),
      velocity: hasVelocity ? threeAt(bytes, first, 2 * cells, velocityCounts(setup, status)) : [],
      rotation: rotationAt(setup, bytes, 18, status),
      isWeak: isHr && [0, 1, 2].some((beam) => correlation(beam) < LEAST_HR_CORRELATION),
    });
  }

  finish(): void {}
}

function timeOf(bytes: Buffer): number {
  return clockAt(bytes, 4) + (bytes[1] === ID.hrProfile ? bytes.readUInt16LE(10) / 1000 : 0);
}

/** Hz, from the stamps of the file's first profiles. */
export function profileRate(name: string, blocks: Block[]): number {
  const times = blocks.filter(isProfile).map(({ bytes }) => timeOf(bytes));
  const interval = median(times.slice(1).map((time, i) => time - times[i]));
  if (!(interval > 0)) throw new InputError(`${name} holds no wave bursts, and no series of profiles.`);
  if (interval > LONGEST_INTERVAL) {
    throw new InputError(`${name} holds mean currents, ${interval} s apart, and no wave bursts.`);
  }
  // The stamps are rounded to milliseconds, and the fast rates are whole numbers.
  return interval < 1 ? Math.round(1 / interval) : 1 / interval;
}
