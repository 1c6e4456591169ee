/** The split, floor and Welch segment for a sea, where the user has set no split. */
import { fftOfReal } from '../numeric/fft';
import { withScratch } from '../numeric/scratch';
import { detrend } from '../numeric/trend';
import { prepareRecord } from './prepare';
import { pressureHead } from './pressure';
import { significant } from './quality/flag';
import type { RawRecord } from './raw-record';
import { type AnalysisSettings, DEFAULT_SETTINGS } from './settings';
import { SpectrumLook } from './spectrum-look';
import { LOWEST_SPLIT_RATIO, peakCutBy, seaPeakOf } from './split-checks';
import { surfaceFilters } from './surface';

export const BAND_SETTINGS = ['split', 'floor', 'segmentDuration'] as const;
export type Bands = Pick<AnalysisSettings, (typeof BAND_SETTINGS)[number]>;

export interface BandChoice extends Bands {
  /** A sentence. */
  why: string;
}

const { split: USUAL_SPLIT, floor: USUAL_FLOOR, segmentDuration: USUAL_SEGMENT } = DEFAULT_SETTINGS;

/** s. From this peak period up, the usual split cuts a swell whatever its LFW. */
const LONG_SWELL = 18;
/** s. Only a flume has waves this short on a logger of FAST_RATE, and any short waves on one above FLUME_RATE (Hz). */
const FLUME_PERIOD = 2.2;
const FAST_RATE = 5;
const FLUME_RATE = 10;
/** Shares of the variance below half the peak frequency. Above this one, a gauge may be in the surf zone or under swell. */
const CLEAR_LOW_SHARE = 0.15;
/** Above these, a slow peak may be one of the LFW, and a fast one the ripples on a longer sea. */
const SWELL_LOW_SHARE = 0.35;
const SURF_LOW_SHARE = 0.6;
/** LFW run on through the split when their densities on its two sides are within this factor. */
const EVEN_DENSITY = 4;
/** A chosen split is one of these times a power of ten (Renard's R20), so that like seas get the same bands. */
const STEPS = [1, 1.1, 1.25, 1.4, 1.6, 1.8, 2, 2.2, 2.5, 2.8, 3.2, 3.6, 4, 4.5, 5, 5.6, 6.3, 7.1, 8, 9, 10];

interface SeaView {
  /** Hz */
  peak: number;
  lowShare: number;
  /** The usual split does not suit it. */
  isOutside: boolean;
}

/**
 * One choice for the records of a term, which come with the likeliest to see the incoming sea first. A calm spell in a
 * `deployment` keeps the usual bands, so that its LFW can be compared with the other terms'. `names` are for the sentence.
 */
export function chooseBands(records: RawRecord[], names: string[] = [], isDeployment = false): BandChoice {
  let best: (SeaView & { index: number }) | null = null;
  for (const [index, record] of records.entries()) {
    const view = withScratch(() => checkedView(record, isDeployment), record.samples.length);
    if (view && view.lowShare < (best?.lowShare ?? Infinity)) best = { ...view, index };
    if (best && best.lowShare < CLEAR_LOW_SHARE) break;
  }
  const usual = { split: USUAL_SPLIT, floor: USUAL_FLOOR, segmentDuration: USUAL_SEGMENT };
  if (!best) return { ...usual, why: 'No peak of the sea stands out, so the usual bands are kept.' };
  const sea = `the ${significant(1 / best.peak)} s waves${names[best.index] ? ` at ${names[best.index]}` : ''}`;
  if (!best.isOutside) {
    const isCalm = USUAL_SPLIT < LOWEST_SPLIT_RATIO * best.peak;
    return {
      ...usual,
      why: isCalm
        ? `The usual bands are kept: ${sea} are taken for a calm in the field.`
        : `The usual bands suit ${sea}.`,
    };
  }
  const split = nearestStep(best.peak / 2);
  return {
    split,
    floor: significant((split * USUAL_FLOOR) / USUAL_SPLIT, 3),
    segmentDuration: significant((USUAL_SEGMENT * USUAL_SPLIT) / split),
    why: `The usual ${USUAL_SPLIT} Hz does not suit ${sea}, so the split is half their frequency.`,
  };
}

