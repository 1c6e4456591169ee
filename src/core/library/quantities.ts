import { QUANTITIES, type Quantity } from '../campaign/quantities';
import { InputError } from '../errors';

export interface QuantityDefinition {
  /** Its path in a record's JSON, such as `orbital.h13`. */
  id: string;
  symbol: string;
  name: string;
  /** Empty for a count or a ratio. */
  unit: string;
  definition: string;
  group: string;
}

function definitionOf({ id, symbol, name, unit, definition, group }: Quantity): QuantityDefinition {
  return { id, symbol, name, unit, definition, group };
}

/** Every quantity of a record, as the window, the exports and the report name and define it. */
export const QUANTITY_DEFINITIONS: readonly QuantityDefinition[] = QUANTITIES.map(definitionOf);

/**
 * The symbol, name, unit and definition of the quantity with this path in a record's JSON.
 *
 * @throws {InputError} for an id that is not in `QUANTITY_DEFINITIONS`.
 * @example
 * const { symbol, unit } = quantityDefinition('orbital.h13');
 * [symbol, unit]; // => ['Hs', 'm']
 * quantityDefinition('Hs'); // throws No quantity has the id
 */
export function quantityDefinition(id: string): QuantityDefinition {
  const found = QUANTITY_DEFINITIONS.find((each) => each.id === id);
  if (!found) throw new InputError(`No quantity has the id "${id}". QUANTITY_DEFINITIONS lists them.`);
  return found;
}
