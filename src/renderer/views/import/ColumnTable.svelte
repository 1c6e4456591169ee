<!-- The first rows of a file, with a field over each column for the gauge that it holds. -->
<script lang="ts">
  import type { FilePreview } from '@core/api/import/preview';
  import { project } from '../../state/project.svelte';
  import type { Batch } from './batch.svelte';
  import type { Draft } from './draft.svelte';

  const { batch, draft, preview }: { batch: Batch; draft: Draft; preview: FilePreview } = $props();

  const ROLE_NAMES = { time: 'Time', flag: 'Flags', air: 'Air pressure', other: 'Not used' };
  const SHOWN_ROWS = 4;
  const listId = $props.id();

  function rename(column: number, field: HTMLInputElement): void {
    if (!batch.nameGauge(draft, column, field.value.trim()))
      field.value = preview.columns[column].gauge ?? '';
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<div role="group" aria-label="First rows" tabindex="0">
  <table>
    <thead>
      <tr>
        {#each preview.columns as { label, unit }, column (column)}
          <th class="number">{label}{unit && !label.includes(unit) ? ` (${unit})` : ''}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#if draft.role === 'samples'}
        <tr>
          {#each preview.columns as { label, role, gauge }, column (column)}
            <td class="number">
              {#if role === 'number'}
                <input
                  type="text"
                  aria-label="Gauge in {label}"
                  placeholder="not used"
                  maxlength="200"
                  list={listId}
                  value={gauge ?? ''}
                  onchange={({ currentTarget }) => rename(column, currentTarget)}
                />
              {:else}
                <span class="muted">{ROLE_NAMES[role]}</span>
              {/if}
            </td>
          {/each}
        </tr>
      {/if}
      {#each preview.firstRows.slice(0, SHOWN_ROWS) as cells, row (row)}
        <tr class="sample">
          {#each preview.columns.keys() as column (column)}<td class="number">{cells[column]}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
<datalist id={listId}>
  {#each project.campaign.gauges as { id, name } (id)}<option value={name}></option>{/each}
</datalist>

<style>
  div {
    overflow-x: auto;
  }

  table {
    width: auto;
  }

  input {
    width: 110px;
  }

  .sample td {
    padding-block: 1px;
    border: none;
    color: var(--muted);
  }
</style>
