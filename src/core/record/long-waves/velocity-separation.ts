/** η± = (η ± u·√(h/g))/2 in the LFW band (Guza et al. 1984). */
import { GRAVITY, waveNumber } from '../../theory/dispersion';
import { isAvailable, type Unavailable } from '../../unavailable';
import { bandOf } from '../bands';
import { shoreVelocity } from '../direction/shore-velocity';
import { SEA_WATER_DENSITY } from '../pressure';
import type { RawRecord } from '../raw-record';
import type { AnalysisSettings } from '../settings';
import { welchSpectrum } from '../welch';
import {
  type DirectedSeries,
  type DirectedSpectrum,
  LFW_BINS,
  type Separated,
  separationFrom,
} from './separation';
import { meanProduct, soundPieces } from './sound-series';
import { NO_LFW_BAND, type SurfaceBands } from './surface-bands';

/** Above this kh at the split, u·√(h/g) is over 15 % from the elevation of a free wave there. */
const SHALLOW_KH = 1;
/** Above this var v / var u, much of the LFW travels along the shore. */
const NOTABLE_ALONGSHORE_RATIO = 0.5;
/** Free LFW hold as much kinetic energy as potential. Beyond this factor on their heights, something else moves the water. */
const MOST_IMBALANCE = 2;

export function separateByVelocity(
  record: RawRecord,
  bands: SurfaceBands,
  settings: AnalysisSettings,
  depth: number,
): Separated | Unavailable {
  if (settings.split === 0) return NO_LFW_BAND;
  const velocity = shoreVelocity(record, bands.prepared, settings);
  if (!isAvailable(velocity)) return velocity;
  const [lfw, rate] = [bands.lfw!, bands.rate];
  const lfwOf = (values: Float64Array): Float64Array =>
    bandOf(values, rate, settings.floor, settings.split).values;
  const [u, v] = [lfwOf(velocity.u), velocity.v && lfwOf(velocity.v)];
  const scale = Math.sqrt(depth / GRAVITY);
  const series = { incoming: new Float64Array(u.length), outgoing: new Float64Array(u.length) };
  for (let i = 0; i < u.length; i++) {
    series.incoming[i] = (lfw[i] + scale * u[i]) / 2;
    series.outgoing[i] = (lfw[i] - scale * u[i]) / 2;
  }

  const variances = [series.incoming, series.outgoing].map((values) => meanProduct(values, values));
  const spectrum = spectrumOf(series, rate, settings.split);
  const varianceU = meanProduct(u, u);
  const alongshoreRatio = v && meanProduct(v, v) / varianceU;
  const balance = scale * Math.sqrt(varianceU / meanProduct(lfw, lfw));
  const warnings = [...velocity.quality.cautions];
  if (velocity.normal === 'waves') {
    warnings.push(
      "The gauge has no heading, so the short waves' mean direction stands for the shore normal.",
    );
  }
  if (alongshoreRatio !== null && alongshoreRatio > NOTABLE_ALONGSHORE_RATIO) {
    warnings.push(
      `Much of the LFW motion is along the shore (var v / var u = ${alongshoreRatio.toFixed(2)}), which pushes R² towards 1.`,
    );
  }
  if (!(balance < MOST_IMBALANCE && balance > 1 / MOST_IMBALANCE)) {
    warnings.push(
      `u·√(h/g) is ${+balance.toPrecision(2)} times the LFW elevation, where long waves give about 1. A standing wave or eddies can do that, and so can a wrong unit or depth.`,
    );
  }
  if (waveNumber(settings.split, depth) * depth > SHALLOW_KH) {
    warnings.push('The shortest LFW are not shallow-water waves at this depth, which the method assumes.');
  }
  return {
    separation: {
      method: 'velocity',
      ...separationFrom(variances, spectrum, depth, record.pressure?.density ?? SEA_WATER_DENSITY),
      resolvedShare: 1,
      alongshoreRatio,
      misfit: null,
      warnings,
    },
    spectrum,
    series: () => series,
  };
}

/** The same as Sheremet et al.'s (2002) from the cross-spectrum. */
function spectrumOf(series: DirectedSeries, rate: number, split: number): DirectedSpectrum {
  const [incoming, outgoing] = [series.incoming, series.outgoing].map((values) =>
    welchSpectrum(soundPieces(values), rate, LFW_BINS / split),
  );
  const count = Math.ceil(split / incoming.resolution);
  return {
    resolution: incoming.resolution,
    incoming: incoming.density.slice(0, count),
    outgoing: outgoing.density.slice(0, count),
  };
}
