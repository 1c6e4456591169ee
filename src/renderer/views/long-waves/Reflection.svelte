<script lang="ts">
  import Figure from '../../charts/Figure.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import Empty from '../../components/Empty.svelte';
  import Section from '../../components/Section.svelte';
  import { selection } from '../../state/selection.svelte';
  import { campaignResource } from '../surfzone/campaign-resource.svelte';
  import Remarks from '../surfzone/Remarks.svelte';
  import Waiting from '../surfzone/Waiting.svelte';
  import { loadReflection, reflectionCharts, reflectionGauges } from './array-charts';

  const loaded = campaignResource(loadReflection);
  const gauges = $derived(selection.termRows.map(({ gauge }) => gauge).filter(({ x }) => x !== null));
  const chosen = $derived(
    reflectionGauges.value ??
      gauges.filter(({ name }) => loaded.value?.gauges.includes(name)).map(({ id }) => id),
  );

  function choose(id: number, isChosen: boolean): void {
    reflectionGauges.value = isChosen ? [...chosen, id] : chosen.filter((each) => each !== id);
  }
</script>

{#if gauges.length > 1}
  <Section title="Gauges to fit" card>
    <div class="row">
      {#each gauges as { id, name } (id)}
        <Checkbox label={name} checked={chosen.includes(id)} onchange={(next) => choose(id, next)} />
      {/each}
      <button disabled={reflectionGauges.value === null} onclick={() => (reflectionGauges.value = null)}>
        Choose automatically
      </button>
    </div>
    <p class="muted">
      The tables and the models take the automatic choice: the most seaward gauges within one peak wavelength.
    </p>
  </Section>
{/if}
{#if !loaded.value}
  <Waiting answer={loaded} />
{:else if 'reason' in loaded.value}
  <Empty title="No reflection from these gauges" text={loaded.value.reason} />
{:else}
  <Remarks warnings={loaded.value.warnings} />
  {#each reflectionCharts(loaded.value) as spec, index (index)}<Figure
      {spec}
      height={index === 0 ? 250 : 190}
    />{/each}
{/if}
