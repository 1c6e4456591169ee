import { limit } from '../../numeric/limits';

export const HEIGHT_LIMITS = {
  duration: limit('The duration', 'h', 0.01, 10_000),
  slope: limit('The bed slope', '', 0.001, 0.5),
};
/** h */
export const DEFAULT_DURATION = 3;
