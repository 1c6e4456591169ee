<script lang="ts">
  import type { HeightComparison, RankedModel } from '@core/record/heights/compare';
  import {
    HEIGHT_MODEL_NAMES,
    type HeightModelId,
    type HighestWave,
  } from '@core/distributions/heights/model';
  import { countOf } from '@core/text/format';
  import DataTable from '../../../components/DataTable.svelte';
  import Section from '../../../components/Section.svelte';
  import type { TableColumn } from '../../../components/table-column';
  import { averagesColumns, type AveragesRow } from '../height-charts';

  const { heights }: { heights: HeightComparison } = $props();

  type Row = AveragesRow & { largestGap?: number };
  const { unit, models, averages, reasons, duration, wavesInDuration } = $derived(heights);
  const rows = $derived<Row[]>([
    { name: 'Measured', averages },
    ...models.map((model, rank) => ({ ...model, name: `${rank + 1}. ${HEIGHT_MODEL_NAMES[model.id]}` })),
  ]);
  const gapColumn: TableColumn<Row> = {
    label: 'D',
    definition: 'Kolmogorov’s D: the largest gap in probability between the law and the waves.',
    digits: 3,
    value: ({ largestGap }) => largestGap ?? null,
  };
  const highest = (label: string, field: keyof HighestWave): TableColumn<RankedModel> => ({
    label: unit === 'm' ? `${label} Hmax (m)` : `${label} Hmax/Hrms`,
    digits: 2,
    value: ({ hMax }) => hMax[field],
  });
</script>

<Section card title="Averages of the highest waves, the best fit first">
  <DataTable
    label="Averages of the highest waves"
    columns={[...averagesColumns<Row>(unit), gapColumn]}
    {rows}
  />
  <p class="muted">In brackets: by how much the measured value exceeds the law’s.</p>
  {#each Object.entries(reasons) as [id, reason] (id)}
    <p class="muted">{HEIGHT_MODEL_NAMES[id as HeightModelId]} is left out. {reason}</p>
  {/each}
</Section>

<Section card title="The highest wave in {duration} h ({countOf(wavesInDuration, 'wave')})">
  <DataTable
    label="The highest wave"
    columns={[
      { label: 'Distribution', value: ({ id }) => HEIGHT_MODEL_NAMES[id] },
      highest('Most probable', 'mode'),
      highest('Median', 'median'),
      highest('Expected', 'mean'),
    ]}
    rows={models}
  />
</Section>
