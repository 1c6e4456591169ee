import { DIRECTION_QUANTITIES } from './direction';
import { LONG_WAVE_QUANTITIES } from './long-waves';
import type { Quantity } from './quantity';
import { RECORD_QUANTITIES } from './record';
import { RUN_QUANTITIES } from './runs';

export type { Quantity };

export const QUANTITIES: Quantity[] = [
  ...RECORD_QUANTITIES,
  ...RUN_QUANTITIES,
  ...DIRECTION_QUANTITIES,
  ...LONG_WAVE_QUANTITIES,
];

export function quantity(id: string): Quantity {
  const found = QUANTITIES.find((candidate) => candidate.id === id);
  if (!found) throw new RangeError(`Unknown quantity: ${id}`);
  return found;
}

/** "Hs (m)", or the bare text for a count or ratio. */
export function withUnit(text: string, unit: string): string {
  return unit ? `${text} (${unit})` : text;
}
