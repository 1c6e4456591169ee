import { InputError } from '../../errors';
import { binCentres, densityHistogram } from '../../numeric/histogram';
import { DEFAULT_DURATION, HEIGHT_LIMITS } from '../../distributions/heights/limits';
import { requireWithin } from '../../numeric/limits';
import { mean, rootMeanSquare } from '../../numeric/statistics';
import { partitionSpectrum } from '../partition';
import type { ShortWaves } from '../short-waves';
import { MIN_WAVES } from '../waves';
import { compareAverages, type ComparedAverages } from '../../distributions/heights/averages';
import { BATTJES_SLOPES } from '../../distributions/heights/battjes-groenendijk';
import { heightCautions } from './cautions';
import { modifiedRayleigh, rayleigh, shapeParameter, twoWave } from '../../distributions/heights/laws';
import {
  binned,
  type HeightModel,
  type HeightModelId,
  highestWave,
  type HighestWave,
  mixture,
  type ModelCurves,
  modelCurves,
} from '../../distributions/heights/model';
import { PREDICTIONS, type Site } from '../../distributions/heights/record-models';
import { largestGap, plottedRanks, rootMeanQuad, sampleAverages } from '../../distributions/heights/sample';

export interface HeightSample {
  /** Names the record in a message. */
  name: string;
  waves: ShortWaves;
  site: Site;
}

export type RankedModel = ModelCurves & ComparedAverages & { largestGap: number; hMax: HighestWave };

export interface HeightComparison {
  /** Of every height here. In a pool, each record's heights are divided by its own Hrms. */
  unit: 'm' | 'Hrms';
  records: number;
  count: number;
  hRms: number;
  hRmq: number;
  /** Null for regular waves. */
  alpha: number | null;
  /** H(1/1), H(1/3), H(1/10) and H(1/100). Null with too few waves. */
  averages: (number | null)[];
  hMax: number;
  /** h, and the number of waves in that time, for the models' `hMax`. */
  duration: number;
  wavesInDuration: number;
  /** Of a single record. */
  site: Site | null;
  /** By misfit, the best first. */
  models: RankedModel[];
  /** Why a model is missing. */
  reasons: Partial<Record<HeightModelId, string>>;
  histogram: { height: number[]; density: number[] };
  exceedance: { height: number[]; probability: number[] };
  warnings: string[];
}

/** WMO (1998), §1.3.4. */
const ADVISED_WAVES = 200;
/** % by which a measured H(1/100) above Rayleigh's is worth a warning. */
const NOTABLE_EXCESS = 10;
const MAX_BINS = 200;

