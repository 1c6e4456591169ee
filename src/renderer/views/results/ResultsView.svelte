<script lang="ts">
  import { QUANTITIES } from '@core/campaign/quantities';
  import type { RecordRow } from '@core/campaign/rows';
  import { formatWithError } from '@core/text/format';
  import { quantityHeading } from '../../charts/quantity-axis';
  import Checkbox from '../../components/Checkbox.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import Section from '../../components/Section.svelte';
  import type { TableColumn } from '../../components/table-column';
  import View from '../../components/View.svelte';
  import { runCommand } from '../../state/actions';
  import { project } from '../../state/project.svelte';
  import { remembered } from '../../state/remembered.svelte';
  import { selection } from '../../state/selection.svelte';
  import { chosenColumns, columnIds } from './columns';

  const GROUPS = Map.groupBy(QUANTITIES, ({ group }) => group);
  const showErrors = remembered('results.errors', true);

  const columns = $derived<TableColumn<RecordRow>[]>([
    { label: 'Gauge', value: ({ gauge }) => gauge.name },
    { label: 'Term', value: ({ term }) => term.start ?? term.label, text: ({ term }) => term.label },
    { label: 'Quality', value: ({ verdict, record }) => (project.stale.has(record.id) ? 'stale' : verdict) },
    ...chosenColumns().map((quantity): TableColumn<RecordRow> => {
      const { name, definition, digits, value, standardError } = quantity;
      const withError = (row: RecordRow): string => formatWithError(value(row), standardError!(row), digits);
      return {
        label: quantityHeading(quantity),
        definition: `${name}. ${definition}`,
        digits,
        value,
        text: showErrors.value && standardError ? withError : undefined,
      };
    }),
  ]);

  function toggle(id: string, isOn: boolean): void {
    columnIds.value = isOn ? [...columnIds.value, id] : columnIds.value.filter((other) => other !== id);
  }
</script>

<View title="Results" lead="One row a record. Click a heading to sort, or a gauge to open its record.">
  {#snippet actions()}<button class="primary" onclick={() => runCommand('exportData')}>
      Export…
    </button>{/snippet}

  <div class="card">
    <DataTable
      label="Results"
      {columns}
      rows={project.rows}
      onopen={(row) => selection.openRecord(row)}
      isSelected={(row) => row === selection.row}
    />
  </div>

  {#snippet inspector()}
    <Section title="Show">
      <Checkbox label="± standard error of means" bind:checked={showErrors.value} />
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
