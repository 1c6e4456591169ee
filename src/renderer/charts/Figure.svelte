<!-- A chart in a card, with its title, caption, zoom buttons and export menu. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { innerHeight } from 'svelte/reactivity/window';
  import Explained from '../components/Explained.svelte';
  import Menu from '../components/Menu.svelte';
  import { attempt } from '../state/messages.svelte';
  import { project } from '../state/project.svelte';
  import { chartExports } from './chart-exports';
  import ChartCanvas from './ChartCanvas.svelte';
  import ExportSize from './ExportSize.svelte';
  import type { ChartSpec, Range } from './spec';
  import { afterKey, moveAlong, type Zoom } from './zoom';

  interface Props {
    spec: ChartSpec;
    /** px in a window 800 px high, and on paper. It grows with the window. */
    height?: number;
    /** Lets the user zoom and pan the x axis. Bind `range` to link charts. */
    zoom?: Zoom;
    range?: Range | null;
    /** A click, in the units of the axes. */
    onpick?: (x: number, y: number) => void;
    /** With this, a drag along x reports its range, and it takes Shift to pan. */
    onselect?: (range: Range) => void;
    onhover?: (point: { x: number; y: number } | null) => void;
    /** Shown when the title is hovered. */
    definition?: string;
    /** Shown beside the title. */
    aside?: Snippet;
  }
  let {
    spec,
    height = 280,
    zoom,
    range = $bindable(null),
    onpick,
    onselect,
    onhover,
    definition,
    aside,
  }: Props = $props();

  const ZOOM_BUTTONS = [
    { key: '+', text: '+', label: 'Zoom in' },
    { key: '-', text: '−', label: 'Zoom out' },
    { key: '0', text: 'All', label: 'Show all' },
  ];

  const view = $derived<Range | null>(
    range ?? (zoom ? [spec.x.min ?? zoom.bounds[0], spec.x.max ?? zoom.bounds[1]] : null),
  );
  const shown = $derived<ChartSpec>({
    ...spec,
    x: view ? { ...spec.x, min: view[0], max: view[1] } : spec.x,
    synthetic: spec.synthetic ?? project.isSynthetic,
    stale: spec.synthetic === undefined && project.isOutdated,
  });
  const screenHeight = $derived(
    Math.round(height * Math.min(1.5, Math.max(1, (innerHeight.current ?? 0) / 800))),
  );
  let asksForSize = $state(false);
  const exports = $derived([
    ...chartExports(shown, height).map((entry) => ({ ...entry, run: () => attempt(entry.run) })),
    { label: 'Width and text size…', run: () => (asksForSize = true) },
  ]);
</script>

<figure class="card" aria-label={spec.title}>
  <div class="heading">
    <h2>
      {#if definition}<Explained text={spec.title} {definition} />{:else}{spec.title}{/if}
    </h2>
    {@render aside?.()}
    {#if zoom && view}
      {#each ZOOM_BUTTONS as { key, text, label } (key)}
        <button
          class="quiet"
          aria-label={label}
          title={label}
          onclick={() => (range = moveAlong(spec.x, view, zoom, (from, all) => afterKey(key, from, all)))}
        >
          {text}
        </button>
      {/each}
    {/if}
    <Menu label="Export" description="Export {spec.title}" items={exports} />
  </div>
  <ChartCanvas
    spec={shown}
    height={screenHeight}
    {zoom}
    {onpick}
    {onselect}
    {onhover}
    onrange={(next) => (range = next)}
  />
  {#if spec.caption}<figcaption class="muted">{spec.caption}</figcaption>{/if}
</figure>
{#if asksForSize}<ExportSize onclose={() => (asksForSize = false)} />{/if}

<style>
  figure {
    padding-block: 6px 8px;
  }

  .heading {
    display: flex;
    gap: 2px;
    align-items: center;
    color: var(--muted);
  }

  h2 {
    flex: 1;
    min-width: 0;
    color: var(--ink);
    overflow-wrap: anywhere;
  }

  figcaption {
    margin-top: 4px;
    font-size: 12px;
  }
</style>
