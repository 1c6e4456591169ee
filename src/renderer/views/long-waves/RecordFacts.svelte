<!-- The selected record's long-wave and group quantities, for the inspector. -->
<script lang="ts">
  import { quantity, QUANTITIES, type Quantity } from '@core/campaign/quantities';
  import { formatNumber } from '@core/text/format';
  import { digitsOf, quantityHeading } from '../../charts/quantity-axis';
  import Facts from '../../components/Facts.svelte';
  import Section from '../../components/Section.svelte';
  import { project } from '../../state/project.svelte';
  import { selection } from '../../state/selection.svelte';

  const under = (...keys: string[]): Quantity[] =>
    QUANTITIES.filter(({ id }) => keys.some((key) => id.startsWith(`${key}.`)));

  const SECTIONS = [
    { title: 'Incoming and outgoing', shown: under('longWaves.separation') },
    { title: 'Bound to the groups', shown: under('longWaves.bound', 'longWaves.forcing') },
    { title: 'Groups', shown: [quantity('groups.hMean'), quantity('groups.tMean'), ...under('runs')] },
  ];
</script>

{#if selection.row}
  {@const { row } = selection}
  {#each SECTIONS as { title, shown } (title)}
    <Section {title}>
      <Facts
        facts={shown.map((each) => ({
          label: quantityHeading(each),
          definition: `${each.name}. ${each.definition}`,
          value: formatNumber(each.value(row), digitsOf(each, project.rows)),
        }))}
      />
    </Section>
  {/each}
{/if}
