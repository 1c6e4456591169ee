import { DEFAULT_DURATION } from '@core/distributions/heights/limits';
import { REGULAR_WAVE_DEFAULTS } from '@core/theory/regular-wave';
import { choices } from '../choices';

export const calculator = choices('calculator', { tab: 'wave' as 'wave' | 'sea' | 'wind', wind: 15 });

export const waveInput = choices('calculator.wave', {
  ...REGULAR_WAVE_DEFAULTS,
  period: 8,
  height: 2,
  depth: 10 as number | null,
});

export const seaInput = choices('calculator.sea', {
  hs: 5,
  period: 8,
  duration: DEFAULT_DURATION,
  height: 6 as number | null,
  energyPeriod: null as number | null,
});