/** The heights of one record, or of a pool, against each law. The duration is in h. */
export function compareHeights(samples: HeightSample[], duration = DEFAULT_DURATION): HeightComparison {
  requireWithin(HEIGHT_LIMITS, { duration });
  const short = samples.find(({ waves }) => waves.heights.length < MIN_WAVES);
  if (short) throw new InputError(`${short.name} holds fewer than ${MIN_WAVES} waves.`);
  if (samples.length === 0) throw new InputError('The selection holds no usable record.');
  const isPool = samples.length > 1;
  const units = samples.map(({ waves }) => (isPool ? rootMeanSquare(waves.heights) : 1));
  const heights = Float64Array.from(
    samples.flatMap(({ waves }, i) => Array.from(waves.heights, (height) => height / units[i])),
  ).sort();
  const [count, hRms, hRmq, hMax] = [
    heights.length,
    rootMeanSquare(heights),
    rootMeanQuad(heights),
    heights.at(-1)!,
  ];
  const alpha = shapeParameter(hRms, hRmq);
  const averages = sampleAverages(heights);
  const recorded = samples.reduce((sum, { waves }) => sum + mean(waves.periods) * waves.periods.length, 0);
  const wavesInDuration = Math.round((3600 * duration * count) / recorded);
  if (wavesInDuration < 2)
    throw new InputError(`${duration} h hold fewer than 2 of these waves. Give a longer duration.`);

  const width = Math.max(hMax / MAX_BINS, hRms * (count < 2000 ? 0.2 : 0.1));
  const { predicted, reasons } = predict(samples, units);
  if (alpha === null) reasons.modifiedRayleigh = 'The waves are all of one height.';
  const models = [
    rayleigh(hRms),
    ...(alpha === null ? [] : [modifiedRayleigh(hRms, alpha)]),
    twoWave(hRms),
    // Each record of a pool brings a spike or a step of its own, narrower than the histogram can show.
    ...predicted.map((law) => (isPool ? binned(law, width) : law)),
  ]
    .map((law) => ({
      ...compareAverages(averages, law),
      largestGap: largestGap(heights, law),
      hMax: highestWave(law, wavesInDuration),
      ...modelCurves(law, hMax),
    }))
    .sort((a, b) => a.misfit - b.misfit);

  const bins = Math.floor(hMax / width) + 1;
  const ranks = plottedRanks(count);
  return {
    unit: isPool ? 'Hrms' : 'm',
    records: samples.length,
    count,
    hRms,
    hRmq,
    alpha,
    averages,
    hMax,
    duration,
    wavesInDuration,
    site: isPool ? null : samples[0].site,
    models,
    reasons,
    histogram: { height: binCentres(width, bins), density: densityHistogram(heights, width, bins) },
    exceedance: {
      height: ranks.map(({ rank }) => heights[rank]),
      probability: ranks.map(({ probability }) => probability),
    },
    warnings: warningsFor(samples, count, models),
  };
}

/** A pool's prediction is the mixture of its records', so it exists only if all of theirs do. */
function predict(
  samples: HeightSample[],
  units: number[],
): { predicted: HeightModel[]; reasons: HeightComparison['reasons'] } {
  const reasons: HeightComparison['reasons'] = {};
  const predicted = PREDICTIONS.flatMap(({ id, of }) => {
    if (id === 'dally' && samples.every(({ site }) => site.depth === site.start?.depth)) {
      reasons[id] = 'It starts from the deepest gauge, which is this one.';
      return [];
    }
    const parts = [];
    for (const [i, { name, waves, site }] of samples.entries()) {
      try {
        parts.push({ model: of(waves.sigma, site), weight: waves.heights.length, unit: units[i] });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        reasons[id] = samples.length > 1 ? `${name}: ${error.message}` : error.message;
        return [];
      }
    }
    return [mixture(parts)];
  });
  return { predicted, reasons };
}

function warningsFor(samples: HeightSample[], count: number, models: RankedModel[]): string[] {
  const cautions = samples.flatMap(({ waves }) =>
    heightCautions({ ...partitionSpectrum(waves.spectrum), spectralLines: waves.spectralLines }),
  );
  const warnings =
    samples.length === 1
      ? cautions.map(({ message }) => message)
      : [...Map.groupBy(cautions, ({ summary }) => summary)].map(
          ([summary, { length }]) => `${length} of ${samples.length} records ${summary}`,
        );
  const excess = models.find(({ id }) => id === 'rayleigh')!.differences.at(-1) ?? 0;
  if (excess > NOTABLE_EXCESS)
    warnings.push(`The measured H(1/100) is ${excess.toFixed(0)} % above Rayleigh's.`);
  if (count < ADVISED_WAVES)
    warnings.push(`There are only ${count} waves. Steady statistics need ${ADVISED_WAVES}.`);
  const [gentlest, steepest] = BATTJES_SLOPES;
  const isUntested = samples.some(
    ({ site: { slope } }) => slope !== null && (slope < gentlest || slope > steepest),
  );
  if (isUntested && models.some(({ id }) => id === 'battjesGroenendijk')) {
    warnings.push(
      `The bed slope lies outside the 1:${1 / gentlest} to 1:${1 / steepest} that Battjes and Groenendijk tested.`,
    );
  }
  return warnings;
}
