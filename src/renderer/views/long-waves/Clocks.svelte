<script lang="ts">
  import {
    arrayReport,
    clockFinding,
    type ClockProposal,
    type NamedPair,
    OFFSET_ASSUMES,
    offsetEdit,
  } from '@core/campaign/analyses/array-report';
  import { rowsByTerm } from '@core/campaign/stations';
  import { countOf, formatNumber } from '@core/text/format';
  import { isAvailable } from '@core/unavailable';
  import Figure from '../../charts/Figure.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import Empty from '../../components/Empty.svelte';
  import Section from '../../components/Section.svelte';
  import type { TableColumn } from '../../components/table-column';
  import { project } from '../../state/project.svelte';
  import { selection } from '../../state/selection.svelte';
  import Remarks from '../surfzone/Remarks.svelte';
  import { clockChart } from './array-charts';

  const report = $derived(arrayReport(selection.termRows, project.campaign));
  const elsewhere = $derived(
    rowsByTerm(project.rows).flatMap(([term, rows]) => {
      const other = term.id === selection.term?.id ? null : arrayReport(rows, project.campaign);
      return other && isAvailable(other) && other.proposals.length > 0
        ? { term, proposals: other.proposals }
        : [];
    }),
  );

  const apply = (proposals: ClockProposal[]): Promise<boolean> => project.edit(offsetEdit(proposals));

  const COLUMNS: TableColumn<NamedPair>[] = [
    { label: 'From', value: ({ from }) => from },
    { label: 'To', value: ({ to }) => to },
    {
      label: 'Expected lag (s)',
      definition: "∫dx/cg, at the seaward gauge's energy period.",
      value: ({ expectedLag }) => expectedLag,
      digits: 2,
    },
    {
      label: 'Measured lag (s)',
      definition: "Of the envelopes' best correlation.",
      value: ({ measuredLag }) => measuredLag,
      digits: 2,
    },
    { label: 'Correlation', value: ({ correlation }) => correlation, digits: 2 },
    { label: 'Finding', value: clockFinding },
  ];
</script>

{#if isAvailable(report)}
  {@const { proposals } = report}
  <Remarks warnings={report.warnings} />
  {#if proposals.length + elsewhere.length > 0}
    <Section title="Proposed clock offsets" card>
      {#each proposals as proposal (proposal.row.record.id)}
        {@const { name } = proposal.row.gauge}
        <div class="row">
          <button disabled={project.isOutdated} onclick={() => apply([proposal])}>Apply to {name}</button>
          {formatNumber(proposal.clockOffset, 2)} s, to agree with {proposal.reference.gauge.name}
        </div>
      {/each}
      <div class="row">
        {#if proposals.length > 1}
          <button class="primary" disabled={project.isOutdated} onclick={() => apply(proposals)}>
            Apply all in this term
          </button>
        {/if}
        {#if elsewhere.length > 0}
          <button
            disabled={project.isOutdated}
            onclick={() => apply([...proposals, ...elsewhere.flatMap((each) => each.proposals)])}
          >
            Apply all in every term
          </button>
          <button class="quiet" onclick={() => selection.select({ term: elsewhere[0].term })}>
            Show {elsewhere[0].term.label}
          </button>
          <span class="muted">Offsets are proposed in {countOf(elsewhere.length, 'other term')}.</span>
        {/if}
      </div>
      <p class="muted">{OFFSET_ASSUMES} It goes into the record's recipe, and can be undone.</p>
    </Section>
  {/if}
  <Figure spec={clockChart(report)} height={220} />
  <Section title="Neighbouring gauges" card>
    <DataTable label="Lags between neighbouring gauges" columns={COLUMNS} rows={report.pairs} />
  </Section>
{:else}
  <Empty title="No clocks to compare" text={report.reason} />
{/if}
