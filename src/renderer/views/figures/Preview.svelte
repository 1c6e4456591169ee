<!-- The figure as it is exported, enlarged to fit the window. -->
<script lang="ts">
  import { messageOf } from '@core/errors';
  import { csvExport, pngExport, vectorExports } from '../../charts/chart-exports';
  import { panelsToCsv } from '../../charts/to-csv';
  import { sheetToSvg } from '../../charts/to-svg';
  import Checkbox from '../../components/Checkbox.svelte';
  import Menu from '../../components/Menu.svelte';
  import Notice from '../../components/Notice.svelte';
  import { attempt } from '../../state/messages.svelte';
  import { remembered } from '../../state/remembered.svelte';
  import type { BuiltFigure } from './build-figure';

  const { built, isBusy }: { built: BuiltFigure; isBusy: boolean } = $props();

  const PNG_DPI = 600;
  const isTrueSize = remembered('figures.trueSize', false);

  const { sheet } = $derived(built);
  const picture = $derived.by(() => {
    try {
      return sheetToSvg(sheet);
    } catch (error) {
      return messageOf(error);
    }
  });
  const exports = $derived(
    [
      ...vectorExports(sheet),
      pngExport(sheet.title, PNG_DPI, () => sheetToSvg(sheet)),
      csvExport(sheet.title, () => panelsToCsv(sheet.panels.map(({ spec }) => spec))),
    ].map((entry) => ({ ...entry, disabled: isBusy, run: () => attempt(entry.run) })),
  );
</script>

<figure class="card" aria-label={sheet.title} aria-busy={isBusy}>
  <div class="row">
    <h2>{sheet.title}</h2>
    <Checkbox label="Printed size" bind:checked={isTrueSize.value} />
    <Menu label="Export" description="Export {sheet.title}" items={exports} />
  </div>
  {#if typeof picture === 'string'}
    <Notice kind="warning">{picture}</Notice>
  {:else}
    <div
      class="sheet"
      style:width={isTrueSize.value
        ? `${sheet.width}mm`
        : `min(100%, max(320px, 100vh - 270px) * ${sheet.width / sheet.height})`}
      {@attach (holder) => holder.replaceChildren(picture)}
    ></div>
  {/if}
</figure>

<style>
  figure {
    padding-top: 6px;
    overflow-x: auto;
  }

  h2 {
    flex: 1;
    overflow-wrap: anywhere;
  }

  .sheet {
    margin: 4px auto;
    box-shadow: 0 0 0 1px var(--line);
  }

  .sheet :global(svg) {
    display: block;
    width: 100%;
    height: auto;
  }
</style>
