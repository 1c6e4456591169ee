<!-- The whole of one record as it was measured, with its flags. -->
<script lang="ts">
  import type { RecordRow } from '@core/campaign/rows';
  import type { Snippet } from 'svelte';
  import Figure from '../../charts/Figure.svelte';
  import Notice from '../../components/Notice.svelte';
  import { call } from '../../host/host';
  import { resource } from '../../state/resource.svelte';
  import { durationOf } from '../record/record-data';
  import { rawChart } from '../record/series-charts';
  import { withTrims } from '../record/trims';
  import { flagMessages } from './status';

  const { row, aside }: { row: RecordRow; aside: Snippet } = $props();

  // The row travels with its samples, so that a chart never shows one record under another's name.
  const loaded = resource(async () => {
    const shown = row;
    const [surface] = await call('getChannels', { recordId: shown.record.id });
    const spec = withTrims(rawChart(shown, surface, [0, durationOf(shown)]), shown);
    const series = spec.series.map((each) => ({ ...each, hideInLegend: true }));
    return { ...spec, series, caption: flagMessages(shown) || 'Nothing was flagged.' };
  });
</script>

{#if loaded.error}<Notice kind="error">{loaded.error}</Notice>{/if}
<div>
  {#if loaded.value}<Figure spec={loaded.value} height={150} {aside} />{/if}
</div>

<style>
  /* Room for two lines, so that the buttons below stay put from record to record. */
  div :global(figcaption) {
    min-height: 2lh;
  }
</style>
