<script lang="ts">
  import type { RecordRow } from '@core/campaign/rows';
  import type { Trim } from '@core/record/raw-record';
  import { MAX_SAMPLES_AHEAD } from '@core/record/trace';
  import AnalysisSettings from '../../components/AnalysisSettings.svelte';
  import Empty from '../../components/Empty.svelte';
  import Notice from '../../components/Notice.svelte';
  import Section from '../../components/Section.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import View from '../../components/View.svelte';
  import ZoomHint from '../../components/ZoomHint.svelte';
  import { project } from '../../state/project.svelte';
  import { remembered } from '../../state/remembered.svelte';
  import { resource } from '../../state/resource.svelte';
  import { selection, timeRange } from '../../state/selection.svelte';
  import { loadTrace } from '../../state/traces';
  import { recordAhead } from './record-ahead';
  import { durationOf } from './record-data';
  import RecordCharts, { TABS } from './RecordCharts.svelte';
  import RecordFacts from './RecordFacts.svelte';
  import RecordQuality from './RecordQuality.svelte';
  import RecordRecipe from './RecordRecipe.svelte';
  import RecordTrims from './RecordTrims.svelte';
  import { BOUNDARIES, type BoundaryKind } from './series-charts';
  import { addTrim } from './trims';

  /** ms on one record before the next is fetched. Sooner, that would hold up its frame, or a switch to another. */
  const REST = 100;
  const BOUNDARY_OPTIONS = Object.entries(BOUNDARIES).map(([value, label]) => ({
    value: value as BoundaryKind,
    label,
  }));

  const tab = remembered('record.tab', TABS[0].value);
  const boundaries = remembered<BoundaryKind>('record.boundaries', 'orbitalBoundaries');
  // The row travels with its trace, so that a chart never shows one record under another's name.
  const loaded = resource(async () => {
    const { row } = selection;
    return row ? { row, trace: await loadTrace(row) } : null;
  });
  // Apart, so that an answer with the same row and trace draws nothing again.
  const row = $derived(loaded.value?.row);
  const trace = $derived(loaded.value?.trace);

  let isCutting = $state(false);

  /** Unless the user has zoomed in on a place, the whole record is shown to cut from. */
  function toggleCutting(): void {
    isCutting = !isCutting;
    if (!isCutting) return;
    timeRange.value ??= [0, durationOf(selection.row!)];
    if (tab.value !== 'channels') tab.value = 'series';
  }

  function cut(trim: Trim): void {
    isCutting = false;
    void addTrim(row!, trim);
  }

  /** So that a step to the next record only draws. */
  function fetchAhead(from: RecordRow, before?: RecordRow): void {
    if (from.record.sampleCount > MAX_SAMPLES_AHEAD) return;
    const ahead = recordAhead(project.campaign, project.rows, from, before);
    if (ahead) void loadTrace(ahead, { isAhead: true });
  }

  // The first two are asked for at once, so that the service works while the view is built.
  if (selection.row) {
    void loadTrace(selection.row);
    fetchAhead(selection.row);
  }

  let last: RecordRow | undefined;
  $effect(() => {
    if (!row) return;
    const timer = setTimeout(fetchAhead, REST, row, last);
    last = row;
    return () => clearTimeout(timer);
  });
</script>

<View title="Record">
  {#snippet actions()}
    <button disabled={!selection.row} onclick={toggleCutting}>
      {isCutting ? 'Stop cutting' : 'Cut a stretch'}
    </button>
    <Tabs label="Charts" options={TABS} bind:value={tab.value} />{/snippet}

  {#if !selection.row}
    <Empty
      title="No record"
      text="{selection.gauge?.name} has no record in {selection.term
        ?.label}. Choose another gauge or term above."
    />
  {:else if loaded.error}
    <Notice kind="error">{loaded.error}</Notice>
  {:else if row && trace}
    <RecordCharts
      {row}
      {trace}
      tab={tab.value}
      boundaries={boundaries.value}
      oncut={isCutting ? cut : undefined}
    />
  {/if}

  {#snippet inspector()}
    {#if selection.row}
      <RecordTrims row={selection.row} bind:isCutting />
      {#if tab.value === 'channels'}<RecordRecipe row={selection.row} />{/if}
      <RecordQuality row={selection.row} />
      <RecordFacts row={selection.row} />
    {/if}
    <Section title="Show">
      <SelectField label="Wave boundaries" options={BOUNDARY_OPTIONS} bind:value={boundaries.value} />
      <ZoomHint />
    </Section>
    <AnalysisSettings />
  {/snippet}
</View>
