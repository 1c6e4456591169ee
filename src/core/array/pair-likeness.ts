import type { ComplexArray } from '../numeric/fft';
import type { Passage } from './site';

/** Two gauges fit any waves at all. This tells whether they see the same ones: their correlation at each travel time. */
export class PairLikeness {
  private incoming = 0;
  private outgoing = 0;
  /** The variance of each sum, were the records unrelated. */
  private chance = 0;

  /** Line k of the two transforms. With `padding` times as many lines as samples, neighbours repeat each other. */
  add([first, second]: ComplexArray[], k: number, omega: number, passage: Passage, padding: number): void {
    const re = first[2 * k] * second[2 * k] + first[2 * k + 1] * second[2 * k + 1];
    const im = first[2 * k + 1] * second[2 * k] - first[2 * k] * second[2 * k + 1];
    const after = (delay: number): number => re * Math.cos(omega * delay) + im * Math.sin(omega * delay);
    this.incoming += after(passage.incoming[1] - passage.incoming[0]);
    this.outgoing += after(passage.outgoing[0] - passage.outgoing[1]);
    this.chance += (padding * (re * re + im * im)) / 2;
  }

  /** The larger of the two, in standard deviations of chance. */
  get score(): number {
    return Math.max(this.incoming, this.outgoing) / Math.sqrt(this.chance);
  }
}
