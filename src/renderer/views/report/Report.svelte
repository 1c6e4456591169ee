<!-- The report as it prints. -->
<script lang="ts">
  import { countOf, formatTime } from '@core/text/format';
  import { project } from '../../state/project.svelte';
  import { selection } from '../../state/selection.svelte';
  import { hasManyTerms } from '../overview/choice';
  import { chosenColumns } from '../results/columns';
  import { gaugeTable, qualityTables, settingsTable } from './campaign-tables';
  import { correctionsTable } from './corrections';
  import type { BuiltFigures } from './figures';
  import { periodOf } from './methods';
  import { referencesOf } from './references';
  import ReportTable from './ReportTable.svelte';
  import { recordTables, summaryTables } from './result-tables';

  interface Props {
    figures: BuiltFigures['figures'];
    methods: string;
    /** Or else the results of the selected term. */
    hasAllTerms: boolean;
  }
  const { figures, methods, hasAllTerms }: Props = $props();

  const { campaign, rows } = $derived(project);
  const columns = $derived(chosenColumns());
  const results = $derived([
    ...(hasManyTerms() ? summaryTables(rows, columns) : []),
    ...recordTables(hasAllTerms ? rows : selection.termRows, columns),
  ]);
  const quality = $derived(qualityTables(campaign, rows));
  const corrections = $derived(correctionsTable(campaign, rows));
  const references = $derived(
    referencesOf(
      [
        methods,
        ...figures.flatMap(({ svg, title, caption }) => [svg.textContent, title, caption]),
        ...columns.map(({ definition }) => definition),
      ].join('\n'),
    ),
  );
  const counts = $derived(
    Object.entries({ gauge: campaign.gauges, term: campaign.terms, record: rows })
      .map(([noun, { length }]) => countOf(length, noun))
      .join(', '),
  );
</script>

<article class="paper" aria-label="Campaign report">
  <h2 class="title">{campaign.name}</h2>
  <p class="muted">{counts}{periodOf(rows)}. Report of {formatTime(Date.now()).slice(0, 10)}.</p>
  {#if project.isSynthetic}<p><strong>This campaign holds synthetic data.</strong></p>{/if}
  {#if campaign.notes}<p class="notes">{campaign.notes}</p>{/if}

  <h3>Array</h3>
  <ReportTable table={gaugeTable(campaign)} />

  {#if figures.length > 0}<h3>Figures</h3>{/if}
  {#each figures as { svg, title, caption }, index (index)}
    <figure>
      <div {@attach (holder) => holder.replaceChildren(svg)}></div>
      <figcaption><strong>Figure {index + 1}.</strong> {title}. {caption}</figcaption>
    </figure>
  {/each}

  {#if results.length > 0}<h3>Results</h3>{/if}
  {#each results as table, index (index)}<ReportTable {table} />{/each}
  {#each columns as { id, symbol, name, definition } (id)}
    <p class="small"><strong>{symbol}</strong> {name}. {definition}</p>
  {/each}

  <h3>Quality{corrections ? ' and corrections' : ''}</h3>
  {#each quality as table, index (index)}<ReportTable {table} />{:else}
    <p>Quality control flagged none of the records.</p>
  {/each}
  {#if corrections}<ReportTable table={corrections} />{/if}

  <section>
    <h3>Methods</h3>
    <p>{methods}</p>
  </section>
  <section>
    <h3>Settings</h3>
    <ReportTable table={settingsTable(rows)} />
  </section>
  <section>
    <h3>References</h3>
    {#each references as reference (reference)}<p class="small">{reference}</p>{/each}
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
