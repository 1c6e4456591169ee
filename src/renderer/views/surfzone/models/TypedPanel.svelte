<script lang="ts">
  import { type BreakingLaw, calibratedLaw, PAPERS_LAW } from '@core/beach/breaking-law';
  import NumberField from '../../../components/NumberField.svelte';
  import Section from '../../../components/Section.svelte';
  import { call } from '../../../host/host';
  import { attempt } from '../../../state/messages.svelte';
  import { project } from '../../../state/project.svelte';
  import { canCalibrate, typed } from './choices';
  import type { TypedTab } from './typed-tabs';
  import TypedSea from './TypedSea.svelte';

  const { tab }: { tab: TypedTab['value'] } = $props();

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

<TypedSea {tab} />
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
