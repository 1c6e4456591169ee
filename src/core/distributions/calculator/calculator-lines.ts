/** How the calculator's answers are named and grouped, on the command line and in the window. */
import type { DevelopedSea } from './developed-sea';
import type { RegularWave } from '../../theory/regular-wave';
import type { SeaState } from './sea-state';

type Line<Answer> = [field: Exclude<keyof Answer, 'warnings'>, label: string, unit: string];
export type Layout<Answer> = Record<string, Line<Answer>[]>;

export interface CalculatorGroup {
  title: string;
  lines: { label: string; unit: string; value: number | string | null }[];
}

export const REGULAR_WAVE_LAYOUT: Layout<RegularWave> = {
  'Length and speed': [
    ['length', 'Length L', 'm'],
    ['deepLength', 'Deep-water length L0', 'm'],
    ['waveNumber', 'Wave number k', 'rad/m'],
    ['phaseSpeed', 'Phase speed c', 'm/s'],
    ['groupSpeed', 'Group speed Cg', 'm/s'],
    ['relativeDepth', 'Relative depth h/L', ''],
    ['depthClass', 'Depth class', ''],
  ],
  'Shoaling and refraction': [
    ['deepHeight', 'Deep-water height H0', 'm'],
    ['shoaling', 'Shoaling coefficient Ks', ''],
    ['refraction', 'Refraction coefficient Kr', ''],
    ['angle', 'Local angle θ', '°'],
    ['height', 'Local height H', 'm'],
    ['stokesHeight', 'H by Stokes third order', 'm'],
    ['stokesLength', 'L by Stokes third order', 'm'],
  ],
  'Motion and energy': [
    ['horizontalRadius', 'Horizontal half-axis of the orbit', 'm'],
    ['verticalRadius', 'Vertical half-axis of the orbit', 'm'],
    ['horizontalSpeed', 'Greatest horizontal speed', 'm/s'],
    ['verticalSpeed', 'Greatest vertical speed', 'm/s'],
    ['bedSpeed', 'Greatest speed at the bed', 'm/s'],
    ['energy', 'Energy E', 'kJ/m²'],
    ['power', 'Power E·Cg', 'kW/m'],
  ],
  Breaking: [
    ['steepness', 'Steepness H/L', ''],
    ['ursell', 'Ursell number HL²/h³', ''],
    ['steepnessLimit', 'Highest wave by steepness, L·tanh(kh)/7', 'm'],
    ['depthLimit', 'Highest wave by depth, h/1.28', 'm'],
    ['weggelLimit', 'Highest wave by Weggel', 'm'],
    ['breakingDepth', 'Breaking depth hb = 1.28·Hb', 'm'],
    ['breakingHeight', 'Breaker height Hb', 'm'],
  ],
};

export const SEA_STATE_LAYOUT: Layout<SeaState> = {
  'Heights and energy': [
    ['hMean', 'Mean height', 'm'],
    ['hRms', 'Hrms', 'm'],
    ['h110', 'H(1/10)', 'm'],
    ['h1100', 'H(1/100)', 'm'],
    ['energyPeriod', 'Energy period Te', 's'],
    ['energy', 'Energy E', 'kJ/m²'],
    ['power', 'Power in deep water', 'kW/m'],
  ],
  'The highest wave': [
    ['count', 'Waves in the duration', ''],
    ['hMaxMode', 'Most probable Hmax', 'm'],
    ['hMaxMedian', 'Median Hmax', 'm'],
    ['hMaxMean', 'Expected Hmax', 'm'],
    ['exceedance', 'Chance that a wave exceeds the height', ''],
    ['encounter', 'Chance that any in the duration does', ''],
  ],
};

export const DEVELOPED_SEA_LAYOUT: Layout<DevelopedSea> = {
  'Height and power': [
    ['shipWind', 'Wind at 19.5 m', 'm/s'],
    ['hm0', 'Significant height Hm0', 'm'],
    ['peakLength', 'Length at the peak', 'm'],
    ['power', 'Power in deep water', 'kW/m'],
  ],
  Periods: [
    ['peakFrequency', 'Peak frequency fp', 'Hz'],
    ['tp', 'Peak period Tp', 's'],
    ['te', 'Energy period Te', 's'],
    ['tm02', 'Mean period Tm02', 's'],
  ],
};

/** Answers are in SI, and are shown in kJ and kW. */
export function calculatorGroups<Answer>(layout: Layout<Answer>, answer: Answer): CalculatorGroup[] {
  return Object.entries(layout).map(([title, lines]) => ({
    title,
    lines: lines.map(([field, label, unit]) => {
      const value = answer[field] as number | string | null;
      return { label, unit, value: typeof value === 'number' && unit.startsWith('k') ? value / 1000 : value };
    }),
  }));
}

/** Four significant figures, and no exponent for a large number. */
export function calculatorText(value: number | string | null): string {
  if (typeof value !== 'number') return value ?? '–';
  return Math.abs(value) >= 1000 ? value.toFixed(0) : value.toPrecision(4);
}
