<script lang="ts">
  import type { TextTable } from './text-table';

  const { table }: { table: TextTable } = $props();
  const { caption, header, rows, firstNumber = Infinity } = $derived(table);

  /** A table of fewer lines is not broken between pages. */
  const LONG_TABLE = 20;
</script>

<table class:whole={rows.length < LONG_TABLE}>
  {#if caption}<caption>{caption}</caption>{/if}
  <thead>
    <tr>
      {#each header as text, column (column)}<th class:number={column >= firstNumber}>{text}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as cells, line (line)}
      <tr>
        {#each cells as text, column (column)}<td class:number={column >= firstNumber}>{text}</td>{/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    margin-block: 6px 12px;
    border-block: 1px solid #1b2530;
    font-size: 11px;
  }

  caption {
    padding-bottom: 3px;
    text-align: left;
    break-after: avoid;
  }

  th.number {
    white-space: normal;
  }

  th {
    vertical-align: bottom;
    border-color: #1b2530;
  }

  th,
  td {
    padding: 2px 5px;
  }

  /* A table wider than the page would make the browser shrink every page. */
  td:not(.number) {
    min-width: 10ch;
    overflow-wrap: anywhere;
  }

  .whole,
  tr {
    break-inside: avoid;
  }
</style>
