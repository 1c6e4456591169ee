<!-- The stretches that the user has cut out of a record, and the way to cut one by keyboard. -->
<script lang="ts">
  import type { RecordRow } from '@core/campaign/rows';
  import NumberField from '../../components/NumberField.svelte';
  import Section from '../../components/Section.svelte';
  import { durationOf } from './record-data';
  import { addTrim, removeTrim } from './trims';

  let { row, isCutting = $bindable() }: { row: RecordRow; isCutting: boolean } = $props();

  const trims = $derived(row.record.recipe.trims ?? []);
  const seconds = (time: number): number => Number(time.toFixed(3));
  let from = $state<number | null>(null);
  let to = $state<number | null>(null);

  async function cut(): Promise<void> {
    if (await addTrim(row, [from ?? 0, to ?? durationOf(row)])) [from, to, isCutting] = [null, null, false];
  }
</script>

{#if isCutting || trims.length > 0}
  <Section title="Cut stretches">
    {#each trims as [start, end] (start)}
      {@const text = `${seconds(start)} to ${seconds(end)} s`}
      <div class="row">
        <span>{text}</span>
        <button aria-label="Take back {text}" onclick={() => removeTrim(row, start)}> Take back </button>
      </div>
    {/each}
    {#if isCutting}
      <p class="muted">Drag along a trace, or type the times. The samples are kept.</p>
      <NumberField label="From" unit="s" placeholder="start" bind:value={from} />
      <NumberField label="To" unit="s" placeholder="end" bind:value={to} />
      <button disabled={from === null && to === null} onclick={cut}>Cut</button>
    {/if}
  </Section>
{/if}

<style>
  span {
    flex: 1;
  }
</style>
