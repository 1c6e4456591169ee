<script lang="ts">
  import { calculatorText } from '@core/distributions/calculator/calculator-lines';
  import { WIND_LIMITS } from '@core/distributions/calculator/developed-sea';
  import { REGULAR_WAVE_LIMITS as WAVE } from '@core/theory/regular-wave';
  import { SEA_STATE_LIMITS as SEA } from '@core/distributions/calculator/sea-state';
  import Figure from '../../../charts/Figure.svelte';
  import Checkbox from '../../../components/Checkbox.svelte';
  import Facts from '../../../components/Facts.svelte';
  import Section from '../../../components/Section.svelte';
  import Tabs from '../../../components/Tabs.svelte';
  import View from '../../../components/View.svelte';
  import { resource } from '../../../state/resource.svelte';
  import LimitField from '../LimitField.svelte';
  import Outcome from '../Outcome.svelte';
  import Warnings from '../Warnings.svelte';
  import { seaAnswer, waveAnswer, windAnswer } from './answers';
  import { calculator, seaInput, waveInput } from './inputs';

  const TABS = [
    { value: 'wave', label: 'One wave' },
    { value: 'sea', label: 'Sea state' },
    { value: 'wind', label: 'Wind' },
  ] as const;

  const answer = resource(() => {
    if (calculator.tab === 'wave') return waveAnswer({ ...waveInput });
    return calculator.tab === 'sea' ? seaAnswer({ ...seaInput }) : windAnswer(calculator.wind);
  });
</script>

<View title="Calculator" lead="Linear theory, Rayleigh’s law and the fully developed sea.">
  {#snippet actions()}<Tabs label="Calculate" options={TABS} bind:value={calculator.tab} />{/snippet}

  <Outcome of={answer}>
    {#snippet children({ groups, charts, warnings })}
      <Warnings {warnings} />
      <div class="grid">
        {#each groups as { title, lines } (title)}
          <Section card {title}>
            <Facts
              facts={lines.map(({ label, value, unit }) => ({
                label,
                value: `${calculatorText(value)} ${value === null ? '' : unit}`.trim(),
              }))}
            />
          </Section>
        {/each}
      </div>
      <div class="grid">
        {#each charts as spec (spec.title)}<Figure {spec} height={charts.length > 1 ? 210 : 320} />{/each}
      </div>
    {/snippet}
  </Outcome>

  {#snippet inspector()}
    {#if calculator.tab === 'wave'}
      <Section title="Wave">
        <LimitField label="Period" limit={WAVE.period} bind:value={waveInput.period} />
        <LimitField
          label={waveInput.heightIsLocal ? 'Local height' : 'Height H0'}
          limit={WAVE.height}
          bind:value={waveInput.height}
        />
        <Checkbox label="The height is that at this depth" bind:checked={waveInput.heightIsLocal} />
        <LimitField
          label="Deep-water angle"
          hint="From the shore normal."
          limit={WAVE.angle}
          bind:value={waveInput.angle}
        />
      </Section>
      <Section title="Place">
        <LimitField label="Depth" placeholder="deep" limit={WAVE.depth} bind:value={waveInput.depth} />
        <LimitField
          label="Below surface"
          hint="Where the orbital motion is wanted."
          limit={WAVE.below}
          bind:value={waveInput.below}
        />
        <LimitField
          label="Bed slope"
          hint="For Weggel’s limit."
          limit={WAVE.slope}
          bind:value={waveInput.slope}
        />
        <LimitField label="Density" limit={WAVE.density} bind:value={waveInput.density} />
      </Section>
    {:else if calculator.tab === 'sea'}
      <Section title="Sea state">
        <LimitField label="Hs" limit={SEA.hs} bind:value={seaInput.hs} />
        <LimitField label="Mean period" limit={SEA.period} bind:value={seaInput.period} />
        <LimitField
          label="Energy period"
          hint="Left empty, as in a Pierson–Moskowitz sea."
          placeholder="automatic"
          limit={SEA.energyPeriod}
          bind:value={seaInput.energyPeriod}
        />
        <LimitField label="Duration" limit={SEA.duration} bind:value={seaInput.duration} />
        <LimitField
          label="Height to exceed"
          placeholder="none"
          limit={SEA.height}
          bind:value={seaInput.height}
        />
      </Section>
    {:else}
      <Section title="Wind">
        <LimitField label="Speed at 10 m" limit={WIND_LIMITS.wind} bind:value={calculator.wind} />
      </Section>
    {/if}
  {/snippet}
</View>
