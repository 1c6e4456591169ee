<script lang="ts">
  import { HAZAKI_SOURCE } from '@core/beach/hazaki';
  import { type LfwFit, type LfwPrediction, predictLfw, PREDICTORS } from '@core/beach/lfw-relation';
  import { answerOrRefusal } from '@core/beach/refusal';
  import { formatNumber } from '@core/text/format';
  import { isAvailable } from '@core/unavailable';
  import Figure from '../../../charts/Figure.svelte';
  import DataTable from '../../../components/DataTable.svelte';
  import Facts from '../../../components/Facts.svelte';
  import NumberField from '../../../components/NumberField.svelte';
  import Section from '../../../components/Section.svelte';
  import type { TableColumn } from '../../../components/table-column';
  import View from '../../../components/View.svelte';
  import { project } from '../../../state/project.svelte';
  import { remembered } from '../../../state/remembered.svelte';
  import { analysis } from '../analysis.svelte';
  import Remarks from '../Remarks.svelte';
  import { campaignLfw, HAZAKI, lfwCharts } from './charts';

  const groupHeight = remembered('lfw.groupHeight', 1);
  const groupPeriod = remembered('lfw.groupPeriod', 50);
  const typed = $derived({ groupHeight: groupHeight.value, groupPeriod: groupPeriod.value });
  const own = $derived(campaignLfw(analysis.terms, project.rows));
  const answer = $derived(answerOrRefusal(() => predictLfw(HAZAKI.fits[0], typed)));
  const error = $derived(isAvailable(answer) ? null : answer.reason);

  type Row = { data: string; fit: LfwFit; prediction: LfwPrediction | null };
  const rows = $derived(
    [own, HAZAKI].flatMap(({ name, fits }) =>
      fits.map((fit): Row => ({ data: name, fit, prediction: error ? null : predictLfw(fit, typed) })),
    ),
  );

  const interval = ({ low, high, extrapolated }: LfwPrediction): string =>
    `${formatNumber(low, 2)} to ${formatNumber(high, 2)}${extrapolated ? ', extrapolated' : ''}`;
  const headline = $derived(
    rows.flatMap(({ data, fit, prediction }) =>
      prediction && fit.predictor === 'product'
        ? [
            { label: data, value: `${formatNumber(prediction.lfwHeight, 2)} m` },
            { label: '95 % interval (m)', value: interval(prediction) },
          ]
        : [],
    ),
  );

  const COLUMNS: TableColumn<Row>[] = [
    { label: 'Data', value: ({ data }) => data },
    { label: 'Predictor', value: ({ fit }) => PREDICTORS[fit.predictor].name },
    { label: 'Terms', value: ({ fit }) => fit.line.count, digits: 0 },
    {
      label: 'R²',
      definition: 'Of the logarithms, for the power law.',
      value: ({ fit }) => fit.line.rSquared,
      digits: 3,
    },
    { label: 'HLFW (m)', value: ({ prediction }) => prediction?.lfwHeight ?? null, digits: 2 },
    {
      label: '95 % interval (m)',
      value: ({ prediction }) => prediction && interval(prediction),
    },
  ];
</script>

<View
  title="LFW from groups"
  lead="The height of low-frequency waves in the surf zone, from the wave groups offshore."
>
  <Remarks
    {error}
    kind="info"
    warnings={project.campaign.records.length > 0
      ? own.remarks
      : ['With a campaign open, its own fit stands beside the Hazaki relation.']}
  />
  <div class="grid">
    {#each lfwCharts(own, error ? null : typed) as spec (spec.title)}<Figure {spec} height={215} />{/each}
  </div>
  <Section title="Fits, and their predictions for the typed-in groups" card>
    <DataTable label="LFW fits" columns={COLUMNS} {rows} />
  </Section>

  {#snippet inspector()}
    <Section title="Offshore groups">
      <NumberField label="Height Hgr" unit="m" bind:value={groupHeight.value} />
      <NumberField label="Period Tgr" unit="s" bind:value={groupPeriod.value} />
    </Section>
    <Section title="Surf-zone LFW height">
      <Facts facts={headline} />
      <p class="muted">From the straight line on Hgr·Tgr.</p>
    </Section>
    <Section title="Hazaki">
      <p class="muted">
        One storm on one beach, in 1989, with groups measured at 24 m depth. From {HAZAKI_SOURCE}.
      </p>
    </Section>
  {/snippet}
</View>
