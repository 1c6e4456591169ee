import { InputError } from './errors';

/** The one way to say that there is no value, and why. */
export interface Unavailable {
  reason: string;
}

/**
 * Tells a value from a `{ reason }` why there is none. It refuses nothing.
 *
 * @example
 * isAvailable({ hm0: 1 }); // => true
 * isAvailable({ reason: 'The record has no velocity.' }); // => false
 */
export function isAvailable<Part extends object>(part: Part | Unavailable): part is Part {
  return !('reason' in part);
}

/**
 * The value of a result that may be a `{ reason }` instead.
 *
 * @throws {InputError} with that reason.
 * @example
 * orThrow({ hm0: 1 }).hm0; // => 1
 * orThrow({ reason: 'No velocity.' }); // throws No velocity.
 */
export function orThrow<Value extends object>(found: Value | Unavailable): Value {
  if (!isAvailable(found)) throw new InputError(found.reason);
  return found;
}
