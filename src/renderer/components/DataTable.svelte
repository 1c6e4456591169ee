<!-- A table that sorts on any column, and comes in pages when it is long. Its order and page outlive its view. -->
<script lang="ts" module>
  import { remembered } from '../state/remembered.svelte';
  import type { TableColumn } from './table-column';

  type Sort = { label: string; sign: 1 | -1 } | null;

  const collator = new Intl.Collator('en', { numeric: true });
  const sortOf = (table: string): { value: Sort } => remembered<Sort>(`table.${table}.sort`, null);

  /** The rows as the table with this label shows them. Missing values go last in either direction. */
  export function inTableOrder<Row>(table: string, columns: TableColumn<Row>[], rows: Row[]): Row[] {
    const sort = sortOf(table).value;
    const column = columns.find((each) => each.label === sort?.label);
    if (!column || !sort) return rows;
    const { sign } = sort;
    const keyed = rows.map((row) => ({ row, key: column.value(row) }));
    keyed.sort(({ key: a }, { key: b }) => {
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      return (
        sign *
        (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b)))
      );
    });
    return keyed.map(({ row }) => row);
  }
</script>

<script lang="ts" generics="Row">
  import { formatNumber } from '@core/text/format';
  import type { Snippet } from 'svelte';
  import Pager, { PAGE_SIZE, pageOf } from './Pager.svelte';

  /** A column that is drawn, and does not sort. */
  interface DrawnColumn {
    label: string;
    cell: Snippet<[Row]>;
  }

  interface Props {
    label: string;
    columns: TableColumn<Row>[];
    rows: Row[];
    /** Makes each row's first cell a button. */
    onopen?: (row: Row) => void;
    isSelected?: (row: Row) => boolean;
    /** Keeps the selected row in view. */
    follows?: boolean;
    /** In CSS. With it, the rows scroll under their headings. */
    maxHeight?: string;
    before?: DrawnColumn;
    after?: DrawnColumn;
    /** Sentences, which go under their row where there are any. */
    remarks?: (row: Row) => string;
  }
  const { label, columns, rows, onopen, isSelected, follows, maxHeight, before, after, remarks }: Props =
    $props();

  const sort = $derived(sortOf(label));
  const page = $derived(remembered(`table.${label}.page`, 0));
  const sorted = $derived(inTableOrder(label, columns, rows));
  const followed = $derived(follows && isSelected ? sorted.findIndex(isSelected) : -1);

  $effect(() => {
    if (followed >= 0) page.value = Math.floor(followed / PAGE_SIZE);
  });

  function textOf({ value, digits, text }: TableColumn<Row>, row: Row): string {
    const cell = text?.(row) ?? value(row);
    return typeof cell === 'string' ? cell : formatNumber(cell, digits ?? 0);
  }

  function sortBy(column: string): void {
    const { value: now } = sort;
    sort.value =
      now?.label !== column ? { label: column, sign: 1 } : now.sign > 0 ? { label: column, sign: -1 } : null;
    if (!follows) page.value = 0;
  }
</script>

<div class="scroller" class:has-remarks={remarks} style:max-height={maxHeight}>
  <table aria-label={label}>
    <thead>
      <tr>
        {#if before}<th class="drawn"><span class="visually-hidden">{before.label}</span></th>{/if}
        {#each columns as column, index (index)}
          {@const sign = sort.value?.label === column.label ? sort.value.sign : 0}
          <th
            class:number={column.digits !== undefined}
            aria-sort={sign ? (sign > 0 ? 'ascending' : 'descending') : undefined}
          >
            <button class="quiet" title={column.definition} onclick={() => sortBy(column.label)}>
              {column.label}{#if sign}<span aria-hidden="true">{sign > 0 ? ' ▴' : ' ▾'}</span>{/if}
            </button>
          </th>
        {/each}
        {#if after}<th class="drawn">{after.label}</th>{/if}
      </tr>
    </thead>
    <tbody>
      {#each pageOf(sorted, page.value) as row, line (line)}
        {@const isOn = isSelected?.(row)}
        {@const remark = remarks?.(row)}
        <tr
          class:selected={isOn}
          class:remarked={remark}
          {@attach (holder) => {
            if (follows && isOn) holder.scrollIntoView({ block: 'nearest' });
          }}
        >
          {#if before}<td>{@render before.cell(row)}</td>{/if}
          {#each columns as column, index (index)}
            <td class:number={column.digits !== undefined}>
              {#if index === 0 && onopen}
                <button class="quiet open" onclick={() => onopen(row)}>{textOf(column, row)}</button>
              {:else}{textOf(column, row)}{/if}
            </td>
          {/each}
          {#if after}<td>{@render after.cell(row)}</td>{/if}
        </tr>
        {#if remark}
          <tr class:selected={isOn}>
            <td class="remark" colspan={columns.length + (before ? 1 : 0) + (after ? 1 : 0)}>
              <p class="muted">{remark}</p>
            </td>
          </tr>
        {/if}
      {/each}
    </tbody>
  </table>
</div>
<Pager count={rows.length} bind:page={() => page.value, (next) => (page.value = next)} />

<style>
  .scroller {
    position: relative;
    overflow: auto;
    scroll-padding-top: 32px;
  }

  thead {
    position: sticky;
    top: 0;
    background: var(--panel);
  }

  th.drawn {
    padding-inline: 8px;
  }

  th,
  td:has(button) {
    padding: 0;
  }

  .number + :not(.number) {
    padding-left: 24px;
  }

  .number + td:not(.number) {
    padding-left: 32px;
  }

  td {
    white-space: nowrap;
  }

  .has-remarks {
    container-type: inline-size;
  }

  .remarked td {
    border-bottom: 0;
  }

  .remark {
    padding: 0 0 5px;
    white-space: normal;
  }

  /* As wide as what shows of the table, also where its columns scroll. */
  .remark p {
    position: sticky;
    left: 0;
    width: 100cqw;
    padding-inline: 24px 8px;
    font-size: 12px;
    overflow-wrap: anywhere;
  }

  button {
    padding-inline: 7px;
    font-weight: inherit;
    text-align: inherit;
  }

  .open {
    color: var(--accent);
  }

  .selected {
    background: var(--selected);
  }
</style>
