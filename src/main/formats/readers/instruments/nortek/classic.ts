import { InputError } from '@core/errors';
import type { InstrumentReader } from '../../segment';
import { type InputFile, once, type ReadHooks } from '../../table';
import { type Block, soundBlocks } from './blocks';
import {
  axesOf,
  CLASSIC_FRAMING,
  type Decoder,
  hasCompass,
  hasPressure,
  ID,
  serialOf,
  type Setup,
} from './classic-layout';
import { attitudeOf, modelOf, nortekFile } from './nortek-file';
import type { Ping, PingBatch } from './ping';
import { ProfileDecoder, profileRate } from './profiles';
import { VectorDecoder } from './vector';
import { isAwac, WaveDecoder } from './wave-bursts';

/** The sync byte, id and size of the first two blocks, and where the second starts. */
const [HARDWARE_MARK, HEAD_MARK, HEAD_AT] = ['a5051800', 'a5047000', 48];
const SETUP_PARTS = new Map<number, keyof Setup>([
  [ID.hardware, 'hardware'],
  [ID.head, 'head'],
  [ID.user, 'user'],
]);

type NewDecoder = (setup: Setup, warn: ReadHooks['warn']) => Decoder;

/** The recorder files of the Vector (.vec), Aquadopp (.prf, .aqd) and AWAC (.wpr). */
export const nortekClassicReader: InstrumentReader = {
  recognizes: ({ head }) =>
    head.toString('hex', 0, 4) === HARDWARE_MARK || head.toString('hex', HEAD_AT, HEAD_AT + 4) === HEAD_MARK,
  async open(file, options, warn) {
    const { name } = file;
    const blocks = await firstBlocks(file);
    const [hardware, head, user] = [...SETUP_PARTS.keys()].map(
      (id) => blocks.find(({ bytes }) => bytes[1] === id)?.bytes,
    );
    if (!hardware || !head || !user) {
      throw new InputError(
        `${name} is a Nortek file whose configuration is damaged or cut short, and without it the samples have no rate or axes.`,
      );
    }
    const setup = { hardware, head, user };
    if (!hasPressure(setup)) {
      throw new InputError(
        `${name} is from an instrument with no pressure sensor, and velocities alone show no waves.`,
      );
    }
    const [kind, newDecoder] = kindOf(name, setup, blocks);
    const instrument = modelOf(serialOf(setup));
    return nortekFile(
      {
        name,
        format: `Nortek ${instrument.model} (${kind})`,
        instrument,
        hasVelocity: true,
        attitude: attitudeOf(axesOf(setup), hasCompass(setup)),
        mayHaveEcho: kind === 'wave bursts' && isAwac(setup),
        pings: (warnOfFaults) => pingsOf(file, setup, newDecoder, warnOfFaults),
      },
      options,
      warn,
    );
  },
};

async function firstBlocks(file: InputFile): Promise<Block[]> {
  for await (const { blocks } of soundBlocks(file, CLASSIC_FRAMING, () => {})) return blocks;
  return [];
}

function kindOf(name: string, setup: Setup, blocks: Block[]): [string, NewDecoder] {
  const has = (id: number): boolean => blocks.some(({ bytes }) => bytes[1] === id);
  if (has(ID.vectorSample) || serialOf(setup).startsWith('VEC')) {
    if (setup.user.readUInt16LE(16) === 0) throw new InputError(`${name} states no sampling rate.`);
    return ['samples', (own) => new VectorDecoder(own)];
  }
  const isWaveMode = (setup.user[58] & 2) !== 0 && !has(ID.pointVelocity) && !has(ID.hrProfile);
  if (isWaveMode || has(ID.waveHeader)) return ['wave bursts', (own, warn) => new WaveDecoder(own, warn)];
  const rate = profileRate(name, blocks);
  return ['profiles', (own) => new ProfileDecoder(own, rate)];
}

async function* pingsOf(
  file: InputFile,
  first: Setup,
  newDecoder: NewDecoder,
  warn: ReadHooks['warn'],
): AsyncIterable<PingBatch> {
  const warnOnce = once((fault) => warn(`${file.name}: ${fault}`));
  let setup = first;
  let decoder = newDecoder(setup, warnOnce);
  for await (const { blocks, progress } of soundBlocks(file, CLASSIC_FRAMING, warn)) {
    const pings: Ping[] = [];
    for (const block of blocks) {
      const part = SETUP_PARTS.get(block.bytes[1]);
      if (!part) {
        decoder.read(block, pings);
        continue;
      }
      // Files that were joined hold several deployments.
      decoder.finish(pings);
      setup = { ...setup, [part]: block.bytes };
      decoder = newDecoder(setup, warnOnce);
    }
    if (progress === 1) decoder.finish(pings);
    yield { pings, progress };
  }
}
