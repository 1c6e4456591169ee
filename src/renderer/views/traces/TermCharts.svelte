<!-- The selected term at all gauges. -->
<script lang="ts">
  import Figure from '../../charts/Figure.svelte';
  import { timeZoom } from '../../charts/time-series';
  import Empty from '../../components/Empty.svelte';
  import Notice from '../../components/Notice.svelte';
  import { project } from '../../state/project.svelte';
  import { resource } from '../../state/resource.svelte';
  import { selection, timeRange } from '../../state/selection.svelte';
  import { mapHeight } from '../overview/map-axes';
  import { loadTermTraces, SIGNALS, spectraChart, stackedChart } from './charts';
  import { logFrequency, logSpectra, signal, termDuration, termRange } from './choices';
  import { loadSpectra, shoreMap } from './spectral-maps';

  const { showsSpectra }: { showsSpectra: boolean } = $props();

  const loaded = resource(async () => {
    const [term, rows, shown] = [
      selection.term!,
      selection.termRows,
      showsSpectra ? 'elevation' : signal.value,
    ];
    const [traces, spectra] = await Promise.all([
      loadTermTraces(rows, shown),
      showsSpectra && !project.isOutdated ? loadSpectra(rows) : null,
    ]);
    const missing = rows.filter(
      (row) => !traces.some((each) => each.row === row && SIGNALS[shown].values(each.trace)),
    );
    return { term, rows, traces, spectra, shown, missing };
  });
</script>

{#if loaded.error}<Notice kind="error">{loaded.error}</Notice>{/if}
{#if loaded.value}
  {@const { term, rows, traces, spectra, shown, missing } = loaded.value}
  {#if traces.length === 0}
    <Empty
      title="Nothing to draw"
      text="This term has no record that could be analysed. Choose another term, or see why in the Record view."
    />
  {:else}
    {#if missing.length > 0}
      <Notice kind="warning">
        Nothing to draw for {missing.map(({ gauge }) => gauge.name).join(', ')}. The Record view says why.
      </Notice>
    {/if}
    {#if showsSpectra}
      {@const hasMap = spectra !== null && spectra.size > 1}
      {@const { rate, surface } = traces[0].trace}
      <Figure
        spec={spectraChart(term, traces, logSpectra.value, logFrequency.value)}
        height={hasMap ? 300 : 520}
        zoom={{
          bounds: [logFrequency.value ? surface!.spectrum.resolution : 0, rate / 2],
          minSpan: rate / 100,
        }}
      />
      {#if hasMap}
        <Figure spec={shoreMap(term, rows, spectra, logFrequency.value)} height={mapHeight(rows.length)} />
      {/if}
    {:else}
      <Figure
        spec={stackedChart(term, traces, shown, termRange())}
        height={Math.min(590, 150 + 90 * traces.length)}
        zoom={timeZoom(termDuration(), traces[0].trace.rate)}
        bind:range={termRange, (range) => (timeRange.value = range)}
      />
    {/if}
  {/if}
{/if}
