<!-- What we make of the selected file, and what we still need to know. -->
<script lang="ts">
  import { countOf, formatTime } from '@core/text/format';
  import Checkbox from '../../components/Checkbox.svelte';
  import Notice from '../../components/Notice.svelte';
  import Section from '../../components/Section.svelte';
  import { desktop } from '../../host/host';
  import type { Batch } from './batch.svelte';
  import Choice from './Choice.svelte';
  import ColumnTable from './ColumnTable.svelte';
  import { type Draft, withoutFlags } from './draft.svelte';
  import MatrixReadings from './MatrixReadings.svelte';

  const { batch, draft }: { batch: Batch; draft: Draft } = $props();

  const { preview, problem } = $derived(draft);
  const alike = $derived(batch.alike(draft).length);

  const summary = $derived.by(() => {
    if (!preview?.format) return '';
    const { format, description, start, found } = preview;
    const parts = [format, found.synthetic && 'synthetic', start !== null && `from ${formatTime(start)} UTC`];
    if (draft.profile) parts.push(countOf(draft.profile.x.length, 'point'));
    if (description) {
      const { name = false, gauges = [], sources, profile } = description;
      parts.push(name, countOf(gauges.length, 'gauge'), countOf(sources.length, 'data file'));
      parts.push(profile ? 'a bed profile' : 'no bed profile');
    }
    return parts.filter(Boolean).join(' · ');
  });
</script>

<Section title="Preview of {draft.name}" card>
  <div class="row">
    <p class="muted">{summary}</p>
    {#if alike > 0 && draft.role === 'samples'}
      <Checkbox
        label="Share choices with {countOf(alike, 'file')} like it"
        checked={draft.isLinked}
        onchange={(isLinked) => (draft.isLinked = isLinked)}
      />
    {/if}
  </div>
  {#if problem}
    <Notice kind={problem.option ? 'warning' : 'error'}>
      <div class="row">
        <p>
          {withoutFlags(problem.message.replace(draft.folder, ''))}
          {#if preview?.description && !desktop}
            In a browser, drop a description together with its files, or choose it with “Add files”.
          {/if}
        </p>
        {#if problem.option && problem.option !== 'file' && problem.option !== 'matrix'}
          <div class="answer">
            {#key problem.option}<Choice {batch} {draft} name={problem.option} />{/key}
          </div>
        {/if}
      </div>
    </Notice>
  {/if}
  {#if problem?.option === 'matrix'}<MatrixReadings {batch} {draft} />{/if}
  {#each draft.warnings.slice(0, 10) as warning (warning)}<Notice>{warning}</Notice>{/each}
  {#if preview && preview.columns.length > 0}
    {#if draft.role === 'samples' && !preview.instrument}<p>
        Name the gauge in each column. Columns with one name make one record, and those with none are left
        out.
      </p>{/if}
    {#if draft.role === 'air'}<p>
        This series is taken off every pressure gauge that has no constant of its own.
      </p>{/if}
    {#if draft.role === 'tide'}<p>
        Each dated term with no water level of its own gets the mean of these levels. They must be on the
        profile's datum.
      </p>{/if}
    {#key draft}<ColumnTable {batch} {draft} {preview} />{/key}
  {/if}
</Section>

<style>
  .row p {
    flex: 1 1 260px;
  }

  .answer {
    flex: 0 0 230px;
  }
</style>
