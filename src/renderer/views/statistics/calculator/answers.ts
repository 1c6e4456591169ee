import { linspace } from '@core/numeric/statistics';
import {
  type CalculatorGroup,
  calculatorGroups,
  DEVELOPED_SEA_LAYOUT,
  REGULAR_WAVE_LAYOUT,
  SEA_STATE_LAYOUT,
} from '@core/distributions/calculator/calculator-lines';
import { developedSea } from '@core/distributions/calculator/developed-sea';
import { modelDensity } from '@core/theory/model-spectra';
import {
  orbitAt,
  REGULAR_WAVE_LIMITS,
  regularWave,
  type RegularWave,
  type RegularWaveInput,
} from '@core/theory/regular-wave';
import { exceedanceChances, seaState, type SeaStateInput } from '@core/distributions/calculator/sea-state';
import type { ChartSpec, Guide } from '../../../charts/spec';
import { exceedanceAxis } from '../height-charts';

export interface Answer {
  groups: CalculatorGroup[];
  charts: ChartSpec[];
  warnings: string[];
}

const POINTS = 120;

export function waveAnswer(input: RegularWaveInput): Answer {
  const wave = regularWave(input);
  return {
    groups: calculatorGroups(REGULAR_WAVE_LAYOUT, wave),
    charts: [shoalingChart(input, wave), orbitChart(input, wave)],
    warnings: wave.warnings,
  };
}

function shoalingChart({ period, angle, depth }: RegularWaveInput, wave: RegularWave): ChartSpec {
  const { min, max } = REGULAR_WAVE_LIMITS.depth;
  const deepest = Math.max(wave.deepLength / 2, 4 * wave.breakingDepth);
  const x = linspace(Math.log(wave.breakingDepth), Math.log(deepest), POINTS).map((log) =>
    Math.min(max, Math.max(min, Math.exp(log))),
  );
  const unitWaves = x.map((at) => regularWave({ period, angle, height: 1, depth: at }));
  const guides: Guide[] = [{ axis: 'x', at: wave.breakingDepth, label: 'Breaking', dash: 'dotted' }];
  if (depth) guides.push({ axis: 'x', at: depth, label: 'This depth' });
  return {
    title: 'From deep water to breaking',
    x: { label: 'Depth h', unit: 'm', log: true, reverse: true, min: 0.8 * x[0], max: x.at(-1) },
    y: { label: 'Factor on the height', unit: '' },
    series: [
      {
        label: 'Shoaling Ks',
        style: 'line',
        color: 1,
        dash: 'dashed',
        x,
        y: unitWaves.map(({ shoaling }) => shoaling),
      },
      {
        label: 'Refraction Kr',
        style: 'line',
        color: 2,
        dash: 'dotted',
        x,
        y: unitWaves.map(({ refraction }) => refraction),
      },
      { label: 'H/H0', style: 'line', color: 0, x, y: unitWaves.map(({ height }) => height) },
    ],
    guides,
    synthetic: false,
  };
}

function orbitChart({ period, depth }: RegularWaveInput, { height, length }: RegularWave): ChartSpec {
  const y = linspace(0, Math.min(depth ?? Infinity, length), POINTS);
  const orbits = y.map((below) => orbitAt(height, period, depth ?? Infinity, below));
  return {
    title: 'Orbital speed under the wave',
    x: { label: 'Greatest speed', unit: 'm/s', fromZero: true },
    y: { label: 'Below the surface', unit: 'm', reverse: true, min: 0, max: y.at(-1) },
    series: [
      {
        label: 'Horizontal',
        style: 'line',
        color: 0,
        x: orbits.map(({ horizontalSpeed }) => horizontalSpeed),
        y,
      },
      {
        label: 'Vertical',
        style: 'line',
        color: 1,
        dash: 'dashed',
        x: orbits.map(({ verticalSpeed }) => verticalSpeed),
        y,
      },
    ],
    synthetic: false,
  };
}

export function seaAnswer(input: SeaStateInput): Answer {
  const sea = seaState(input);
  const x = linspace(0, 1.35 * sea.hMaxMean, POINTS);
  const chances = x.map((height) => exceedanceChances(input.hs, sea.count, height));
  const chart: ChartSpec = {
    title: 'Chance of a higher wave',
    x: { label: 'Wave height H', unit: 'm', min: 0, max: x.at(-1) },
    y: exceedanceAxis(sea.count),
    series: [
      { label: 'Any one wave', style: 'line', color: 0, x, y: chances.map(({ exceedance }) => exceedance) },
      {
        label: 'At least one in the duration',
        style: 'line',
        color: 1,
        dash: 'dashed',
        x,
        y: chances.map(({ encounter }) => encounter),
      },
    ],
    guides: [{ axis: 'x', at: sea.hMaxMean, label: 'Expected Hmax' }],
    synthetic: false,
  };
  return { groups: calculatorGroups(SEA_STATE_LAYOUT, sea), charts: [chart], warnings: sea.warnings };
}

export function windAnswer(wind: number): Answer {
  const sea = developedSea(wind);
  const { peakFrequency } = sea;
  const x = linspace(0, 4 * peakFrequency, 2 * POINTS);
  const y = x.map((frequency) => modelDensity({ form: 'piersonMoskowitz', peakFrequency }, frequency));
  const chart: ChartSpec = {
    title: 'Pierson–Moskowitz spectrum',
    caption: 'For unlimited fetch and duration, in deep water.',
    x: { label: 'Frequency f', unit: 'Hz', min: 0, max: x.at(-1) },
    y: { label: 'Variance density S', unit: 'm²/Hz', min: 0 },
    series: [{ label: 'Pierson–Moskowitz', style: 'line', color: 0, x, y }],
    synthetic: false,
  };
  return { groups: calculatorGroups(DEVELOPED_SEA_LAYOUT, sea), charts: [chart], warnings: sea.warnings };
}
