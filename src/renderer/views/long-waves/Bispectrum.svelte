<script lang="ts">
  import Figure from '../../charts/Figure.svelte';
  import { campaignResource } from '../surfzone/campaign-resource.svelte';
  import Waiting from '../surfzone/Waiting.svelte';
  import { bispectrumCharts, harmonics, loadBispectrum } from './bispectrum-charts';

  const loaded = campaignResource(loadBispectrum);
</script>

{#if loaded.value}
  <div class="grid">
    {#each bispectrumCharts(loaded.value, harmonics.value) as spec, index (index)}<Figure
        {spec}
        height={240}
      />{/each}
  </div>
{:else}
  <Waiting answer={loaded} />
{/if}
