<!-- A record's samples at a glance, with those that were flagged shaded. -->
<script lang="ts" module>
  import type { Thumbnail } from '@core/api/previews';
  import { call } from '../../host/host';

  let batch: { recordIds: number[]; answer: Promise<Thumbnail[]> } | null = null;

  /** Those that one page asks for go in one call. */
  async function load(recordId: number): Promise<Thumbnail> {
    if (!batch) {
      const recordIds: number[] = [];
      const answer = Promise.resolve().then(() => {
        batch = null;
        return call('getThumbnails', { recordIds });
      });
      batch = { recordIds, answer };
    }
    const index = batch.recordIds.push(recordId) - 1;
    return (await batch.answer)[index];
  }
</script>

<script lang="ts">
  import type { RecordRow } from '@core/campaign/rows';
  import { resource } from '../../state/resource.svelte';
  import { statusOf } from './status';

  const { row }: { row: RecordRow } = $props();

  const { id, sampleCount, channels } = $derived(row.record);
  const loaded = resource(async () => ({ id, ...(await load(id)) }));
  const shown = $derived(loaded.value?.id === id ? loaded.value : null);
  const flagged = $derived(row.result?.quality.flags.flatMap(({ ranges }) => ranges) ?? []);
  /** A dry sensor's noise is drawn small, so that it does not pass for waves. */
  const height = $derived(statusOf(row) === 'dry' ? 0.1 : 0.9);
  const yOf = (share: number): number => 0.5 + height * (0.5 - share);
  /** Of the width, so that one sample shows. */
  const NARROWEST = 0.012;
</script>

<div>
  <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
    {#if shown}
      {@const width = 1 / shown.columns.length}
      <path
        class="flagged"
        d={flagged
          .map(([first, last]) => {
            const length = Math.max(NARROWEST, (last + 1 - first) / sampleCount);
            return `M${first / sampleCount} 0h${length}v1h${-length}z`;
          })
          .join('')}
      />
      <path
        class="samples"
        d={shown.columns
          .map((ends, i) => (ends ? `M${(i + 0.5) * width} ${yOf(ends[0])}V${yOf(ends[1])}` : ''))
          .join('')}
      />
    {/if}
  </svg>
  {#if shown}<span class="muted">{Number(shown.span.toPrecision(2))} {channels[0].unit}</span>{/if}
</div>

<style>
  div {
    display: flex;
    gap: 6px;
    align-items: center;
    width: 190px;
    margin-block: -3px;
    font-size: 11px;
  }

  svg {
    flex: none;
    width: 120px;
    height: 26px;
  }

  .flagged {
    fill: var(--suspect);
    opacity: 0.25;
  }

  .samples {
    stroke: var(--accent);
    stroke-linecap: square;
    vector-effect: non-scaling-stroke;
  }
</style>
