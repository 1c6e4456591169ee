<script lang="ts">
  import { QUANTITIES } from '@core/campaign/quantities';
  import type { Gauge, Term } from '@core/campaign/types';
  import Figure from '../../charts/Figure.svelte';
  import { heatText } from '../../charts/heat';
  import { cellAt } from '../../charts/heat/cells';
  import type { Range } from '../../charts/spec';
  import AnalysisSettings from '../../components/AnalysisSettings.svelte';
  import Facts from '../../components/Facts.svelte';
  import Section from '../../components/Section.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import View from '../../components/View.svelte';
  import { project } from '../../state/project.svelte';
  import { currentView, selection } from '../../state/selection.svelte';
  import { STATUSES, statusOf } from '../review/status';
  import { heatMap, timeChart, waterLevelChart } from './charts';
  import { choice, chosenQuantity, QUALITY } from './choice';
  import { gaugeRows, mapHeight, termZoom } from './map-axes';

  const OPTIONS = [
    { value: QUALITY, label: 'Quality verdict' },
    ...QUANTITIES.map(({ id, name, symbol, group }) => ({ value: id, label: `${name}, ${symbol}`, group })),
  ];

  const { campaign, rows } = $derived(project);
  const shown = $derived(chosenQuantity());
  const map = $derived(heatMap(campaign, rows, shown));
  const series = $derived([
    shown && campaign.terms.length > 1 && timeChart(campaign, rows, shown),
    waterLevelChart(campaign, rows),
  ]);
  const zoom = $derived(termZoom(campaign));
  const byStatus = $derived(Map.groupBy(rows, statusOf));
  let range = $state<Range | null>(null);
  let readout = $state('');

  function recordAt(x: number, y: number): { gauge: Gauge; term: Term; value: number | null } | null {
    const cell = cellAt(map.heat!, x, y);
    if (!cell) return null;
    const [gauge, term] = [gaugeRows(campaign.gauges).gauges[cell.row], campaign.terms[cell.column]];
    return { gauge, term, value: map.heat!.values[cell.row][cell.column] };
  }

  function describe(point: { x: number; y: number } | null): void {
    const found = point && recordAt(point.x, point.y);
    const heat = map.heat!;
    readout = found
      ? `${found.gauge.name}, ${found.term.label}: ${heatText(heat, found.value)} ${heat.unit}`
      : '';
  }

  function open(x: number, y: number): void {
    const found = recordAt(x, y);
    if (found) selection.openRecord(found);
  }
</script>

<View
  title="Overview"
  lead="Click a cell to open its record. The Results table opens records from the keyboard."
>
  <Figure
    spec={map}
    height={mapHeight(campaign.gauges.length)}
    {zoom}
    bind:range
    onpick={open}
    onhover={describe}
  >
    {#snippet aside()}<span>{readout}</span>{/snippet}
  </Figure>
  {#each series as spec, index (index)}
    {#if spec}<Figure
        {spec}
        height={index === 0 ? 215 : 160}
        zoom={spec.x.time === map.x.time ? zoom : undefined}
        bind:range
      />{/if}
  {/each}

  {#snippet inspector()}
    <Section title="Show">
      <SelectField label="Quantity" options={OPTIONS} bind:value={choice.value} />
    </Section>
    <Section title="Quality">
      <Facts
        facts={STATUSES.map((status) => ({
          label: `Records ${status}`,
          value: String(byStatus.get(status)?.length ?? 0),
        }))}
      />
      <button onclick={() => (currentView.value = 'quality')}>Review or exclude…</button>
    </Section>
    <AnalysisSettings />
  {/snippet}
</View>
