import type { Arrival } from '@core/campaign/types';
import { isSurface } from '@core/record/measurement/channel';
import type { Measurement } from '@core/record/measurement/measurement';
import type { ReadHooks } from '../../formats/readers/table';

type Part = Arrival & Measurement;

/** Leaves out a gauge that never logged a sample. One that did keeps its empty terms, for quality control to reject. */
export async function* withoutDeadGauges(
  parts: AsyncIterable<Part>,
  warn: ReadHooks['warn'],
): AsyncIterable<Part> {
  const living = new Set<string>();
  // They wait without their samples, of which a long deployment has many.
  const waiting = new Map<string, { part: Part; count: number }[]>();
  for await (const part of parts) {
    const surface = part.channels.find(isSurface);
    if (surface && !living.has(part.gauge)) {
      const held = waiting.get(part.gauge) ?? [];
      if (surface.samples.every(Number.isNaN)) {
        const channels = [{ ...surface, samples: new Float64Array(0) }];
        held.push({ part: { ...part, channels }, count: surface.samples.length });
        waiting.set(part.gauge, held);
        continue;
      }
      living.add(part.gauge);
      waiting.delete(part.gauge);
      for (const { part: empty, count } of held) {
        yield { ...empty, channels: [{ ...empty.channels[0], samples: new Float64Array(count).fill(NaN) }] };
      }
    }
    yield part;
  }
  for (const [gauge, [{ part }]] of waiting) {
    warn(`${part.source}: gauge ${gauge} logged nothing, since all its samples are missing. It is left out.`);
  }
}
