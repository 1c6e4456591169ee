import { InputError } from '../errors';
import type { Unavailable } from '../unavailable';

/** A model's answer, or why it refuses its input. */
export function answerOrRefusal<Answer extends object>(run: () => Answer): Answer | Unavailable {
  try {
    return run();
  } catch (error) {
    if (error instanceof InputError) return { reason: error.message };
    throw error;
  }
}
