<script lang="ts">
  import AnalysisSettings from '../../components/AnalysisSettings.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import Menu from '../../components/Menu.svelte';
  import Section from '../../components/Section.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import View from '../../components/View.svelte';
  import ZoomHint from '../../components/ZoomHint.svelte';
  import { fileKindsFor, saveExport } from '../../state/export';
  import { attempt } from '../../state/messages.svelte';
  import { remembered } from '../../state/remembered.svelte';
  import { gaugeOptions } from '../review/record-filter';
  import { type Signal, SIGNALS } from './charts';
  import { logFrequency, logSpectra, signal, spectrogramGauge, spectrogramGaugeId } from './choices';
  import Spectrograms from './Spectrograms.svelte';
  import TermCharts from './TermCharts.svelte';

  const TABS = [
    { value: 'traces', label: 'Traces' },
    { value: 'spectra', label: 'Spectra' },
    { value: 'spectrogram', label: 'Spectrogram' },
  ];
  const SIGNAL_OPTIONS = (Object.keys(SIGNALS) as Signal[]).map((value) => ({
    value,
    label: SIGNALS[value].label,
  }));
  const EXPORTS = fileKindsFor('spectra').map((kind) => ({
    label: kind.label,
    run: () => attempt(() => saveExport('spectra', kind)),
  }));

  const tab = remembered('traces.tab', 'traces');
</script>

<View title="Traces and spectra">
  {#snippet actions()}
    <Menu label="Export all spectra" items={EXPORTS} />
    <Tabs label="Chart" options={TABS} bind:value={tab.value} />
  {/snippet}

  {#if tab.value === 'spectrogram'}<Spectrograms />
  {:else}<TermCharts showsSpectra={tab.value === 'spectra'} />{/if}

  {#snippet inspector()}
    <Section title="Show">
      {#if tab.value === 'traces'}
        <SelectField label="Signal" options={SIGNAL_OPTIONS} bind:value={signal.value} />
      {:else}
        {#if tab.value === 'spectra'}
          <Checkbox label="Logarithmic density" bind:checked={logSpectra.value} />
        {:else}
          <SelectField
            label="Spectrogram of"
            hint="A click on a spectrogram opens that record."
            options={gaugeOptions()}
            value={spectrogramGaugeId()}
            onchange={(id) => (spectrogramGauge.value = id)}
          />
        {/if}
        <Checkbox label="Logarithmic frequency" bind:checked={logFrequency.value} />
      {/if}
      <ZoomHint />
    </Section>
    <AnalysisSettings />
  {/snippet}
</View>
