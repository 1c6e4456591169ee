<!-- The first rows of a file, with a field over each column for the gauge that it holds. -->
<script lang="ts">
  import type { FilePreview } from '@core/api/import/preview';
  import { isSurface } from '@core/record/measurement/channel';
  import Checkbox from '../../components/Checkbox.svelte';
  import { typedText } from '../../components/typing.svelte';
  import { project } from '../../state/project.svelte';
  import type { Batch } from './batch.svelte';
  import { QUANTITY_NAMES, unitsOf } from './choice-fields';
  import { choiceOf, type ColumnChoiceName, gaugesByColumn, withColumnChoice } from './column-choices';
  import type { Draft } from './draft.svelte';
  import NumberCell from './NumberCell.svelte';

  const { batch, draft, preview }: { batch: Batch; draft: Draft; preview: FilePreview } = $props();

  const ROLE_NAMES = {
    time: 'Time',
    burst: 'Burst number',
    flag: 'Flags',
    air: 'Air pressure',
    other: 'Not used',
  };
  const SHOWN_ROWS = 4;
  const listId = $props.id();

  const isOpen = $derived(draft.role === 'samples' && !preview.instrument);
  const gauges = $derived(gaugesByColumn(draft));
  let showsCalibration = $state(false);

  function choose(name: ColumnChoiceName, column: number, value: string | number | undefined): void {
    batch.change(draft, withColumnChoice(draft, name, column, value === '' ? null : (value ?? null)));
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
          {#each preview.columns as { label, role, gauge, quantity }, column (column)}
            <td class="number">
              {#if preview.instrument && quantity && !isSurface({ role: quantity })}
                <span class="muted">{gauge}</span>
              {:else if role === 'number'}
                <input
                  type="text"
                  aria-label="Gauge in {label}"
                  placeholder="not used"
                  maxlength="200"
                  list={listId}
                  {@attach typedText(
                    () => gauges[column] ?? '',
                    (name) => batch.nameGauge(draft, column, name.trim()),
                  )}
                />
              {:else}
                <span class="muted">{ROLE_NAMES[role]}</span>
              {/if}
            </td>
          {/each}
        </tr>
      {/if}
      {#if isOpen}
        <tr class="choices">
          {#each preview.columns as { label, gauge, quantity, unit }, column (column)}
            <td class="number">
              {#if gauge && quantity}
                <select
                  aria-label="What {label} holds"
                  value={choiceOf(draft, 'quantity', column) ?? quantity}
                  onchange={({ currentTarget }) => choose('quantity', column, currentTarget.value)}
                >
                  {#each Object.entries(QUANTITY_NAMES) as [value, name] (value)}<option {value}>
                      {name}
                    </option>{/each}
                </select>
                {#if showsCalibration}
                  <select
                    aria-label="Unit of {label}"
                    value={choiceOf(draft, 'unit', column) ?? ''}
                    onchange={({ currentTarget }) => choose('unit', column, currentTarget.value)}
                  >
                    <option value="">{unit ? `${unit} (found)` : 'Unit'}</option>
                    {#each unitsOf(quantity) as value (value)}<option {value}>{value}</option>{/each}
                  </select>
                  <NumberCell
                    label="Gain of {label}"
                    placeholder="gain"
                    value={choiceOf(draft, 'gain', column)}
                    onchange={(gain) => choose('gain', column, gain)}
                  />
                  <NumberCell
                    label="Offset of {label}"
                    placeholder="offset"
                    value={choiceOf(draft, 'offset', column)}
                    onchange={(offset) => choose('offset', column, offset)}
                  />
                {/if}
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
{#if isOpen && preview.columns.filter(({ gauge }) => gauge).length > 1}
  <Checkbox
    label="Calibrate each column"
    checked={showsCalibration}
    onchange={(shows) => (showsCalibration = shows)}
  />
{/if}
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

  .choices :global(:is(select, input)) {
    display: block;
    width: 110px;
    margin: 0 0 3px auto;
  }

  .sample td {
    padding-block: 1px;
    border: none;
    color: var(--muted);
  }
</style>
