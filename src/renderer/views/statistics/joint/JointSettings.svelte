<script lang="ts">
  import { DEEP_SEA_LIMITS } from '@core/distributions/joint/deep-water';
  import { BEACH_LIMITS } from '@core/beach/joint/transform';
  import Checkbox from '../../../components/Checkbox.svelte';
  import Section from '../../../components/Section.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import { project } from '../../../state/project.svelte';
  import LimitField from '../LimitField.svelte';
  import { deepSeaChoices as sea, gaugeChoices, modelChoices, start, startGaugeId } from './data';

  const DEFAULT_CORRELATION = 0.6;
  const gauges = $derived([
    { value: null, label: 'The most seaward gauge' },
    ...project.campaign.gauges.map(({ id, name }) => ({ value: id, label: name })),
  ]);
</script>

{#if start.value === 'gauge'}
  <Section title="Start">
    <SelectField
      label="Waves of"
      options={gauges}
      value={startGaugeId()}
      onchange={(id) => (gaugeChoices.startGaugeId = id)}
    />
  </Section>
  <Section title="Beach">
    <LimitField
      label="Plane slope"
      placeholder="automatic"
      limit={BEACH_LIMITS.slope}
      bind:value={gaugeChoices.slope}
    />
    <LimitField
      label="Depth"
      placeholder="the gauge’s"
      limit={BEACH_LIMITS.depth}
      bind:value={gaugeChoices.depth}
    />
    <p class="muted">
      With both empty, the waves cross the measured profile to the selected gauge. Otherwise they run up a
      plane.
    </p>
  </Section>
{:else}
  <Section title="Deep water">
    <SelectField
      label="Chosen by"
      stacked={false}
      options={[
        { value: false, label: 'σ′η' },
        { value: true, label: 'r(H,T)' },
      ]}
      value={sea.correlation !== null}
      onchange={(byCorrelation) => (sea.correlation = byCorrelation ? DEFAULT_CORRELATION : null)}
    />
    {#if sea.correlation === null}
      <LimitField
        label="σ′η"
        hint="The rms elevation in level steps. Higher is a broader sea."
        limit={DEEP_SEA_LIMITS.sigma}
        bind:value={sea.sigma}
      />
    {:else}
      <LimitField label="Target r(H,T)" limit={DEEP_SEA_LIMITS.correlation} bind:value={sea.correlation} />
    {/if}
    <LimitField
      label="Steepness α"
      hint="Mean height over mean length."
      limit={DEEP_SEA_LIMITS.steepness}
      bind:value={sea.steepness}
    />
    <LimitField
      label="Swell limit M"
      hint="The longest period, in mean periods."
      placeholder="none"
      limit={DEEP_SEA_LIMITS.swellLimit}
      bind:value={sea.swellLimit}
    />
    <LimitField label="Seed" limit={DEEP_SEA_LIMITS.seed} bind:value={sea.seed} />
    <Checkbox label="No wave steeper than 1/7" bind:checked={sea.breaking} />
  </Section>
  <Section title="Beach">
    <LimitField label="Plane slope" limit={BEACH_LIMITS.slope} bind:value={modelChoices.slope} />
    <LimitField
      label="Depth d/Hm"
      hint="Over the mean height in deep water."
      placeholder="deep"
      limit={BEACH_LIMITS.relativeDepth}
      bind:value={modelChoices.relativeDepth}
    />
    <p class="muted">A click on the correlation or the mean height also sets the depth.</p>
  </Section>
{/if}
