<script lang="ts">
  import { isAvailable } from '@core/unavailable';
  import Figure from '../../../charts/Figure.svelte';
  import Empty from '../../../components/Empty.svelte';
  import { selection } from '../../../state/selection.svelte';
  import Remarks from '../Remarks.svelte';
  import { selectedTermEstimate } from './choices';
  import { measuredCharts } from './nearshore-charts';

  const estimate = $derived(selectedTermEstimate());
</script>

{#if isAvailable(estimate)}
  <Remarks kind="info" warnings={estimate.warnings} />
  <div class="grid">
    {#each measuredCharts(selection.term!, estimate) as spec, index (index)}<Figure
        {spec}
        height={220}
      />{/each}
  </div>
{:else}
  <Empty title="Nothing to compare" text={estimate.reason} />
{/if}
