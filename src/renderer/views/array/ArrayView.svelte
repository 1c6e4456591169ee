<script lang="ts">
  import { quantity } from '@core/campaign/quantities';
  import { waterLevelOf } from '@core/campaign/rows';
  import { levelWarnings } from '@core/campaign/water-levels';
  import { formatLength } from '@core/text/format';
  import { arrayExtent } from '../../charts/cross-shore';
  import Figure from '../../charts/Figure.svelte';
  import { hasPlacedGauges, profileChart } from '../../charts/profile-chart';
  import type { ChartSpec } from '../../charts/spec';
  import type { Zoom } from '../../charts/zoom';
  import AnalysisSettings from '../../components/AnalysisSettings.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import Facts from '../../components/Facts.svelte';
  import Notice from '../../components/Notice.svelte';
  import Section from '../../components/Section.svelte';
  import View from '../../components/View.svelte';
  import { project } from '../../state/project.svelte';
  import { currentView, selection, shoreRange } from '../../state/selection.svelte';
  import Remarks from '../surfzone/Remarks.svelte';
  import { CROSS_SHORE_QUANTITIES, crossShoreChart } from './charts';
  import { chosenGuides, showGaussianLimit, showZones } from './guides';
  import TermPlayer from './TermPlayer.svelte';

  const { campaign } = $derived(project);
  const term = $derived(selection.term!);
  const guides = $derived(chosenGuides());
  const bounds = $derived(arrayExtent(campaign));
  const zoom = $derived<Zoom | undefined>(
    bounds ? { bounds, minSpan: (bounds[1] - bounds[0]) / 100 } : undefined,
  );
  const unplaced = $derived(campaign.gauges.filter(({ x }) => x === null).map(({ name }) => name));
  const rejected = $derived(selection.termRows.filter(({ verdict }) => verdict === 'rejected'));

  /** The inspector has the captions' facts, which leaves the charts more room. */
  const bare = (spec: ChartSpec): ChartSpec => ({ ...spec, caption: undefined });

  function openNearest(x: number): void {
    const distance = ({ gauge }: (typeof selection.termRows)[number]): number =>
      Math.abs((bounds ? (gauge.x ?? Infinity) : campaign.gauges.indexOf(gauge)) - x);
    const [nearest] = selection.termRows.toSorted((a, b) => distance(a) - distance(b));
    if (nearest) selection.openRecord(nearest);
  }

  const facts = $derived([
    {
      label: 'Water level',
      value: `${formatLength(waterLevelOf(term, selection.termRows, campaign.profile))} m`,
    },
    ...selection.termRows.map(({ gauge, depth }) => ({
      label: `Depth at ${gauge.name}`,
      value: depth !== null && depth <= 0 ? 'dry' : `${formatLength(depth)} m`,
      definition: quantity('depth').definition,
    })),
  ]);
</script>

<View title="Gauge array">
  {#snippet actions()}<TermPlayer />{/snippet}

  {#if unplaced.length > 0 || !campaign.profile}
    <Notice>
      {#if unplaced.length > 0}No position yet for {unplaced.join(', ')}.{/if}
      {#if !campaign.profile}The campaign has no bed profile.{/if}
      <button onclick={() => (currentView.value = 'campaign')}>Edit the campaign</button>
    </Notice>
  {/if}
  {#if rejected.length > 0}
    <Notice kind="warning">
      Rejected in this term, and not drawn: {rejected.map(({ gauge }) => gauge.name).join(', ')}.
    </Notice>
  {/if}
  <Remarks warnings={levelWarnings(selection.termRows, campaign.profile)} />
  {#if hasPlacedGauges(campaign)}
    <Figure
      spec={bare(profileChart(campaign, term, selection.termRows, guides))}
      height={190}
      {zoom}
      bind:range={shoreRange.value}
      onpick={openNearest}
    />
  {/if}
  <div class="grid">
    {#each CROSS_SHORE_QUANTITIES as shown (shown.id)}
      <Figure
        spec={bare(crossShoreChart(campaign, shown, term, project.rows, guides))}
        definition={shown.definition}
        height={165}
        range={zoom ? shoreRange.value : null}
        onpick={openNearest}
      />
    {/each}
  </div>

  {#snippet inspector()}
    <Section title="Show">
      <Checkbox label="Break point and zones" bind:checked={showZones.value} />
      <Checkbox label="Gaussian limit, σ/D = 0.06" bind:checked={showGaussianLimit.value} />
      <p class="muted">Error bars span ± one standard error of the mean. Click a gauge to open its record.</p>
    </Section>
    <AnalysisSettings />
    <Section title="This term"><Facts {facts} /></Section>
  {/snippet}
</View>
