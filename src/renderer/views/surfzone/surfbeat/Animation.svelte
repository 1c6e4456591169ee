<script lang="ts">
  import Figure from '../../../charts/Figure.svelte';
  import type { Shown } from './data';
  import { surfaceCharts } from './picture-charts';

  let { shown, frame = $bindable() }: { shown: Shown; frame: number } = $props();

  /** ms between frames: a group passes in a second or two. */
  const FRAME_TIME = 70;

  let isPlaying = $state(false);
  const chartAt = $derived(surfaceCharts(shown));
  const count = $derived(shown.picture.times.length);

  $effect(() => {
    if (!isPlaying) return;
    const timer = setInterval(() => (frame = (frame + 1) % count), FRAME_TIME);
    return () => clearInterval(timer);
  });
</script>

<Figure spec={chartAt(Math.min(frame, count - 1))} height={210}>
  {#snippet aside()}
    <button onclick={() => (isPlaying = !isPlaying)}>{isPlaying ? 'Pause' : 'Play'}</button>
    <input type="range" aria-label="Time" min="0" max={count - 1} bind:value={frame} />
  {/snippet}
</Figure>

<style>
  button {
    min-width: 60px;
  }

  input {
    width: clamp(100px, 18vw, 280px);
    margin-inline: 8px;
  }
</style>
