/** The incoming and outgoing LFW at one gauge as series, for a chart or for the boundary of a model. */
import { seriesAt } from '../../array/analyze-array';
import { separateByArray } from '../../array/lfw-separation';
import { resample } from '../../numeric/resample';
import type { DirectedSeries, DirectedSpectrum, Separation } from '../../record/long-waves/separation';
import { surfaceBands } from '../../record/long-waves/surface-bands';
import { separateByVelocity } from '../../record/long-waves/velocity-separation';
import type { RawRecord } from '../../record/raw-record';
import { resolveSettings } from '../../record/settings';
import { isAvailable, type Unavailable } from '../../unavailable';
import type { RecordRow } from '../rows';
import type { Campaign } from '../types';
import type { Inputs } from './analysis';
import { placeInArray, separationOf } from './array';
import { arrayInputs, arrayOf, type ArrayParameters } from './array-site';
import { type LongWaveParameters, longWavesAnalysis } from './long-waves';

export type SeparationParameters =
  | ({ method: 'velocity' } & LongWaveParameters)
  /** `centre` is the gauge's place among those of the site. */
  | ({ method: 'array'; centre: number } & ArrayParameters);

/** The series are in m, at each sample of the gauge's raw record. */
export interface SeparatedSeries extends DirectedSeries {
  method: Separation['method'];
  rate: number;
  spectrum: DirectedSpectrum;
}

/** By the method of `separationOf`. The rows must hold current products. */
export function separationInputs(
  row: RecordRow,
  termRows: RecordRow[],
  campaign: Campaign,
): Inputs<SeparationParameters> | Unavailable {
  const separation = separationOf(row) ?? { reason: 'The long waves have not been analysed yet.' };
  if (!isAvailable(separation)) return separation;
  if (separation.method === 'velocity') {
    const { records, parameters } = longWavesAnalysis.gather([row], campaign)!;
    return { records, parameters: { method: 'velocity', ...parameters } };
  }
  const [array, found] = [arrayOf(termRows, campaign), placeInArray(row)];
  if (!isAvailable(array)) return array;
  if (!isAvailable(found)) return found;
  const { gauges } = found.array.lfw[found.place];
  const { records, parameters } = arrayInputs(array, gauges);
  return { records, parameters: { method: 'array', centre: gauges.indexOf(found.place), ...parameters } };
}

export function separatedSeries(
  records: RawRecord[],
  parameters: SeparationParameters,
): SeparatedSeries | Unavailable {
  const { method } = parameters;
  if (method === 'velocity') {
    const [[record], settings] = [records, resolveSettings(parameters.settings)];
    const bands = surfaceBands(record, settings);
    const found = isAvailable(bands)
      ? separateByVelocity(record, bands, settings, parameters.sea.depth)
      : bands;
    return isAvailable(found)
      ? { method, rate: record.rate, ...found.series(), spectrum: found.spectrum }
      : found;
  }
  const { site, centre } = parameters;
  const settings = parameters.settings.map((each) => resolveSettings(each));
  const lfw = seriesAt(site, records, settings).map((series) => series.lfw!);
  const found = separateByArray(site, lfw, centre, settings[centre]);
  if (!isAvailable(found)) return found;
  const { start, rate, values } = lfw[centre];
  const series = found.series();
  const [incoming, outgoing] = [series.incoming, series.outgoing].map((slow) =>
    resample(slow, found.grid, { start, rate, count: values.length }),
  );
  return { method, rate, incoming, outgoing, spectrum: found.spectrum };
}
