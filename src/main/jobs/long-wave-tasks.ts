import type { DirectedSpectrumJson, SeparatedSeriesJson } from '@core/api/long-waves';
import { seriesAt } from '@core/array/analyze-array';
import { type Reflection, reflectionAt } from '@core/array/reflection';
import type { ArrayParameters } from '@core/campaign/analyses/array-site';
import { separatedSeries, type SeparationParameters } from '@core/campaign/analyses/separated-series';
import { withNulls } from '@core/numeric/lists';
import { blockMeans } from '@core/record/ends';
import type { DirectedSpectrum } from '@core/record/long-waves/separation';
import type { RawRecord } from '@core/record/raw-record';
import { resolveSettings } from '@core/record/settings';
import { isAvailable, type Unavailable } from '@core/unavailable';

interface Task<Parameters> {
  records: RawRecord[];
  parameters: Parameters;
}

export const longWaveTasks = {
  /** As means of `block` samples. */
  separatedSeries(task: Task<SeparationParameters> & { block: number }): SeparatedSeriesJson | Unavailable {
    const found = separatedSeries(task.records, task.parameters);
    if (!isAvailable(found)) return found;
    const { block } = task;
    return {
      method: found.method,
      start: (block - 1) / (2 * found.rate),
      rate: found.rate / block,
      incoming: withNulls(blockMeans(found.incoming, block)),
      outgoing: withNulls(blockMeans(found.outgoing, block)),
      spectrum: spectrumJson(found.spectrum),
    };
  },

  reflection({
    records,
    parameters,
  }: Task<ArrayParameters>): (Reflection & { spectrum: DirectedSpectrumJson }) | Unavailable {
    const settings = parameters.settings.map((each) => resolveSettings(each));
    const short = seriesAt(parameters.site, records, settings, parameters.faultless).map(
      (series) => series.short,
    );
    const found = reflectionAt(parameters.site, short, settings[0].split);
    return isAvailable(found) ? { ...found.reflection, spectrum: spectrumJson(found.spectrum) } : found;
  },
};

function spectrumJson({ resolution, incoming, outgoing }: DirectedSpectrum): DirectedSpectrumJson {
  return { resolution, incoming: withNulls(incoming), outgoing: withNulls(outgoing) };
}
