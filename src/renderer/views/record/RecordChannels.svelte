<!-- Every channel of a record, calibrated by its recipe. -->
<script lang="ts">
  import { recordName, type RecordRow } from '@core/campaign/rows';
  import { CHANNEL_NAMES } from '@core/record/measurement/channel';
  import type { ChannelTrace } from '@core/record/measurement/channel-trace';
  import type { Snippet } from 'svelte';
  import type { ChartSpec, Range } from '../../charts/spec';
  import { gaugeColor } from '../../charts/theme';
  import { sampleTimes, timeAxis } from '../../charts/time-series';
  import Notice from '../../components/Notice.svelte';
  import { call } from '../../host/host';
  import { resource } from '../../state/resource.svelte';

  interface Props {
    row: RecordRow;
    range: Range;
    figure: Snippet<[spec: ChartSpec, height: number]>;
  }
  const { row, range, figure }: Props = $props();

  const recordId = $derived(row.record.id);
  const calibration = $derived(JSON.stringify(row.record.recipe.calibration));
  const loaded = resource(async () => ({
    recordId,
    calibration,
    channels: await call('getChannels', { recordId }),
  }));

  function chartOf({ role, unit, rate, start, values }: ChannelTrace): ChartSpec {
    const label = CHANNEL_NAMES[role];
    const x = sampleTimes(values.length, rate, start);
    return {
      title: `${label}, ${recordName(row)}`,
      x: timeAxis(range),
      y: { label, unit },
      series: [
        {
          label,
          style: 'line',
          x,
          y: values,
          color: gaugeColor(row.gauge),
          dense: true,
          size: 1.2,
          hideInLegend: true,
        },
      ],
    };
  }
</script>

{#if loaded.error}
  <Notice kind="error">{loaded.error}</Notice>
{:else if loaded.value?.recordId === recordId}
  {@const { channels } = loaded.value}
  {#each channels as channel (channel.role)}
    {@render figure(chartOf(channel), channels.length > 2 ? 170 : 260)}
  {/each}
{/if}
