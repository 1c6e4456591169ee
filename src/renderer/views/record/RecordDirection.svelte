<!-- Where a record's waves come from, and how sound the motion is that tells it. -->
<script lang="ts">
  import { directionOf, hasMotion, motionCautions } from '@core/campaign/analyses/direction';
  import type { RecordRow } from '@core/campaign/rows';
  import { countOf, formatNumber } from '@core/text/format';
  import { isAvailable } from '@core/unavailable';
  import Figure from '../../charts/Figure.svelte';
  import Empty from '../../components/Empty.svelte';
  import Notice from '../../components/Notice.svelte';
  import { resource } from '../../state/resource.svelte';
  import { loadDirectionCharts } from './direction-charts';

  const { row }: { row: RecordRow } = $props();

  const charts = resource(() => loadDirectionCharts(row));
  const { direction, motion } = $derived(directionOf(row) ?? { direction: null, motion: null });
  const degrees = (angle: number): string => `${formatNumber(angle, 0)}°`;
</script>

{#if !hasMotion(row)}
  <Empty
    title="No direction"
    text="A direction needs two horizontal velocities, or a buoy’s sideways motion. Import them under the same gauge and term as this record."
  />
{:else if !direction}
  <Notice>The direction has not been found yet.</Notice>
{:else}
  {#if !isAvailable(direction)}
    <Notice kind="warning">There is no direction. {direction.reason}</Notice>
  {/if}
  {#each motion && isAvailable(motion) ? motionCautions(row) : [] as caution (caution)}
    <Notice kind="warning">{caution}</Notice>
  {/each}
  {#if charts.error}<Notice kind="error">{charts.error}</Notice>{/if}
  {#if isAvailable(direction) && charts.value?.length}
    {@const [main, ...others] = charts.value}
    <p>
      {direction.reference === 'north' ? 'The waves come from' : 'The waves travel at'}
      <strong>{degrees(direction.mean)}</strong>
      {direction.reference === 'north' ? '' : 'to the shore normal'}
      with a spread of {degrees(direction.spread)}; at the peak, {degrees(direction.peak)} with
      {degrees(direction.peakSpread)}.
    </p>
    <Figure spec={main} height={290} />
    <div class="grid">
      {#each others as spec, index (index)}<Figure {spec} height={180} />{/each}
    </div>
  {/if}
  {#if motion && isAvailable(motion)}
    <p class="muted">
      {countOf(motion.used, 'sample')} of horizontal motion are used, {motion.replaced} of them interpolated. Faults:
      {countOf(motion.spikes, 'spike')}, {motion.flagged} flagged by the instrument, {motion.missing} missing,
      {motion.flat} stuck.
      {#if motion.normal === 'waves'}
        The gauge has no heading, so the shore normal is taken from the waves: {degrees(motion.bearing!)}.
      {/if}
    </p>
  {/if}
{/if}
