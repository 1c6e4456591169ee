// The blocks of the Vector, Aquadopp and AWAC, by Nortek's System Integrator Manual. Offsets are from the sync byte.
import { dayStart } from '@core/text/parse-time';
import { AXES, type Rotation, rotationOf } from './axes';
import { type Block, checksumOf, type Framing } from './blocks';
import type { Ping } from './ping';

export const ID = {
  user: 0x00,
  pointVelocity: 0x01,
  head: 0x04,
  hardware: 0x05,
  vectorSample: 0x10,
  vectorSystem: 0x11,
  vectorHeader: 0x12,
  awacProfile: 0x20,
  profile: 0x21,
  hrProfile: 0x2a,
  waveSample: 0x30,
  waveHeader: 0x31,
  buoyWaveSample: 0x36,
} as const;

export const SAMPLE_BYTES = 24;
/** The least size of each block that is read. */
const SIZES = new Map<number, number>([
  [ID.user, 512],
  [ID.pointVelocity, 42],
  [ID.head, 224],
  [ID.hardware, 48],
  [ID.vectorSample, SAMPLE_BYTES],
  [ID.vectorSystem, 28],
  [ID.vectorHeader, 42],
  [ID.awacProfile, 128],
  [ID.profile, 40],
  [ID.hrProfile, 60],
  [ID.waveSample, SAMPLE_BYTES],
  [ID.waveHeader, 60],
  [ID.buoyWaveSample, SAMPLE_BYTES],
]);
/** No block that is read is larger, and trying larger ones at each byte of damage would be slow. */
const LARGEST_BYTES = 4096;

export const CLASSIC_FRAMING: Framing = {
  sizeAt(bytes, at, isLost) {
    const id = bytes[at + 1];
    if (id === ID.vectorSample || id === ID.buoyWaveSample) return SAMPLE_BYTES;
    const size = 2 * bytes.readUInt16LE(at + 2);
    const isUnlikely = isLost && (!SIZES.has(id) || size > LARGEST_BYTES);
    return isUnlikely || size < (SIZES.get(id) ?? 6) ? 0 : size;
  },
  isSound: (block) => checksumOf(block, 0, block.length - 2) === block.readUInt16LE(block.length - 2),
};

/** The three blocks of configuration that start each deployment. */
export interface Setup {
  hardware: Buffer;
  head: Buffer;
  user: Buffer;
}

/** Turns one kind of instrument's blocks into samples. */
export interface Decoder {
  read(block: Block, pings: Ping[]): void;
  /** The deployment or the file has ended. */
  finish(pings: Ping[]): void;
}

export const hasPressure = ({ head }: Setup): boolean => (head[4] & 1) !== 0;
export const hasCompass = ({ head }: Setup): boolean => (head[4] & 2) !== 0;
/** "VEC 9062" */
export const serialOf = ({ hardware }: Setup): string => hardware.toString('latin1', 4, 12);
export const axesOf = ({ user }: Setup): (typeof AXES)[number] | undefined => AXES[user.readUInt16LE(32)];

/** Six bytes of binary-coded decimals: minute, second, day, hour, year, month. NaN for no date. */
export function clockAt(bytes: Buffer, at: number): number {
  const [minute, second, day, hour, year, month] = Array.from(
    bytes.subarray(at, at + 6),
    (byte) => 10 * (byte >> 4) + (byte & 15),
  );
  return (dayStart(year, month, day) ?? NaN) + 3600 * hour + 60 * minute + second;
}

/** From heading, pitch and roll in tenths of a degree, and the status byte. */
export function rotationAt(
  setup: Setup,
  bytes: Buffer,
  at: number,
  status: number,
  axes = axesOf(setup),
): Rotation {
  const [heading, pitch, roll] = threeAt(bytes, at, 2, 10);
  const matrix = axes === 'beam' ? [0, 1, 2].map((row) => threeAt(setup.head, 30 + 6 * row, 2, 4096)) : null;
  return rotationOf(axes, matrix, { heading, pitch, roll, isDown: (status & 1) !== 0 });
}

/** Counts in 1 m/s. The lowest velocity ranges are written in 0.1 mm/s. */
export function velocityCounts({ user }: Setup, status: number): number {
  return status & 2 || user[58] & 16 ? 10_000 : 1000;
}

/** Three signed words `stride` bytes apart, of which `counts` make one unit. */
export function threeAt(bytes: Buffer, at: number, stride: number, counts: number): number[] {
  return [
    bytes.readInt16LE(at) / counts,
    bytes.readInt16LE(at + stride) / counts,
    bytes.readInt16LE(at + 2 * stride) / counts,
  ];
}

/** dbar, from a high byte and the word two bytes after it. */
export function pressureAt(bytes: Buffer, at: number): number {
  return (65_536 * bytes[at] + bytes.readUInt16LE(at + 2)) / 1000;
}
