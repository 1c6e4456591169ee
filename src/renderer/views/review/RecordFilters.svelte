<script lang="ts">
  import Field from '../../components/Field.svelte';
  import Section from '../../components/Section.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { gaugeOptions, KINDS, type RecordFilter } from './record-filter';

  const { filter }: { filter: RecordFilter } = $props();
  const { kind, gaugeId, term } = $derived(filter);
</script>

<Section title="Filter">
  <SelectField label="Records" options={KINDS} value={kind.value} onchange={(next) => (kind.value = next)} />
  <SelectField
    label="Of gauge"
    options={gaugeOptions()}
    value={gaugeId.value}
    onchange={(next) => (gaugeId.value = next)}
  />
  <Field label="Term contains" hint="A part of its label, such as 03-05 for one day.">
    {#snippet children(id)}
      <input {id} type="text" bind:value={() => term.value, (next) => (term.value = next)} />
    {/snippet}
  </Field>
</Section>
