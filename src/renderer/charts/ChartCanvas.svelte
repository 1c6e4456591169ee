<script lang="ts">
  import { onDestroy } from 'svelte';
  import { createChart, redraw, type SpecChart } from './configure';
  import { screenTheme } from './screen-theme';
  import type { ChartSpec, Range } from './spec';
  import { afterKey, moveAlong, panned, type Zoom, zoomed } from './zoom';

  interface Props {
    spec: ChartSpec;
    height: number;
    zoom?: Zoom;
    onrange?: (range: Range) => void;
    onpick?: (x: number, y: number) => void;
    onselect?: (range: Range) => void;
    onhover?: (point: { x: number; y: number } | null) => void;
  }
  const { spec, height, zoom, onrange, onpick, onselect, onhover }: Props = $props();

  /** px that a press must move to be a drag and not a click. */
  const DRAG_THRESHOLD = 4;

  let canvas: HTMLCanvasElement;
  let width = $state(0);
  let chart: SpecChart | undefined;
  let press: { x: number; range: Range; isDrag: boolean; selects: boolean } | null = null;
  /** px of the plot that a drag has covered. */
  let selected = $state<{ left: number; right: number; top: number; height: number } | null>(null);

  $effect(() => {
    if (width === 0) return;
    const drawing = { spec, theme: screenTheme(), width, height, pixelRatio: devicePixelRatio };
    if (chart) redraw(chart, drawing);
    else chart = createChart(canvas, drawing);
    const { left, right } = chart.chartArea;
    canvas.dataset.plot = JSON.stringify({ left, right, range: shown() });
    canvas.dataset.points = String(chart.data.datasets.reduce((count, { data }) => count + data.length, 0));
  });
  onDestroy(() => chart?.destroy());

  const shown = (): Range => [chart!.scales.x.min, chart!.scales.x.max];

  function pointAt({ offsetX: x, offsetY: y }: MouseEvent): { x: number; y: number } | null {
    if (!chart?.isPointInArea({ x, y })) return null;
    return { x: chart.scales.x.getValueForPixel(x)!, y: chart.scales.y.getValueForPixel(y)! };
  }

  /** The wheel scrolls the page until the chart has been clicked, or Ctrl is held. */
  function onwheel(event: WheelEvent): void {
    if (!zoom || !chart || !(event.ctrlKey || document.activeElement === canvas)) return;
    event.preventDefault();
    const anchor = chart.scales.x.getDecimalForPixel(event.offsetX);
    const [factor, within] = [Math.exp(event.deltaY * 0.003), Math.min(1, Math.max(0, anchor))];
    onrange?.(moveAlong(spec.x, shown(), zoom, (range, all) => zoomed(range, factor, within, all))!);
  }

  function onpointerdown(event: PointerEvent): void {
    if (!chart || event.button !== 0) return;
    press = { x: event.offsetX, range: shown(), isDrag: false, selects: !!onselect && !event.shiftKey };
    canvas.setPointerCapture(event.pointerId);
  }

  function onpointermove(event: PointerEvent): void {
    onhover?.(pointAt(event));
    if (!press || !chart) return;
    press.isDrag ||= Math.abs(event.offsetX - press.x) > DRAG_THRESHOLD;
    if (!press.isDrag) return;
    const area = chart.chartArea;
    if (press.selects) {
      const ends = [press.x, event.offsetX].map((x) => Math.min(area.right, Math.max(area.left, x)));
      selected = { ...area, left: Math.min(...ends), right: Math.max(...ends) };
    } else if (zoom) {
      const share = (press.x - event.offsetX) / area.width;
      onrange?.(moveAlong(spec.x, press.range, zoom, (range, all) => panned(range, share, all))!);
    }
  }

  function onpointerup(event: PointerEvent): void {
    const point = press && !press.isDrag ? pointAt(event) : null;
    if (selected && selected.left < selected.right) {
      const ends = [selected.left, selected.right].map((x) => chart!.scales.x.getValueForPixel(x)!);
      onselect?.([Math.min(...ends), Math.max(...ends)]);
    }
    endPress();
    if (point) onpick?.(point.x, point.y);
  }

  function endPress(): void {
    press = selected = null;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape') endPress();
    if (!zoom || !chart || event.ctrlKey || event.metaKey) return;
    const next = moveAlong(spec.x, shown(), zoom, (range, all) => afterKey(event.key, range, all));
    if (!next) return;
    event.preventDefault();
    onrange?.(next);
  }
</script>

<div style:height="{height}px" bind:clientWidth={width}>
  <!-- svelte-ignore a11y_no_interactive_element_to_noninteractive_role -->
  <canvas
    bind:this={canvas}
    role="img"
    aria-label={zoom
      ? `${spec.title}. Plus and minus zoom, the arrow keys pan, and 0 shows all.`
      : spec.title}
    tabindex={zoom ? 0 : undefined}
    style:cursor={onselect ? 'col-resize' : onpick ? 'pointer' : zoom ? 'grab' : undefined}
    {onwheel}
    {onpointerdown}
    {onpointermove}
    {onpointerup}
    {onkeydown}
    onpointercancel={endPress}
    onpointerleave={() => onhover?.(null)}
    ondblclick={() => zoom && onrange?.(zoom.bounds)}
  ></canvas>
  {#if selected}
    <span
      style:left="{selected.left}px"
      style:top="{selected.top}px"
      style:width="{selected.right - selected.left}px"
      style:height="{selected.height}px"
    ></span>
  {/if}
</div>

<style>
  div {
    position: relative;
  }

  /* Out of the flow, so that its own size never holds the card open. */
  canvas {
    position: absolute;
  }

  span {
    position: absolute;
    background: var(--accent);
    opacity: 0.25;
    pointer-events: none;
  }
</style>
