/** The one way to say that there is no value, and why. */
export interface Unavailable {
  reason: string;
}

export function isAvailable<Part extends object>(part: Part | Unavailable): part is Part {
  return !('reason' in part);
}
