<script lang="ts">
  import { separationOf } from '@core/campaign/analyses/array';
  import { isAvailable } from '@core/unavailable';
  import Figure from '../../charts/Figure.svelte';
  import type { ChartSpec } from '../../charts/spec';
  import { timeZoom } from '../../charts/time-series';
  import { campaignResource } from '../surfzone/campaign-resource.svelte';
  import Remarks from '../surfzone/Remarks.svelte';
  import Waiting from '../surfzone/Waiting.svelte';
  import {
    boundChart,
    durationOf,
    envelopeChart,
    lfwRange,
    loadRecordSeries,
    separatedCharts,
  } from './record-charts';

  const series = campaignResource(loadRecordSeries);
</script>

{#if series.value}
  {@const { row, bound, separated } = series.value}
  {@const separation = separationOf(row)}
  {@const zoom = timeZoom(durationOf(row), bound.rate)}
  {#snippet inTime(spec: ChartSpec, height: number)}
    <Figure {spec} {height} {zoom} bind:range={() => null, (next) => (lfwRange.value = next)} />
  {/snippet}
  {#if isAvailable(separated)}
    <Remarks warnings={separation && isAvailable(separation) ? separation.warnings : []} />
  {:else}
    <Remarks kind="info" warnings={[`Incoming and outgoing LFW cannot be told apart. ${separated.reason}`]} />
  {/if}
  {@render inTime(envelopeChart(series.value, lfwRange.value), 110)}
  {@render inTime(boundChart(series.value, lfwRange.value), 170)}
  {#if isAvailable(separated)}
    {@const [ways, ...spectra] = separatedCharts(row, separated, lfwRange.value)}
    {@render inTime(ways, 170)}
    <div class="grid">
      {#each spectra as spec, index (index)}<Figure {spec} height={200} />{/each}
    </div>
  {/if}
{:else}
  <Waiting answer={series} />
{/if}
