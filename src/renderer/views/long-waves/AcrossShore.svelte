<script lang="ts">
  import { separationOf } from '@core/campaign/analyses/array';
  import { arrayReport, byRemark } from '@core/campaign/analyses/array-report';
  import { quantity } from '@core/campaign/quantities';
  import type { RecordRow } from '@core/campaign/rows';
  import { isAvailable } from '@core/unavailable';
  import Figure from '../../charts/Figure.svelte';
  import { digitsOf, quantityHeading, usableValue } from '../../charts/quantity-axis';
  import DataTable from '../../components/DataTable.svelte';
  import Section from '../../components/Section.svelte';
  import type { TableColumn } from '../../components/table-column';
  import { project } from '../../state/project.svelte';
  import { selection } from '../../state/selection.svelte';
  import Remarks from '../surfzone/Remarks.svelte';
  import ShoreFigure from '../surfzone/ShoreFigure.svelte';
  import { growthChart, shoreReflectionChart } from './budget-charts';
  import { shoreCharts } from './shore-charts';

  const { onopen }: { onopen: (row: RecordRow) => void } = $props();

  const { campaign } = $derived(project);
  const { termRows } = $derived(selection);
  const { ways, forcing } = $derived(shoreCharts(campaign, selection.term!, termRows));
  const budget = $derived([growthChart(termRows), shoreReflectionChart(project.rows, selection.term?.id)]);
  const report = $derived(arrayReport(termRows, campaign));
  const remarks = $derived(
    byRemark(
      termRows.flatMap((row) => {
        const found = separationOf(row);
        return !found
          ? []
          : { name: row.gauge.name, remarks: isAvailable(found) ? found.warnings : [found.reason] };
      }),
    ),
  );
  const lacks = $derived([...new Set(budget.flatMap((each) => (isAvailable(each) ? [] : each.reason)))]);

  function methodOf(row: RecordRow): string | null {
    const found = separationOf(row);
    return found && isAvailable(found) ? found.method : null;
  }

  const columns: TableColumn<RecordRow>[] = $derived([
    { label: 'Gauge', value: ({ gauge }) => gauge.name },
    { label: 'Depth (m)', value: ({ depth }) => depth, digits: 3 },
    { label: 'Method', value: methodOf },
    ...[
      'separation.hm0In',
      'separation.hm0Out',
      'separation.energyReflection',
      'separation.resolvedShare',
      'bound.hm0',
      'bound.correlation',
      'forcing.boundShare',
      'forcing.biphase',
    ].map((id) => {
      const shown = quantity(`longWaves.${id}`);
      const { name, definition } = shown;
      return {
        label: quantityHeading(shown),
        definition: `${name}. ${definition}`,
        value: usableValue(shown),
        digits: digitsOf(shown, project.rows),
      };
    }),
  ]);
</script>

<Remarks warnings={isAvailable(report) ? report.warnings : []} />
{#if ways.length === 0}<Remarks
    kind="info"
    warnings={termRows.length > 0 ? remarks : ['This term has no records.']}
  />{/if}
<div class="grid">
  {#each ways as spec, index (index)}<ShoreFigure zooms={index === 0} {spec} height={210} />{/each}
  {#each budget.filter(isAvailable) as spec, index (index)}<Figure {spec} height={210} />{/each}
  {#each forcing as spec, index (index)}<ShoreFigure {spec} height={190} />{/each}
</div>
<Section title="Records of this term" card>
  <DataTable label="Long waves of the records" {columns} rows={termRows} {onopen} />
</Section>
{#if ways.length > 0}<Remarks kind="info" warnings={[...remarks, ...lacks]} />{/if}
