import type { PeakSea } from '@core/beach/energy-balance';
import { compareHeights, type HeightSample } from '@core/record/heights/compare';
import { describeJoint } from '@core/record/joint/describe';
import type { WaveList } from '@core/distributions/wave-list';
import { type DeepSeaChoice, transformDeepSea } from '@core/beach/joint/transform';
import { type Beach, transformGaugeWaves } from '@core/beach/joint/transform-gauge';
import { seaAndSwellOf } from '@core/record/sea-and-swell';
import { shortWavesOf } from '@core/record/short-waves';
import type { SpectralParameters } from '@core/record/spectral';
import { runEnsemble } from '@core/synthesis/ensemble';
import { type LongCase, runLongCase } from '@core/synthesis/long-cases';
import { synthesizeSea } from '@core/synthesis/random-sea';
import type { Sea } from '@core/synthesis/sea';
import { previewSea } from '@core/synthesis/sea-preview';
import type { RecordTask } from './record-tasks';

export const statisticsTasks = {
  shortWaves: ({ record, settings }: RecordTask) => shortWavesOf(record, settings),
  compareHeights: ({ samples, duration }: { samples: HeightSample[]; duration: number }) =>
    compareHeights(samples, duration),
  seaAndSwell: ({
    record,
    settings,
    depth,
    divide,
  }: RecordTask & { depth: number | null; divide: number | null }) =>
    seaAndSwellOf(record, settings, depth, divide),

  synthesizeSea,
  previewSea,
  runEnsemble: ({ sea, runs }: { sea: Sea; runs: number }) => runEnsemble(sea, runs),
  runLongCase: ({ longCase, seed, runs }: { longCase: LongCase; seed: number; runs: number }) =>
    runLongCase(longCase, seed, runs),

  describeJoint: ({ waves, spectral }: { waves: WaveList; spectral: SpectralParameters }) =>
    describeJoint(waves, { spectral }),
  transformDeepSea: ({
    sea,
    slope,
    relativeDepth,
  }: {
    sea: DeepSeaChoice;
    slope: number;
    relativeDepth: number | null;
  }) => transformDeepSea(sea, slope, relativeDepth),
  transformGaugeWaves: ({ waves, beach, sea }: { waves: WaveList; beach: Beach; sea: PeakSea }) =>
    transformGaugeWaves(waves, beach, sea),
};
