<!-- A record's numbers, each with its definition, and where the record came from. -->
<script lang="ts">
  import { QUANTITIES, type Quantity } from '@core/campaign/quantities';
  import { isPressureRecord, recordName, recordStart, type RecordRow } from '@core/campaign/rows';
  import { formatInterval, INTERVAL_DEFINITION } from '@core/record/confidence';
  import { formatNumber, formatTime, formatWithError } from '@core/text/format';
  import { digitsOf } from '../../charts/quantity-axis';
  import Facts from '../../components/Facts.svelte';
  import Notice from '../../components/Notice.svelte';
  import Section from '../../components/Section.svelte';
  import { project } from '../../state/project.svelte';

  const { row }: { row: RecordRow } = $props();

  const GROUPS = Map.groupBy(QUANTITIES, ({ group }) => group);
  const groups = $derived(
    [...GROUPS].filter(([, quantities]) =>
      quantities.some(({ value, reason }) => value(row) !== null || reason?.(row)),
    ),
  );
  const OPEN_AT_FIRST = 3;
  /** By group, once the user has opened or closed it. A closed group is not worked out. */
  const toggled = $state<Record<string, boolean>>({});
  const stored = $derived(project.results.get(row.record.id));

  function factsOf(quantity: Quantity): {
    label: string;
    value: string;
    definition: string;
  }[] {
    const { symbol, name, unit, definition, value, standardError, interval } = quantity;
    const digits = digitsOf(quantity, project.rows);
    const error = standardError?.(row) ?? null;
    const fact = {
      label: symbol,
      value: `${formatWithError(value(row), error, digits)} ${unit}`,
      definition: `${name}. ${definition}${error === null ? '' : ' The ± is the standard error of this mean.'}`,
    };
    const ends = interval?.(row);
    if (!ends) return [fact];
    return [
      fact,
      {
        label: `${symbol}, 95 %`,
        value: `${formatInterval(ends, digits)} ${unit}`,
        definition: INTERVAL_DEFINITION,
      },
    ];
  }

  const start = $derived(recordStart(row));
  const origin = $derived([
    { label: 'Source', value: row.record.source },
    { label: 'Start (UTC)', value: start === null ? '–' : formatTime(Math.round(start)) },
    { label: 'Samples', value: `${row.record.sampleCount} at ${Number(row.record.rate.toPrecision(6))} Hz` },
    { label: 'Analysed', value: `${formatNumber(row.result?.duration, 0)} s` },
    {
      label: 'LFW band',
      value: row.settings.split > 0 ? `${row.settings.floor}–${row.settings.split} Hz` : '–',
    },
    { label: 'Bridged samples', value: formatNumber(row.result?.quality.bridgedSamples, 0) },
    ...(isPressureRecord(row.record)
      ? [{ label: 'Pressure cut-off', value: `${formatNumber(row.result?.cutoffFrequency, 3)} Hz` }]
      : []),
    { label: 'Made by', value: stored ? `Surfbeat ${stored.softwareVersion}` : '–' },
  ]);
</script>

<Section title="Results">
  {#if project.stale.has(row.record.id)}
    <Notice kind="warning">
      {stored ? 'Stale: made with an earlier recipe or settings.' : 'Not analysed yet.'}
    </Notice>
  {/if}
  {#each groups as [group, quantities], index (group)}
    {@const reason = quantities[0].reason?.(row)}
    {@const isOpen = toggled[group] ?? index < OPEN_AT_FIRST}
    <details open={isOpen} ontoggle={({ currentTarget }) => (toggled[group] = currentTarget.open)}>
      <summary>{group}</summary>
      {#if reason}<p class="muted">{reason}</p>{:else if isOpen}<Facts
          facts={quantities.flatMap(factsOf)}
        />{/if}
    </details>
  {/each}
  <details>
    <summary>Origin</summary>
    <Facts facts={origin} />
  </details>
  <button
    onclick={() =>
      project.edit({ label: `deleting ${recordName(row)}`.slice(0, 200), removeRecords: [row.record.id] })}
  >
    Delete this record
  </button>
</Section>

<style>
  summary {
    min-height: 22px;
    cursor: pointer;
  }
</style>
