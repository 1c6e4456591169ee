/** The long-wave analyses that hold arrays, and so are computed on demand. */
import { stepFor } from '../../array/align';
import { seriesAt } from '../../array/analyze-array';
import { type LagMap, lagMapOf } from '../../array/lag-map';
import { envelopeOf } from '../../record/bands';
import { blockMeans } from '../../record/ends';
import { type RecordBispectrum, recordBispectrum } from '../../record/long-waves/record-bispectrum';
import { boundSeries } from '../../record/long-waves/long-waves';
import { surfaceBands } from '../../record/long-waves/surface-bands';
import { type AnalysisSettings, resolveSettings } from '../../record/settings';
import { isAvailable } from '../../unavailable';
import { isUsable } from '../rows';
import type { Analysis } from './analysis';
import { arrayInputs, arrayOf, type ArrayParameters, toShoreline } from './array-site';
import { type LongWaveParameters, longWaveParameters } from './long-waves';
import { surfaceInputs } from './record';
import { surfaceInput } from './record-input';

/** In a period of the split. */
const DRAWN_SAMPLES = 16;

export interface BoundSeries {
  /** s from the record's first sample, and Hz. */
  start: number;
  rate: number;
  /** m. The envelope is that of the short waves. */
  arrays: Record<'lfw' | 'bound' | 'envelope', Float64Array>;
}

export const boundSeriesAnalysis: Analysis<LongWaveParameters, BoundSeries> = {
  name: 'boundSeries',
  activity: 'Computing the bound wave',
  revision: 3,
  scope: 'record',
  isOnDemand: true,
  gather([row]) {
    const parameters = longWaveParameters(row);
    return isAvailable(parameters) ? { records: [surfaceInput(row.record)], parameters } : null;
  },
  compute([record], { settings: given, sea }) {
    const settings = resolveSettings(given);
    const bands = surfaceBands(record, settings);
    if (!isAvailable(bands)) return bands;
    const block = drawingStep(record.rate, settings.split);
    const [lfw, bound, envelope] = [
      bands.lfw!,
      boundSeries(bands, settings, sea),
      envelopeOf(bands.short()),
    ].map((values) => blockMeans(values, block));
    return {
      start: (block - 1) / (2 * record.rate),
      rate: record.rate / block,
      arrays: { lfw, bound, envelope },
    };
  },
};

/** How many samples of LFW may be drawn as one, and the line still look smooth. */
export function drawingStep(rate: number, split: number): number {
  return stepFor(rate, DRAWN_SAMPLES * split);
}

export const bispectrumAnalysis: Analysis<
  { settings: Partial<AnalysisSettings>; peakPeriod: number },
  RecordBispectrum
> = {
  name: 'bispectrum',
  activity: 'Computing the bispectrum',
  revision: 3,
  scope: 'record',
  isOnDemand: true,
  gather([row]) {
    if (!isUsable(row) || !row.result.spectral) return null;
    const { records, parameters } = surfaceInputs(row.record, row.settings);
    return { records, parameters: { settings: parameters, peakPeriod: row.result.spectral.tp } };
  },
  compute: ([record], { settings, peakPeriod }) =>
    recordBispectrum(record, resolveSettings(settings), peakPeriod),
};

export const lagMapAnalysis: Analysis<ArrayParameters, LagMap & { gaugeIds: number[] }> = {
  name: 'lagMap',
  activity: 'Correlating the groups with the LFW',
  revision: 3,
  scope: 'term',
  isOnDemand: true,
  gather(rows, campaign) {
    const array = arrayOf(rows, campaign);
    return isAvailable(array)
      ? arrayInputs({ ...array, site: toShoreline(array.site, campaign.profile) })
      : null;
  },
  compute(records, { site, gaugeIds, settings: given, faultless }) {
    const settings = given.map((each) => resolveSettings(each));
    const map = lagMapOf(site, seriesAt(site, records, settings, faultless));
    return isAvailable(map) ? { ...map, gaugeIds } : map;
  },
};
