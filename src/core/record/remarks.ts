/** What can be said of a record only once it has been analysed. */
import { fftOfReal } from '../numeric/fft';
import { detrend } from '../numeric/trend';
import type { RecordResult } from './analyze';
import { BUOY_LFW, type Decomposition } from './decompose';
import type { PreparedRecord } from './prepare';
import { percent, type QualityFlag } from './quality/flag';
import type { AnalysisSettings } from './settings';
import { SpectrumLook } from './spectrum-look';
import { splitRemarks } from './split-checks';
import { piecesOf } from './stretches';
import { unseenRemarks } from './unseen-waves';

/** Below this many samples a wave, sampled extremes fall visibly short of the true ones. */
const MIN_SAMPLES_PER_WAVE = 10;

/** All of the record's flags, and its advice. */
export function remarksOn(
  result: RecordResult,
  { series, stretches, correction, instrument, quality, dips = [] }: PreparedRecord,
  { filters }: Decomposition,
  rate: number,
  settings: AnalysisSettings,
): { flags: QualityFlag[]; advice: string[] } {
  const look = new SpectrumLook(
    filters.map(({ transform }) => transform),
    rate,
  );
  const remarks = [splitRemarks(look, settings, instrument?.filter === 'spotter')];
  if (correction) {
    const head = piecesOf(series!, stretches).map((piece) => fftOfReal(detrend(piece)));
    remarks.push(unseenRemarks(new SpectrumLook(head, rate), correction, result.spectral!.hm0));
  }
  return {
    flags: [
      ...quality.flags.map((each) => withUncertainty(each, result)),
      ...remarks.flatMap(({ flags }) => flags),
    ],
    advice: [
      ...samplingAdvice(result, rate, settings),
      ...remarks.flatMap(({ advice }) => advice),
      ...dips.slice(0, 1).map(dipAdvice),
      ...(instrument?.isBuoy ? [BUOY_LFW] : []),
    ],
  };
}

function withUncertainty(found: QualityFlag, { confidence: { hm0 }, spectral }: RecordResult): QualityFlag {
  if (found.code !== 'few-waves' || !hm0) return found;
  const share = percent((hm0.upper - hm0.lower) / 2 / spectral!.hm0);
  return { ...found, message: `${found.message} With 95 % confidence, Hm0 is known to about ±${share}.` };
}

function samplingAdvice(
  { zeroCrossing }: RecordResult,
  rate: number,
  { refineExtremes }: AnalysisSettings,
): string[] {
  const samples = (zeroCrossing?.tMean ?? Infinity) * rate;
  if (samples >= MIN_SAMPLES_PER_WAVE || refineExtremes) return [];
  return [
    `A wave has only ${samples.toFixed(1)} samples, so heights read low. Refining the extremes is advised.`,
  ];
}

function dipAdvice(time: number): string {
  return `The level dips deeply under high waves at ${Math.round(time)} s. It is kept as a bound long wave: trim it if the sensor moved.`;
}
