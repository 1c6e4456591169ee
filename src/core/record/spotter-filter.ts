/** Hz, at which the buoy filters. */
const RATE = 2.5;

/**
 * The high-pass filter of a Sofar Spotter, as two second-order sections [b0, b1, b2, a1, a2]. They are the default
 * weights, type A, of Sofar's spotter-sd-parser, which runs the filter backwards over the samples to cancel its phase.
 */
const SECTIONS = [
  [0.8972684452, -1.7945369122, 0.8972684291, -1.8514229621, 0.8578089736],
  [1, -1.9999999768, 1.000000018, -1.9318795385, 0.9385430645],
];

/** rad: how far the filter advances a wave of this frequency (Hz). */
export function spotterPhase(frequency: number): number {
  const step = (2 * Math.PI * frequency) / RATE;
  const angleOf = (c0: number, c1: number, c2: number): number =>
    Math.atan2(
      -c1 * Math.sin(step) - c2 * Math.sin(2 * step),
      c0 + c1 * Math.cos(step) + c2 * Math.cos(2 * step),
    );
  return SECTIONS.reduce((sum, [b0, b1, b2, a1, a2]) => sum + angleOf(b0, b1, b2) - angleOf(1, a1, a2), 0);
}
