<script lang="ts">
  import Figure from '../../charts/Figure.svelte';
  import { cellAt } from '../../charts/heat/cells';
  import { selection } from '../../state/selection.svelte';
  import { campaignResource } from '../surfzone/campaign-resource.svelte';
  import Waiting from '../surfzone/Waiting.svelte';
  import { lagLineChart, lagMapChart, loadLagPicture } from './lag-charts';

  const picture = campaignResource(loadLagPicture);
</script>

{#if picture.value}
  {@const { rows } = picture.value}
  {@const spec = lagMapChart(picture.value)}
  {@const line = lagLineChart(picture.value, selection.gauge?.id)}
  <Figure
    {spec}
    height={400}
    onpick={(x, y) => selection.select({ gauge: rows[cellAt(spec.heat!, x, y)?.column ?? -1]?.gauge })}
  />
  {#if line}<Figure spec={line} height={170} />{/if}
{:else}
  <Waiting answer={picture} />
{/if}