/** What is left of a choice beside the settings that the user gave. */
export function bandsInForce(given: Partial<AnalysisSettings>, choice: BandChoice): BandChoice {
  const { floor = choice.floor, segmentDuration = choice.segmentDuration } = given;
  if (floor < choice.split) return { ...choice, floor, segmentDuration };
  const why = `The sea calls for a split of ${choice.split} Hz, but the floor is set above that, so the usual split is kept.`;
  return { split: USUAL_SPLIT, floor, segmentDuration, why };
}

/** Faults can look like another sea, but seldom like an ordinary one. So only a record that is not plainly that is screened. */
function checkedView(record: RawRecord, isDeployment: boolean): SeaView | null {
  const { samples, pressure, airPressure, rate, trims } = record;
  if (!trims?.length) {
    const metres = pressure ? pressureHead(samples, pressure, airPressure) : samples;
    const view = viewOf(new SpectrumLook([fftOfReal(detrend(metres))], rate), record, isDeployment);
    if (
      view &&
      !view.isOutside &&
      view.lowShare < CLEAR_LOW_SHARE &&
      USUAL_SPLIT >= LOWEST_SPLIT_RATIO * view.peak
    )
      return view;
  }
  const prepared = prepareRecord(record, DEFAULT_SETTINGS);
  if (!prepared.series) return null;
  const transforms = surfaceFilters(prepared, rate).map(({ transform }) => transform);
  const view = viewOf(new SpectrumLook(transforms, rate), record, isDeployment);
  // The smaller transients pass the screen, and a GPS buoy's look like long swell.
  const hasTransients =
    record.instrument?.filter === 'spotter' ||
    prepared.quality.flags.some(({ code }) => code === 'transient');
  return view?.isOutside && hasTransients && view.peak < 2 * USUAL_SPLIT ? null : view;
}

function viewOf(look: SpectrumLook, record: RawRecord, isDeployment: boolean): SeaView | null {
  const cut = peakCutBy(look, USUAL_SPLIT);
  const peak = cut ?? seaPeakOf(look);
  if (peak === null) return null;
  const lowShare = look.variance(peak / 20, peak / 2) / look.variance(peak / 20);
  const isSlow = (cut !== null || 1 / peak >= LONG_SWELL) && lowShare < SWELL_LOW_SHARE;
  const isFast =
    USUAL_SPLIT < LOWEST_SPLIT_RATIO * peak && !isDeployment && isSmallScale(look, record, peak, lowShare);
  return { peak, lowShare, isOutside: isSlow || isFast };
}

/** Short waves are a flume's or a pond's, or else a calm in the field, where what lies below them is swell. */
function isSmallScale(
  look: SpectrumLook,
  { pressure, instrument }: RawRecord,
  peak: number,
  lowShare: number,
): boolean {
  if (1 / peak < FLUME_PERIOD && look.rate >= FAST_RATE) return lowShare < SURF_LOW_SHARE;
  const across =
    look.density(USUAL_SPLIT, 0.4 * peak) / look.density(peak / 20, Math.max(USUAL_SPLIT, peak / 10));
  const isEven = across < EVEN_DENSITY && across > 1 / EVEN_DENSITY;
  return (
    lowShare < CLEAR_LOW_SHARE && (look.rate > FLUME_RATE || (isEven && !pressure && !instrument?.isBuoy))
  );
}

function nearestStep(frequency: number): number {
  const power = 10 ** Math.floor(Math.log10(frequency));
  const distance = (step: number): number => Math.abs(Math.log((step * power) / frequency));
  return significant(
    power * STEPS.reduce((best, step) => (distance(step) < distance(best) ? step : best)),
    3,
  );
}
