<script lang="ts">
  import { type BreakingLaw, calibratedLaw, PAPERS_LAW } from '@core/beach/breaking-law';
  import Checkbox from '../../../components/Checkbox.svelte';
  import NumberField from '../../../components/NumberField.svelte';
  import Section from '../../../components/Section.svelte';
  import { call } from '../../../host/host';
  import { attempt } from '../../../state/messages.svelte';
  import { project } from '../../../state/project.svelte';
  import { canCalibrate, defaultStart, typed, usesMeasuredProfile } from './choices';
  import type { TypedTab } from './typed-tabs';

  const { tab }: { tab: TypedTab['value'] } = $props();

  const { height, period, angle, run, startDepth, densityDepth, onPlane, start, waterLevel } = typed;
  const { gamma, scatter, decay, stableRatio } = typed;

  function use(law: BreakingLaw): void {
    gamma.value = law.gamma && Number(law.gamma.toFixed(3));
    for (const name of ['scatter', 'decay', 'stableRatio'] as const)
      typed[name].value = Number(law[name].toFixed(3));
  }

  async function useCalibration(): Promise<void> {
    const { calibration } = await call('predictCampaign', { calibrate: true });
    use(calibratedLaw(calibration!.fitted));
  }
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
{#if tab !== 'single'}
  <Section title={tab === 'profile' ? 'Breaking in the papers’ model' : 'Breaking'}>
    <NumberField label="Breaker index γ" placeholder="Weggel" bind:value={gamma.value} />
    {#if tab === 'profile'}
      <NumberField
        label="Scatter of γ"
        hint="The standard deviation of ln γ from wave to wave"
        bind:value={scatter.value}
      />
    {/if}
    <NumberField label="Stable ratio Γ" hint="H/h at which a wave re-forms" bind:value={stableRatio.value} />
    <NumberField label="Decay coefficient K" bind:value={decay.value} />
    <button onclick={() => use(PAPERS_LAW)}>Use the papers’ constants</button>
    {#if tab === 'profile' && project.campaign.profile && canCalibrate()}
      <button onclick={() => attempt(useCalibration)}>Use this campaign’s calibration</button>
    {/if}
  </Section>
{/if}
