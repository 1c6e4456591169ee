<!-- A table to type or paste into. A paste fills rightwards and down from its cell, adding rows as needed. -->
<script lang="ts" generics="Row">
  import { parseTypedNumber } from '@core/text/parse-number';
  import { tick } from 'svelte';
  import Pager, { PAGE_SIZE, pageOf, pageStart } from '../../components/Pager.svelte';
  import { abandonTyping, typedText } from '../../components/typing.svelte';
  import { attempt } from '../../state/messages.svelte';
  import { cellText, changesFrom, pastedCells, type RowChange, type SheetColumn } from './sheet';

  interface Props {
    /** "gauge" */
    noun: string;
    columns: SheetColumn<Row>[];
    rows: Row[];
    /** With it, what is being typed stays with its row when one above is deleted. */
    keyOf?: (row: Row) => number;
    onchange: (changes: RowChange<Row>[]) => Promise<unknown>;
    onadd: () => unknown;
    onremove: (index: number) => Promise<unknown>;
    /** For rows that are kept in order of their first column. */
    sorted?: boolean;
  }
  const { noun, columns, rows, keyOf, onchange, onadd, onremove, sorted = false }: Props = $props();

  let page = $state(0);
  let table: HTMLTableElement | null;
  let addButton: HTMLElement | null;
  const start = $derived(pageStart(rows.length, page));

  const apply = (cells: string[][], row: number, column: number): Promise<boolean> =>
    attempt(() => onchange(changesFrom(cells, columns, row, column)));

  const cellAt = (row: number, column: number | 'delete'): HTMLInputElement | null =>
    table?.querySelector(`[data-cell="${row} ${column}"]`) ?? null;

  async function commit(text: string, row: number, column: number): Promise<void> {
    const typed = parseTypedNumber(text);
    await apply([[text]], row, column);
    if (sorted && column === 0)
      await follow(
        row,
        rows.findIndex((each) => each[columns[0].field] === typed),
      );
  }

  /** The focus and the typing go with a row that has moved, or they would overwrite another. */
  async function follow(from: number, to: number): Promise<void> {
    const column = columns.findIndex((_, at) => cellAt(from, at) === document.activeElement);
    if (column < 0 || to < 0 || to === from) return;
    const typed = abandonTyping(cellAt(from, column)!);
    page = Math.floor(to / PAGE_SIZE);
    await tick();
    const cell = cellAt(to, column)!;
    cell.focus();
    if (typed === null) return cell.select();
    cell.value = typed;
    cell.dispatchEvent(new Event('input'));
  }

  /** The second click of a double click would delete the row that has moved up. */
  async function remove({ detail }: MouseEvent, index: number): Promise<void> {
    if (detail > 1) return;
    await onremove(index);
    await tick();
    const nearest = cellAt(index, 'delete') ?? cellAt(index - 1, 'delete') ?? addButton;
    if (document.activeElement === document.body) nearest?.focus();
  }

  function paste(event: ClipboardEvent, row: number, column: number): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (row < rows.length && !/[\t\n]/.test(text)) return;
    event.preventDefault();
    abandonTyping(event.currentTarget as HTMLInputElement);
    if (text.trim() !== '') void apply(pastedCells(text), row, column);
  }

  function onCellKey(event: KeyboardEvent, row: number, column: number): void {
    const step = { ArrowDown: 1, Enter: 1, ArrowUp: -1 }[event.key];
    const next = step && cellAt(row + step, column);
    if (!next) return;
    event.preventDefault();
    next.focus();
    next.select();
  }
</script>

<table bind:this={table} aria-label="{noun}s">
  {#if rows.length > 0}
    <thead>
      <tr>
        {#each columns as { field, label, type } (field)}<th class:number={type === 'number'}>
            {label}
          </th>{/each}
        <th class="remove"><span class="visually-hidden">Delete</span></th>
      </tr>
    </thead>
  {/if}
  <tbody>
    {#each pageOf(rows, page) as row, line (keyOf?.(row) ?? start + line)}
      {@const index = start + line}
      <tr>
        {#each columns as column, at (column.field)}
          <td>
            <input
              type="text"
              class:number={column.type === 'number'}
              aria-label="{column.label} of {noun} {index + 1}"
              data-cell="{index} {at}"
              placeholder={column.placeholder?.(row)}
              {@attach typedText(
                () => cellText(row, column),
                (text) => commit(text, index, at),
              )}
              onpaste={(event) => paste(event, index, at)}
              onkeydown={(event) => onCellKey(event, index, at)}
            />
          </td>
        {/each}
        <td>
          <button
            class="quiet muted"
            aria-label="Delete {noun} {index + 1}"
            data-cell="{index} delete"
            onclick={(event) => remove(event, index)}
          >
            Delete
          </button>
        </td>
      </tr>
    {/each}
  </tbody>
</table>
<Pager count={rows.length} bind:page />
<div class="row">
  <button bind:this={addButton} onclick={onadd}>Add a {noun}</button>
  <input
    type="text"
    class="paste"
    aria-label="Paste new {noun}s"
    placeholder="Or paste rows from a spreadsheet here: {columns.map(({ label }) => label).join(', ')}"
    data-saved="true"
    onpaste={(event) => paste(event, rows.length, 0)}
    oninput={({ currentTarget }) => (currentTarget.value = '')}
  />
</div>

<style>
  table {
    table-layout: fixed;
  }

  .remove {
    width: 70px;
  }

  td {
    padding: 1px 0;
  }

  td input[type='text']:not(:hover, :focus) {
    border-color: transparent;
  }

  td input {
    width: 100%;
  }

  .row {
    margin-top: 4px;
  }

  .row .paste[type='text'] {
    flex: 1;
    border-style: dashed;
  }

  input::placeholder {
    color: var(--muted);
    font-style: italic;
  }
</style>
