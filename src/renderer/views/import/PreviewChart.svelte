<!-- The first samples of a gauge or, before there are any to show, the bed profile. -->
<script lang="ts">
  import { CHANNEL_NAMES } from '@core/record/measurement/channel';
  import Figure from '../../charts/Figure.svelte';
  import type { ChartSpec } from '../../charts/spec';
  import type { Batch } from './batch.svelte';
  import type { Draft } from './draft.svelte';

  const { batch, draft }: { batch: Batch; draft: Draft } = $props();

  let chosen = $state(0);
  const traces = $derived(draft.role === 'samples' ? (draft.preview?.traces ?? []) : []);
  const shown = $derived(Math.min(chosen, traces.length - 1));

  const spec = $derived.by((): ChartSpec | null => {
    const { profile, preview } = draft;
    if (profile) {
      const positions = [...new Set(batch.drafts.flatMap(({ gauges }) => gauges))].flatMap(
        (name) => batch.gaugeTable.get(name)?.x ?? [],
      );
      return {
        title: 'Bed profile',
        caption: positions.length > 0 ? 'Dotted lines mark the gauges.' : undefined,
        x: { label: 'Cross-shore distance x', unit: 'm', min: profile.x[0], max: profile.x.at(-1) },
        y: { label: 'Level z', unit: 'm' },
        series: [
          { label: 'Bed', style: 'area', color: 'sand', x: profile.x, y: profile.z, hideInLegend: true },
        ],
        guides: positions.map((at) => ({ axis: 'x', at, dash: 'dotted' })),
        synthetic: preview?.found.synthetic ?? false,
      };
    }
    if (shown < 0 || !preview?.rate) return null;
    const { rate, found } = preview;
    const { gauge, quantity, unit, values } = traces[shown];
    const x = values.map((_, index) => index / rate);
    return {
      title: 'First samples',
      x: { label: 'Time t', unit: 's', min: 0, max: x.at(-1) },
      y: {
        label:
          quantity === 'pressure'
            ? 'Pressure p'
            : quantity === 'elevation'
              ? 'Elevation η'
              : CHANNEL_NAMES[quantity],
        unit,
      },
      series: [{ label: gauge, style: 'line', color: 0, size: 1, x, y: values, hideInLegend: true }],
      synthetic: found.synthetic ?? false,
    };
  });
</script>

{#if spec}
  <Figure {spec} height={170}>
    {#snippet aside()}
      {#if traces.length > 1}
        <select aria-label="Gauge to draw" bind:value={() => shown, (index: number) => (chosen = index)}>
          {#each traces as { gauge }, index (index)}<option value={index}>{gauge}</option>{/each}
        </select>
      {/if}
    {/snippet}
  </Figure>
{/if}
