<script lang="ts">
  import type { RecordRow } from '@core/campaign/rows';
  import Section from '../../components/Section.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import View from '../../components/View.svelte';
  import { remembered } from '../../state/remembered.svelte';
  import { selection } from '../../state/selection.svelte';
  import AcrossShore from './AcrossShore.svelte';
  import { harmonics } from './bispectrum-charts';
  import Bispectrum from './Bispectrum.svelte';
  import Clocks from './Clocks.svelte';
  import LagPicture from './LagPicture.svelte';
  import OneRecord from './OneRecord.svelte';
  import RecordFacts from './RecordFacts.svelte';
  import Reflection from './Reflection.svelte';

  const TABS = [
    { value: 'shore', label: 'Across the shore', Body: null },
    { value: 'lag', label: 'x and lag', Body: LagPicture },
    { value: 'record', label: 'One record', Body: OneRecord, isOfRecord: true },
    { value: 'bispectrum', label: 'Bispectrum', Body: Bispectrum, isOfRecord: true },
    { value: 'reflection', label: 'Reflection', Body: Reflection },
    { value: 'clocks', label: 'Clocks', Body: Clocks },
  ];
  const REACHES = [2, 4, 6, 10].map((value) => ({ value, label: `${value} × the peak frequency` }));
  const tab = remembered('longWaves.tab', 'shore');
  const { Body, isOfRecord } = $derived(TABS.find(({ value }) => value === tab.value) ?? TABS[0]);

  function openRecord(row: RecordRow): void {
    selection.select(row);
    tab.value = 'record';
  }
</script>

{#snippet inspector()}
  {#if tab.value === 'bispectrum'}
    <Section title="Charts">
      <SelectField label="Up to" options={REACHES} bind:value={harmonics.value} />
    </Section>
  {/if}
  <RecordFacts />
{/snippet}

<View title="Long waves" inspector={isOfRecord ? inspector : undefined}>
  <Tabs label="Show" options={TABS} bind:value={tab.value} />
  {#if Body}<Body />{:else}<AcrossShore onopen={openRecord} />{/if}
</View>
