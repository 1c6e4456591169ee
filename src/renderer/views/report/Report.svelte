<!-- The report as it prints. -->
<script lang="ts">
  import { isPressureRecord, bedLevelOf, type RecordRow } from '@core/campaign/rows';
  import { VERDICTS } from '@core/record/raw-record';
  import { countOf, formatNumber, formatTime } from '@core/text/format';
  import { quantityHeading } from '../../charts/quantity-axis';
  import { chartToSvg, FIGURE_WIDTH } from '../../charts/to-svg';
  import { project } from '../../state/project.svelte';
  import { chosenColumns } from '../results/columns';
  import type { BuiltFigures } from './figures';
  import { REFERENCES } from './references';
  import ReportTable from './ReportTable.svelte';

  const { charts, rows }: { charts: BuiltFigures['charts']; rows: RecordRow[] } = $props();

  /** More quantities than this do not fit across a page, and go into a further table. */
  const COLUMNS_A_TABLE = 7;

  const { campaign } = $derived(project);
  const { settings } = $derived(campaign);
  const versions = $derived([
    ...new Set([...project.results.values()].map((stored) => stored.softwareVersion)),
  ]);
  const columns = $derived(chosenColumns());
  const columnSets = $derived([...Map.groupBy(columns, (_, i) => Math.floor(i / COLUMNS_A_TABLE)).values()]);

  const gaugeRows = $derived(
    campaign.gauges.map((gauge) => {
      const own = project.rows.filter((row) => row.gauge === gauge);
      const counts = VERDICTS.map((verdict) => String(own.filter((row) => row.verdict === verdict).length));
      return [
        gauge.name,
        formatNumber(gauge.x, 1),
        formatNumber(bedLevelOf(gauge, campaign.profile), 2),
        String(own.length),
        ...counts,
      ];
    }),
  );
  const flaggedRows = $derived(
    rows
      .filter(
        ({ verdict, record, result }) =>
          verdict !== 'good' || record.recipe.verdict || result?.quality.flags.length,
      )
      .map(({ gauge, term, verdict, record, result }) => [
        term.label,
        gauge.name,
        `${verdict ?? 'not analysed'}${record.recipe.verdict || record.recipe.excluded ? ', by the user' : ''}`,
        result?.quality.flags.map(({ message }) => message).join(' ') ?? '',
      ]),
  );
  const settingRows = $derived([
    ['Split between short waves and LFW', `${settings.split} Hz`],
    ['Floor of the LFW band', `${settings.floor} Hz`],
    ['Zero crossings', `${settings.crossing}ward`],
    ['Parabolic refinement of crests and troughs', settings.refineExtremes ? 'on' : 'off'],
    ['Welch segment, before rounding to a power of two', `${settings.segmentDuration} s`],
    ...(campaign.records.some(isPressureRecord)
      ? [['Lowest pressure response Kp that is corrected', String(settings.minPressureResponse)]]
      : []),
  ]);
</script>

<article class="paper" aria-label="Campaign report">
  <h2 class="title">{campaign.name}</h2>
  <p class="muted">
    {countOf(campaign.gauges.length, 'gauge')}, {countOf(campaign.terms.length, 'term')}, {countOf(
      project.rows.length,
      'record',
    )}. Analysed with Surfbeat
    {versions.join(' and ')}; report of {formatTime(Date.now()).slice(0, 10)}.
  </p>
  {#if project.isSynthetic}<p><strong>This campaign holds synthetic data.</strong></p>{/if}
  {#if campaign.notes}<p class="notes">{campaign.notes}</p>{/if}

  <h3>Array and quality</h3>
  <ReportTable
    header={['Gauge', 'x (m)', 'Bed level (m)', 'Records', 'Good', 'Suspect', 'Rejected']}
    rows={gaugeRows}
    firstNumber={1}
  />
  {#if flaggedRows.length > 0}
    <ReportTable header={['Term', 'Gauge', 'Verdict', 'Reasons']} rows={flaggedRows} firstNumber={Infinity} />
  {:else}
    <p>Quality control flagged none of the records in the table of results.</p>
  {/if}

  {#if charts.length > 0}<h3>Figures</h3>{/if}
  {#each charts as { spec, height }, index (index)}
    <figure>
      <div {@attach (holder) => holder.replaceChildren(chartToSvg(spec, FIGURE_WIDTH, height))}></div>
      <figcaption><strong>Figure {index + 1}.</strong> {spec.title}. {spec.caption}</figcaption>
    </figure>
  {/each}

  <h3>Results</h3>
  {#each columnSets as set, index (index)}
    <ReportTable
      header={['Term', 'Gauge', 'Quality', ...set.map(quantityHeading)]}
      rows={rows.map((row) => [
        row.term.label,
        row.gauge.name,
        row.verdict ?? '–',
        ...set.map(({ value, digits }) => formatNumber(value(row), digits)),
      ])}
      firstNumber={3}
    />
  {/each}
  {#each columns as { id, symbol, name, definition } (id)}
    <p class="small"><strong>{symbol}</strong> {name}. {definition}</p>
  {/each}

  <section>
    <h3>Settings</h3>
    <ReportTable header={['Setting', 'Value']} rows={settingRows} firstNumber={1} />
  </section>
  <section>
    <h3>References</h3>
    {#each REFERENCES as reference (reference)}<p class="small">{reference}</p>{/each}
  </section>
</article>

<style>
  article {
    font-size: 12px;
    overflow-wrap: break-word;
  }

  @media screen {
    article {
      justify-self: center;
      width: min(100%, 794px);
      padding: 48px 56px;
      box-shadow: 0 1px 6px #0003;
    }
  }

  .title {
    font-size: 22px;
  }

  h3 {
    margin-top: 20px;
    font-size: 15px;
    break-after: avoid;
  }

  p {
    margin-block: 4px;
  }

  section {
    break-inside: avoid;
  }

  .notes {
    white-space: pre-wrap;
  }

  .small,
  figcaption {
    font-size: 11px;
  }
</style>
