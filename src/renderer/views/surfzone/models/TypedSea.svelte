<!-- The typed-in sea and its beach, which all the models share. -->
<script lang="ts">
  import Checkbox from '../../../components/Checkbox.svelte';
  import NumberField from '../../../components/NumberField.svelte';
  import Section from '../../../components/Section.svelte';
  import { project } from '../../../state/project.svelte';
  import { defaultStart, typed, usesMeasuredProfile } from './choices';
  import type { TypedTab } from './typed-tabs';

  const { tab }: { tab: TypedTab['value'] } = $props();

  const { height, period, angle, run, startDepth, densityDepth, onPlane, start, waterLevel } = typed;
</script>

<Section title={tab === 'single' ? 'Wave in deep water' : 'Sea at the start'}>
  <NumberField label={tab === 'single' ? 'Height' : 'Hrms'} unit="m" bind:value={height.value} />
  <NumberField label={tab === 'profile' ? 'Peak period' : 'Period'} unit="s" bind:value={period.value} />
  {#if tab === 'profile'}
    <NumberField label="Angle" unit="°" hint="From the shore normal" bind:value={angle.value} />
  {/if}
</Section>
<Section title="Beach">
  {#if tab === 'profile' && project.campaign.profile}
    <Checkbox label="A plane in place of the profile" bind:checked={onPlane.value} />
  {/if}
  {#if tab === 'profile' && usesMeasuredProfile()}
    <NumberField label="Start x" unit="m" placeholder={String(defaultStart())} bind:value={start.value} />
    <NumberField label="Water level" unit="m" bind:value={waterLevel.value} />
  {:else}
    <NumberField label="Slope, 1 in" bind:value={run.value} />
    {#if tab !== 'single'}
      <NumberField
        label="Start depth"
        unit="m"
        placeholder={tab === 'planar' ? 'deep' : '10·Hrms'}
        bind:value={startDepth.value}
      />
    {/if}
  {/if}
  {#if tab === 'planar'}
    <NumberField
      label="Distribution at"
      hint="The depth of the plotted distribution"
      unit="m"
      bind:value={densityDepth.value}
    />
  {/if}
</Section>
