<script lang="ts">
  import { bandRemarksOf } from '@core/campaign/analyses/bands';
  import { mixedBandsNote } from '@core/campaign/mixed-bands';
  import { QUANTITIES, type Quantity } from '@core/campaign/quantities';
  import { remarksOf } from '@core/campaign/results-table';
  import type { RecordRow } from '@core/campaign/rows';
  import { formatInterval, INTERVAL_DEFINITION } from '@core/record/confidence';
  import { DEFAULT_SETTINGS } from '@core/record/settings';
  import { formatWithError } from '@core/text/format';
  import { digitsOf, quantityHeading } from '../../charts/quantity-axis';
  import Checkbox from '../../components/Checkbox.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import Notice from '../../components/Notice.svelte';
  import Section from '../../components/Section.svelte';
  import type { TableColumn } from '../../components/table-column';
  import View from '../../components/View.svelte';
  import { runCommand } from '../../state/actions';
  import { project } from '../../state/project.svelte';
  import { remembered } from '../../state/remembered.svelte';
  import { selection } from '../../state/selection.svelte';
  import { recordFilter } from '../review/record-filter';
  import RecordFilters from '../review/RecordFilters.svelte';
  import { statusOf } from '../review/status';
  import { chosenColumns, columnIds } from './columns';

  const GROUPS = Map.groupBy(QUANTITIES, ({ group }) => group);
  const filter = recordFilter('results');
  const showErrors = remembered('results.errors', true);
  const showIntervals = remembered('results.intervals', false);
  const showRemarks = remembered('results.remarks', true);

  const mixedBands = $derived(mixedBandsNote(filter.rows()));
  const hasOtherSplit = $derived(
    project.rows.some(({ settings }) => settings.split !== DEFAULT_SETTINGS.split),
  );
  const SPLIT: TableColumn<RecordRow> = {
    label: 'Split (Hz)',
    definition: 'The frequency that parts the LFW from the short waves.',
    digits: 3,
    value: ({ settings }) => settings.split,
    text: ({ settings }) => String(settings.split),
  };
  const remarks = (row: RecordRow): string => [...remarksOf(row), ...bandRemarksOf(row)].join(' ');

  const columns = $derived<TableColumn<RecordRow>[]>([
    { label: 'Gauge', value: ({ gauge }) => gauge.name },
    { label: 'Term', value: ({ term }) => term.start ?? term.label, text: ({ term }) => term.label },
    { label: 'Quality', value: (row) => (project.stale.has(row.record.id) ? 'stale' : statusOf(row)) },
    ...chosenColumns().flatMap(columnsOf),
    ...(hasOtherSplit ? [SPLIT] : []),
  ]);

  function columnsOf(quantity: Quantity): TableColumn<RecordRow>[] {
    const { symbol, name, definition, value, standardError, interval } = quantity;
    const digits = digitsOf(quantity, project.rows);
    const withError = (row: RecordRow): string => formatWithError(value(row), standardError!(row), digits);
    const column = {
      label: quantityHeading(quantity),
      definition: `${name}. ${definition}`,
      digits,
      value,
      text: showErrors.value && standardError ? withError : undefined,
    };
    if (!interval || !showIntervals.value) return [column];
    const text = (row: RecordRow): string => (interval(row) ? formatInterval(interval(row)!, digits) : '–');
    const label = quantityHeading({ ...quantity, symbol: `${symbol}, 95 %` });
    return [
      column,
      { label, definition: INTERVAL_DEFINITION, digits, value: (row) => interval(row)?.lower ?? null, text },
    ];
  }

  function toggle(id: string, isOn: boolean): void {
    columnIds.value = isOn ? [...columnIds.value, id] : columnIds.value.filter((other) => other !== id);
  }
</script>

<View title="Results" lead="One row a record. Click a heading to sort, or a gauge to open its record.">
  {#snippet actions()}<button class="primary" onclick={() => runCommand('exportData')}>
      Export…
    </button>{/snippet}

  {#if mixedBands}<Notice kind="warning">{mixedBands}</Notice>{/if}
  <div class="card">
    <DataTable
      label="Results"
      {columns}
      rows={filter.rows()}
      remarks={showRemarks.value ? remarks : undefined}
      onopen={(row) => selection.openRecord(row)}
      isSelected={(row) => row === selection.row}
    />
  </div>

  {#snippet inspector()}
    <RecordFilters {filter} />
    <Section title="Show">
      <Checkbox label="± standard error of means" bind:checked={showErrors.value} />
      <Checkbox
        label="95 % confidence intervals"
        hint={INTERVAL_DEFINITION}
        bind:checked={showIntervals.value}
      />
      <Checkbox label="Flags and advice" bind:checked={showRemarks.value} />
    </Section>
    {#each GROUPS as [group, quantities] (group)}
      <Section title={group}>
        <div>
          {#each quantities as { id, name, definition } (id)}
            <Checkbox
              label={name}
              hint={definition}
              checked={columnIds.value.includes(id)}
              onchange={(isOn) => toggle(id, isOn)}
            />
          {/each}
        </div>
      </Section>
    {/each}
  {/snippet}
</View>
