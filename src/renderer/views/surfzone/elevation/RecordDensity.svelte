<script lang="ts">
  import type { RecordElevation } from '@core/api/surfzone';
  import { wetDepth } from '@core/campaign/stations';
  import type { RecordRow } from '@core/campaign/rows';
  import type { ElevationFit } from '@core/distributions/elevation/elevation-fit';
  import Figure from '../../../charts/Figure.svelte';
  import DataTable from '../../../components/DataTable.svelte';
  import Empty from '../../../components/Empty.svelte';
  import Section from '../../../components/Section.svelte';
  import type { TableColumn } from '../../../components/table-column';
  import { call } from '../../../host/host';
  import { selection } from '../../../state/selection.svelte';
  import { campaignResource } from '../campaign-resource.svelte';
  import Remarks from '../Remarks.svelte';
  import Waiting from '../Waiting.svelte';
  import { logDensity } from './choices';
  import { describeTest, histogramChart, NO_RECORD } from './density-charts';

  type Line = RecordRow & { fit: ElevationFit };

  const answers = campaignResource(() => call('fitElevations', { termId: selection.term!.id }));
  const answerOf = (row?: RecordRow): RecordElevation | undefined =>
    answers.value?.find(({ recordId }) => recordId === row?.record.id);
  const lines = $derived(
    selection.termRows.flatMap((row): Line[] => {
      const fit = answerOf(row)?.fit;
      return fit ? [{ ...row, fit }] : [];
    }),
  );
  const shown = $derived(lines.find(({ gauge }) => gauge.id === selection.gauge?.id));

  const testColumn = (label: string, test: 'gaussianTest' | 'ochiAhnTest'): TableColumn<Line> => ({
    label,
    definition: 'A χ² test at the 5 % level that allows for correlated samples.',
    value: ({ fit }) => fit[test]?.pValue ?? null,
    text: ({ fit }) => describeTest(fit[test]),
  });
  const COLUMNS: TableColumn<Line>[] = [
    { label: 'Gauge', value: ({ gauge }) => gauge.name },
    { label: 'σ (m)', value: ({ fit }) => fit.sigma, digits: 3 },
    { label: 'σ/D', value: (line) => wetDepth(line) && line.fit.sigma / line.depth!, digits: 3 },
    { label: 'Skewness', value: ({ fit }) => fit.skewness, digits: 2 },
    { label: 'a (1/m)', value: ({ fit }) => fit.ochiAhn?.a ?? null, digits: 3 },
    { label: 'μ* (m)', value: ({ fit }) => fit.ochiAhn?.muStar ?? null, digits: 3 },
    { label: 'σ* (m)', value: ({ fit }) => fit.ochiAhn?.sigmaStar ?? null, digits: 3 },
    testColumn('Gaussian', 'gaussianTest'),
    testColumn('Ochi–Ahn', 'ochiAhnTest'),
  ];
</script>

{#if shown}
  <Remarks warnings={shown.fit.remarks} />
  <Figure spec={histogramChart(shown, shown.fit, logDensity.value)} height={310} />
{:else if answers.loading || answers.error}
  <Waiting answer={answers} />
{:else}
  <Empty title="No distribution" text={answerOf(selection.row)?.reason ?? NO_RECORD} />
{/if}
{#if lines.length > 0}
  <Section title="Usable records of this term" card>
    <DataTable
      label="Fitted densities"
      columns={COLUMNS}
      rows={lines}
      onopen={({ gauge }) => selection.select({ gauge })}
      isSelected={(line) => line === shown}
    />
  </Section>
{/if}
