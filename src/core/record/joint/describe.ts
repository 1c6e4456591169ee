import { mean, rootMeanSquare } from '../../numeric/statistics';
import type { SpectralParameters } from '../spectral';
import { estimateDensity, type JointDensity, tabulateDensity } from '../../distributions/joint/density';
import { derivedSpectrum, type DerivedSpectrum } from './derived-spectrum';
import { longuetHigginsDensity } from '../../distributions/joint/longuet-higgins';
import { correlationOf } from '../../distributions/joint/population';
import type { WaveList } from '../../distributions/wave-list';

/** The joint distribution of a set of waves. Heights in m and periods in s. */
export interface JointDistribution {
  count: number;
  hMean: number;
  hRms: number;
  tMean: number;
  correlation: number | null;
  density: JointDensity;
  spectrum: DerivedSpectrum;
  /** On the same axes. Null for a spectrum too narrow to draw. */
  longuetHiggins: { nu: number; density: JointDensity } | null;
}

/** A narrower ridge falls between the cells of the grid. */
const MIN_NU = 0.02;

/**
 * The density is that of `smoothed`, where given. Longuet-Higgins' takes a record's own `spectral` parameters,
 * and otherwise those of the derived spectrum.
 */
export function describeJoint(
  waves: WaveList,
  {
    smoothed = waves,
    spectral,
  }: { smoothed?: WaveList; spectral?: Pick<SpectralParameters, 'hm0' | 'tm01' | 'nu'> } = {},
): JointDistribution {
  const [hMean, hRms, tMean] = [mean(waves.heights), rootMeanSquare(waves.heights), mean(waves.periods)];
  const spectrum = derivedSpectrum(waves);
  const source = spectral ?? (spectrum.widths && { ...spectrum.widths, hm0: Math.SQRT2 * hRms });
  let longuetHiggins = null;
  if (source && source.nu >= MIN_NU) {
    const [perHeight, perPeriod] = [(Math.SQRT2 * hMean) / source.hm0, tMean / source.tm01];
    const density = tabulateDensity(
      (height, period) =>
        perHeight * perPeriod * longuetHigginsDensity(height * perHeight, period * perPeriod, source.nu),
    );
    longuetHiggins = { nu: source.nu, density };
  }
  return {
    count: waves.heights.length,
    hMean,
    hRms,
    tMean,
    correlation: correlationOf(waves),
    density: estimateDensity(smoothed),
    spectrum,
    longuetHiggins,
  };
}
