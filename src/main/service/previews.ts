import {
  bandAt,
  bandEdge,
  type BandedSpectrum,
  type previewMethods,
  type Thumbnail,
} from '@core/api/previews';
import type { SpectrumValue } from '@core/campaign/analyses/spectrum';
import { bandIntegrals } from '@core/numeric/rebin';
import { extent } from '@core/numeric/statistics';
import { calibrated } from '@core/record/measurement/apply-recipe';
import { setImmediate } from 'node:timers/promises';
import type { Handlers } from './handlers';
import { eachSpectrum } from './spectra';

const THUMBNAIL_COLUMNS = 120;
/** Enough for a colour, and a third of the text. */
const DENSITY_DIGITS = 4;

export const previewHandlers: Handlers<typeof previewMethods> = {
  async getBandedSpectra(workspace, { recordIds }) {
    const spectra: (BandedSpectrum | null)[] = [];
    for await (const spectrum of eachSpectrum(workspace, recordIds))
      spectra.push(spectrum && banded(spectrum));
    return spectra;
  },

  async getThumbnails({ project }, { recordIds }) {
    const thumbnails: Thumbnail[] = [];
    for (const id of recordIds) {
      const { channels, recipe } = project.recordInfo(id);
      const [surface] = project.readMeasurement({ channels: channels.slice(0, 1) }).channels;
      thumbnails.push(thumbnailOf(calibrated(surface, recipe)));
      // Long records must not hold up the window's other calls.
      await setImmediate();
    }
    return thumbnails;
  },
};

/** The bands that lie wholly within the spectrum, without its mean. */
function banded({ resolution, arrays: { density } }: SpectrumValue): BandedSpectrum {
  const first = Math.ceil(bandAt(resolution / 2));
  const last = Math.floor(bandAt(resolution * (density.length - 1)));
  const edges = Array.from({ length: last - first + 1 }, (_, i) => bandEdge(first + i));
  const densities = bandIntegrals(density, resolution, edges).map((variance, i) =>
    Number((variance! / (edges[i + 1] - edges[i])).toPrecision(DENSITY_DIGITS)),
  );
  return { first, densities };
}

function thumbnailOf(samples: Float64Array): Thumbnail {
  const count = Math.min(THUMBNAIL_COLUMNS, samples.length);
  const startOf = (column: number): number => Math.floor((column * samples.length) / count);
  const ends = Array.from({ length: count }, (_, i) =>
    extent(samples.subarray(startOf(i), startOf(i + 1)).filter(Number.isFinite)),
  );
  const [lowest, highest] = extent(ends.flat().filter(Number.isFinite));
  const span = Math.max(0, highest - lowest);
  const share = (value: number): number =>
    span > 0 ? Math.round((100 * (value - lowest)) / span) / 100 : 0.5;
  return { columns: ends.map(([low, high]) => (low <= high ? [share(low), share(high)] : null)), span };
}
