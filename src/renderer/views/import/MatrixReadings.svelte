<!-- Each way to read a matrix, with the first series that it would give. -->
<script lang="ts">
  import type { MatrixOption } from '@core/api/import/preview';
  import Figure from '../../charts/Figure.svelte';
  import type { ChartSpec } from '../../charts/spec';
  import type { Batch } from './batch.svelte';
  import type { Draft } from './draft.svelte';

  const { batch, draft }: { batch: Batch; draft: Draft } = $props();

  /** Bursts and gauges along the same side start with the same series, so they share a chart. */
  const sides = $derived([
    ...Map.groupBy(draft.preview?.readings ?? [], ({ matrix }) => matrix.split('-')[1]),
  ]);

  function specOf(side: string, [{ values }]: MatrixOption[]): ChartSpec {
    const x = values.map((_, index) => index + 1);
    return {
      title: side === 'columns' ? 'Down the first column' : 'Along the first row',
      x: { label: 'Sample', unit: '', min: 1, max: x.length },
      y: { label: 'Value in the file', unit: '' },
      series: [{ label: 'First series', style: 'line', color: 0, size: 1, x, y: values, hideInLegend: true }],
      synthetic: false,
    };
  }
</script>

<div class="grid">
  {#each sides as [side, readings] (side)}
    <div class="side">
      <Figure spec={specOf(side, readings)} height={150} />
      <div class="row">
        {#each readings as { matrix, label } (matrix)}
          <button onclick={() => batch.change(draft, { matrix })}>Read as {label}</button>
        {/each}
      </div>
    </div>
  {/each}
</div>

<style>
  .side {
    display: grid;
    gap: 8px;
    min-width: 0;
  }
</style>
