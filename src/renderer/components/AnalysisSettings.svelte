<!-- The campaign's analysis settings, as a part of the inspector. -->
<script lang="ts">
  import { isPressureRecord } from '@core/campaign/rows';
  import { SETTING_LIST, type SettingName } from '@core/record/settings';
  import { project } from '../state/project.svelte';
  import Checkbox from './Checkbox.svelte';
  import NumberField from './NumberField.svelte';
  import Section from './Section.svelte';
  import SelectField from './SelectField.svelte';

  const { settings, records } = $derived(project.campaign);
  const hasPressure = $derived(records.some(isPressureRecord));
  const shown = $derived(SETTING_LIST.filter(([, { isForPressure }]) => hasPressure || !isForPressure));

  function setter(name: SettingName): (value: unknown) => Promise<boolean> {
    return (value) => project.edit({ label: 'changing a setting', settings: { [name]: value } });
  }
</script>

<Section title="Analysis settings">
  {#each shown as [name, { label, unit, hint, choices }] (name)}
    {@const value = settings[name]}
    {@const onchange = setter(name)}
    {#if typeof value === 'number'}
      <NumberField {label} {unit} {hint} {value} {onchange} />
    {:else if typeof value === 'boolean'}
      <Checkbox {label} {hint} checked={value} {onchange} />
    {:else if choices}
      {@const options = Object.entries(choices).map(([choice, text]) => ({ value: choice, label: text }))}
      <SelectField {label} {hint} stacked={false} {options} {value} {onchange} />
    {/if}
  {/each}
</Section>
