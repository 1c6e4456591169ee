import type { Term } from '@core/campaign/types';
import type { OchiAhn } from '@core/distributions/elevation/ochi-ahn';
import { extent, linspace } from '@core/numeric/statistics';
import { GAUSSIAN_LIMIT, predictNearshore } from '@core/beach/nearshore';
import type { NearshoreTerm } from '@core/campaign/surfzone/nearshore-term';
import { percent, scoreOf } from '@core/campaign/surfzone/scores';
import { formatLength, formatNumber } from '@core/text/format';
import type { ChartSpec } from '../../../charts/spec';
import { gaugeColor } from '../../../charts/theme';
import { depthAxis } from '../chart-parts';
import { DENSITY_AXIS, densityLines, ELEVATION_AXIS } from './density-charts';

const PARAMETERS: { key: 'sigma' | keyof OchiAhn; title: string; label: string; unit: string }[] = [
  { key: 'sigma', title: 'Rms elevation', label: 'σ', unit: 'm' },
  { key: 'a', title: 'Nonlinearity', label: 'a', unit: '1/m' },
  { key: 'muStar', title: 'Location parameter', label: 'μ*', unit: 'm' },
  { key: 'sigmaStar', title: 'Scale parameter', label: 'σ*', unit: 'm' },
];

/** A chart for each parameter against depth. The lines end where the paper's data do. */
function parameterCharts(hs: number, rise: number, deepest: number): ChartSpec[] {
  const shallowest = Math.max(0, rise) + deepest / 200;
  const { limitDepth, points } = predictNearshore(hs, linspace(deepest, shallowest, 200), rise);
  const shown = points.filter(({ outOfRange }) => outOfRange === null);
  return PARAMETERS.map(({ key, title, label, unit }) => ({
    title,
    x: depthAxis(deepest),
    y: { label, unit, fromZero: true },
    series: [
      {
        label: 'Predicted',
        style: 'line',
        color: 'ink',
        x: shown.map(({ depth }) => depth),
        y: shown.map((point) => point[key]),
        hideInLegend: true,
      },
    ],
    guides: [
      {
        axis: 'x',
        at: limitDepth,
        dash: 'dotted',
        label: key === 'a' ? `σ/D = ${GAUSSIAN_LIMIT}` : undefined,
      },
    ],
  }));
}

/** After Robillard & Ochi (1996), Figure 9. */
export function measuredCharts(term: Term, { hs, limitDepth, rise, gauges }: NearshoreTerm): ChartSpec[] {
  const deepest = 1.08 * extent([limitDepth, rise, ...gauges.map(({ station }) => station.depth!)])[1];
  return parameterCharts(hs, rise, deepest).map((chart, index) => {
    const { key } = PARAMETERS[index];
    const measured = gauges.map(({ station, fitted }) =>
      key === 'sigma' ? station.sigma : (fitted?.[key] ?? null),
    );
    // a and μ* pass through zero, where a relative error means nothing.
    const score = key.startsWith('sigma')
      ? scoreOf(gauges.map(({ predicted }, i) => [i > 0 ? predicted?.[key] : null, measured[i]]))
      : null;
    const errors = score ? ` Bias ${percent(score.bias, true)}, rms error ${percent(score.rmsError)}.` : '';
    return {
      ...chart,
      title: `${chart.title}, ${term.label}`,
      caption: `The line is predicted from an offshore Hs of ${formatLength(hs)} m.${errors}`,
      series: [
        ...chart.series,
        {
          label: 'Measured',
          style: 'marks',
          color: 'ink',
          x: gauges.map(({ station }) => station.depth!),
          y: measured,
          pointColors: gauges.map(({ station }) => gaugeColor(station.row.gauge)),
          pointNames: gauges.map(({ station }) => station.row.gauge.name),
          showNames: key === 'a',
          hideInLegend: true,
        },
      ],
    };
  });
}

/** The predicted density at one depth, and the parameters at all. */
export function typedCharts(
  hs: number,
  depth: number,
  rise: number,
): { charts: ChartSpec[]; warnings: string[] } {
  const { limitDepth, points, warnings } = predictNearshore(hs, [depth], rise);
  const [{ sigma, a, muStar, sigmaStar, gaussian }] = points;
  const [min, max] = [-4 * sigma, 5 * sigma];
  const density: ChartSpec = {
    title: `Predicted distribution of elevation at ${depth} m depth`,
    caption: `Offshore Hs = ${hs} m: the surface is Gaussian in water deeper than ${formatLength(limitDepth)} m. Here σ = ${formatNumber(sigma, 3)} m, a = ${formatNumber(a, 3)} 1/m, μ* = ${formatNumber(muStar, 3)} m and σ* = ${formatNumber(sigmaStar, 3)} m.`,
    x: { ...ELEVATION_AXIS, min, max },
    y: DENSITY_AXIS,
    series: densityLines(sigma, gaussian ? null : points[0], min, max),
  };
  const charts = [density, ...parameterCharts(hs, rise, 1.3 * Math.max(limitDepth, depth))];
  return { charts: charts.map((chart) => ({ ...chart, synthetic: false })), warnings };
}
