import { requirePositive } from '../errors';
import { limit, requireWithin } from '../numeric/limits';

/** Wide enough for any flume or coast. A value beyond them is a slip of the hand or of the unit. */
const LIMITS = {
  height: limit('The wave height', 'm', 1e-4, 50),
  period: limit('The period', 's', 0.1, 1000),
  startDepth: limit('The start depth', 'm', 1e-3, 12_000),
  depth: limit('A depth', 'm', 1e-6, 12_000),
  slope: limit('The slope', '', 1e-5, 1),
  gamma: limit('The breaker index γ', '', 0.05, 3),
  decay: limit('The decay coefficient K', '', 1e-3, 5),
  stableRatio: limit('The stable ratio Γ', '', 0.01, 3),
  groupHeight: limit('The group height', 'm', 1e-5, 50),
  groupPeriod: limit('The group period', 's', 0.1, 10_000),
};

/** Refuses a typed-in value that no sea has. Null and undefined stand for one that was left out. */
export function requirePlausible(values: Partial<Record<keyof typeof LIMITS, number | null>>): void {
  for (const [name, value] of Object.entries(values)) {
    if (typeof value === 'number') requirePositive(LIMITS[name as keyof typeof LIMITS].name, value);
  }
  requireWithin(LIMITS, values);
}
