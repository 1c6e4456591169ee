<script lang="ts">
  import type { CampaignPrediction } from '@core/api/surfzone';
  import { calibratedLaw } from '@core/beach/breaking-law';
  import type { FittedConstants } from '@core/beach/models/model';
  import { SCORED_HEIGHTS } from '@core/campaign/surfzone/scores';
  import Checkbox from '../../../components/Checkbox.svelte';
  import Facts from '../../../components/Facts.svelte';
  import Section from '../../../components/Section.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import { selection } from '../../../state/selection.svelte';
  import { fittedFor, HEIGHTS } from './campaign-charts';
  import { calibrate, canCalibrate, comparedHeight, showsAllModels } from './choices';

  const { prediction }: { prediction: CampaignPrediction | null } = $props();

  const unit = $derived(prediction?.calibration?.gauges.length ? 'gauge' : 'term');

  const OPTIONS = SCORED_HEIGHTS.map((value) => ({
    value,
    label: `${HEIGHTS[value].name} ${HEIGHTS[value].symbol}`,
  }));

  const factsOf = (fitted: FittedConstants): { label: string; value: string; definition: string }[] => [
    {
      label: 'Breaker index γ',
      value: fitted.gamma.toFixed(3),
      definition: 'H/h at which the median wave breaks. Fitted to Hrms.',
    },
    {
      label: 'Scatter of γ',
      value: fitted.scatter.toFixed(2),
      definition: 'The standard deviation of ln γ from wave to wave. Fitted to group height.',
    },
    {
      label: 'Stable ratio Γ',
      value: calibratedLaw(fitted).stableRatio.toFixed(3),
      definition: 'H/h at which the median wave re-forms. Held at 0.75·γ.',
    },
    {
      label: 'Battjes–Janssen γ',
      value: fitted.battjesJanssenGamma.toFixed(3),
      definition: 'Its own index, fitted to Hrms in the same way.',
    },
  ];
</script>

<Section title="Show">
  <SelectField label="Height" options={OPTIONS} bind:value={comparedHeight.value} />
  <Checkbox label="Draw every model" bind:checked={showsAllModels.value} />
</Section>
<Section title="Calibration">
  {#if canCalibrate()}
    <Checkbox label="Calibrate on this beach" bind:checked={calibrate.value} />
    <p class="muted">
      It adds two fitted models. Each {unit} is predicted, and scored, from a fit to the other {unit}s only.
      The recommended model is never fitted.
    </p>
  {:else}
    <p class="muted">It needs two records to predict, since each is scored on a fit to the others.</p>
  {/if}
</Section>
{#if prediction?.calibration && selection.term}
  <Section title="Fitted to all {unit}s"><Facts facts={factsOf(prediction.calibration.fitted)} /></Section>
  {#if unit === 'term'}
    <Section title="Fitted without this term">
      <Facts facts={factsOf(fittedFor(prediction, selection.term)!)} />
    </Section>
  {/if}
{/if}
