import { InputError } from './errors';

/** The one way to say that there is no value, and why. */
export interface Unavailable {
  reason: string;
}

export function isAvailable<Part extends object>(part: Part | Unavailable): part is Part {
  return !('reason' in part);
}

/** The value, or an InputError with the reason why there is none. */
export function orThrow<Value extends object>(found: Value | Unavailable): Value {
  if (!isAvailable(found)) throw new InputError(found.reason);
  return found;
}
