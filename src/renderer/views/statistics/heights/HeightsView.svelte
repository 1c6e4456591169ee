<script lang="ts">
  import { HEIGHT_LIMITS } from '@core/distributions/heights/limits';
  import { HEIGHT_MODEL_NAMES, type HeightModelId } from '@core/distributions/heights/model';
  import { formatLength, formatNumber } from '@core/text/format';
  import Figure from '../../../charts/Figure.svelte';
  import Checkbox from '../../../components/Checkbox.svelte';
  import Facts from '../../../components/Facts.svelte';
  import Section from '../../../components/Section.svelte';
  import Tabs from '../../../components/Tabs.svelte';
  import View from '../../../components/View.svelte';
  import { resource } from '../../../state/resource.svelte';
  import { HEIGHT_MODEL_IDS } from '../height-charts';
  import LimitField from '../LimitField.svelte';
  import Outcome from '../Outcome.svelte';
  import Warnings from '../Warnings.svelte';
  import { heightCharts, heightChoices as chosen, loadHeights, POOLS } from './data';
  import HeightTables from './HeightTables.svelte';

  const heights = resource(loadHeights);

  function show(id: HeightModelId, isShown: boolean): void {
    chosen.hidden = isShown ? chosen.hidden.filter((other) => other !== id) : [...chosen.hidden, id];
  }
</script>

<View title="Wave heights" lead="One record, or a pool of them, against six laws.">
  {#snippet actions()}<Tabs label="Waves of" options={POOLS} bind:value={chosen.pool} />{/snippet}

  <Outcome of={heights}>
    {#snippet children(value)}
      <Warnings warnings={value.warnings} />
      <div class="grid">
        {#each heightCharts(value) as spec, index (index)}<Figure {spec} height={330} />{/each}
      </div>
      <HeightTables heights={value} />
    {/snippet}
  </Outcome>

  {#snippet inspector()}
    <Section title="Settings">
      <LimitField
        label="Duration"
        hint="For the highest wave."
        limit={HEIGHT_LIMITS.duration}
        bind:value={chosen.duration}
      />
      <LimitField
        label="Bed slope"
        hint="For Battjes–Groenendijk and Dally. Left empty, the mean slope from the most seaward gauge."
        placeholder="from gauges"
        limit={HEIGHT_LIMITS.slope}
        bind:value={chosen.slope}
      />
    </Section>
    <Section title="Draw">
      {#each HEIGHT_MODEL_IDS as id (id)}
        <Checkbox
          label={HEIGHT_MODEL_NAMES[id]}
          checked={!chosen.hidden.includes(id)}
          onchange={(isShown) => show(id, isShown)}
        />
      {/each}
    </Section>
    {#if heights.value}
      {@const { count, hRms, hRmq, hMax, alpha, unit, site } = heights.value}
      <Section title="Measured">
        <Facts
          facts={[
            { label: 'Waves', value: count.toLocaleString('en') },
            ...(site ? [{ label: 'Hrms', value: `${formatNumber(hRms, 3)} m` }] : []),
            {
              label: 'Hrmq',
              value: `${formatNumber(hRmq, 3)} ${unit}`,
              definition: 'The fourth root of the mean of H⁴.',
            },
            {
              label: 'α',
              value: formatNumber(alpha, 3),
              definition:
                '1/((Hrmq/Hrms)⁴ − 1). It is 1 for Rayleigh’s law, and above 1 for a narrower distribution.',
            },
            { label: 'Hmax', value: `${formatNumber(hMax, 3)} ${unit}` },
            ...(site?.depth ? [{ label: 'Depth', value: `${formatLength(site.depth)} m` }] : []),
            ...(site?.slope ? [{ label: 'Bed slope', value: `1:${formatNumber(1 / site.slope, 0)}` }] : []),
          ]}
        />
      </Section>
    {/if}
  {/snippet}
</View>
