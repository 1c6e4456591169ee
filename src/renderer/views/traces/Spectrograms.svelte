<script lang="ts">
  import Figure from '../../charts/Figure.svelte';
  import { cellAt } from '../../charts/heat/cells';
  import type { Range } from '../../charts/spec';
  import Empty from '../../components/Empty.svelte';
  import Notice from '../../components/Notice.svelte';
  import { project } from '../../state/project.svelte';
  import { resource } from '../../state/resource.svelte';
  import { selection } from '../../state/selection.svelte';
  import { termZoom } from '../overview/map-axes';
  import { logFrequency, spectrogramRows } from './choices';
  import { loadSpectra, spectrograms } from './spectral-maps';

  // The campaign travels with its spectra, whose rows belong to it.
  const loaded = resource(async () => {
    const { campaign, isOutdated } = project;
    return isOutdated ? null : { campaign, spectra: await loadSpectra(spectrogramRows()) };
  });
  let range = $state<Range | null>(null);
</script>

{#if loaded.error}
  <Notice kind="error">{loaded.error}</Notice>
{:else if !loaded.value}
  <Notice>The spectrograms appear when every record’s spectrum is ready.</Notice>
{:else}
  {@const { campaign, spectra } = loaded.value}
  {@const charts = spectrograms(campaign, spectra, logFrequency.value)}
  {#each charts as { gauge, ...spec } (gauge.id)}
    <Figure
      {spec}
      height={charts.length === 1 ? 480 : 230}
      zoom={termZoom(campaign)}
      bind:range
      onpick={(x, y) => {
        const cell = cellAt(spec.heat!, x, y);
        if (cell) selection.openRecord({ gauge, term: campaign.terms[cell.column] });
      }}
    />
  {:else}
    <Empty title="Nothing to draw" text="No record here has a spectrum. The Quality view says why." />
  {/each}
{/if}
