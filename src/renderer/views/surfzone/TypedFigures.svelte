<!-- The charts of a model on typed-in conditions, or why it refuses them. -->
<script lang="ts">
  import { answerOrRefusal } from '@core/beach/refusal';
  import { isAvailable } from '@core/unavailable';
  import Figure from '../../charts/Figure.svelte';
  import type { ChartSpec } from '../../charts/spec';
  import Remarks from './Remarks.svelte';

  const { build }: { build: () => { charts: ChartSpec[]; warnings: string[] } } = $props();

  const answer = $derived(answerOrRefusal(build));
</script>

{#if isAvailable(answer)}
  {@const [main, ...others] = answer.charts}
  <Remarks warnings={answer.warnings} />
  <Figure spec={main} height={others.length > 0 ? 270 : 420} />
  <div class="grid">
    {#each others as spec, index (index)}<Figure {spec} height={210} />{/each}
  </div>
{:else}
  <Remarks error={answer.reason} />
{/if}
