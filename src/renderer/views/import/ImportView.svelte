<script lang="ts">
  import { countOf } from '@core/text/format';
  import { untrack } from 'svelte';
  import Empty from '../../components/Empty.svelte';
  import Notice from '../../components/Notice.svelte';
  import Section from '../../components/Section.svelte';
  import View from '../../components/View.svelte';
  import { runCommand } from '../../state/actions';
  import { messages } from '../../state/messages.svelte';
  import { pendingImport } from '../../state/pending-import.svelte';
  import { project } from '../../state/project.svelte';
  import { currentView } from '../../state/selection.svelte';
  import { batchFor } from './batch.svelte';
  import FileCard from './FileCard.svelte';
  import FileList from './FileList.svelte';
  import GaugeList from './GaugeList.svelte';
  import Inspector from './Inspector.svelte';
  import PreviewChart from './PreviewChart.svelte';

  const SHOWN_WARNINGS = 50;

  const batch = batchFor(project.file?.openedAt);
  const draft = $derived(batch.selected);
  /** Of the last import, when it found something that the preview could not. */
  let outcome = $state.raw<{ records: number; warnings: string[] } | null>(null);

  $effect(() => {
    const { paths } = pendingImport;
    if (paths.length === 0) return;
    pendingImport.paths = [];
    outcome = null;
    untrack(() => batch.add(paths));
  });

  async function start(): Promise<void> {
    // A field that holds no number would be passed over without a word.
    const invalid = document.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (invalid) return invalid.focus();
    const result = await batch.run();
    if (!result) return;
    await project.refresh();
    if (result.warnings.length > 0) outcome = result;
    else {
      messages.show(
        result.records > 0 ? `Imported ${countOf(result.records, 'record')}.` : 'Imported the profile.',
      );
      const isWaitingHere = currentView.value === 'import' && batch.drafts.length === 0;
      if (isWaitingHere && project.campaign.records.length > 0) currentView.value = 'array';
    }
  }
</script>

{#snippet actions()}
  <button onclick={() => runCommand('importFiles')}>Add files…</button>
  <button class="primary" disabled={batch.isImporting} onclick={start}>
    {batch.isImporting ? 'Importing…' : `Import ${countOf(batch.drafts.length, 'file')}`}
  </button>
{/snippet}

{#snippet inspector()}
  {#if draft}{#key draft}<Inspector {batch} {draft} />{/key}{/if}
{/snippet}

<View
  title="Import"
  lead={draft && 'Check our guesses, name the gauges, and import.'}
  actions={draft && actions}
  inspector={draft && inspector}
>
  {#if draft}
    {#if batch.failure}<Notice kind="error">Nothing was imported. {batch.failure}</Notice>{/if}
    <FileList {batch} />
    <FileCard {batch} {draft} />
    <div class="grid" aria-busy={batch.isReading}>
      <GaugeList {batch} />
      <PreviewChart {batch} {draft} />
    </div>
  {:else if outcome}
    <Section title="Imported {countOf(outcome.records, 'record')}" card>
      {#each outcome.warnings.slice(0, SHOWN_WARNINGS) as warning (warning)}
        <Notice kind="warning">{warning}</Notice>
      {/each}
      {#if outcome.warnings.length > SHOWN_WARNINGS}<p>
          And {outcome.warnings.length - SHOWN_WARNINGS} more.
        </p>{/if}
      <div class="row">
        <button class="primary" onclick={() => (currentView.value = 'array')}>See the results</button>
        <button onclick={() => runCommand('importFiles')}>Import more files…</button>
      </div>
    </Section>
  {:else}
    <Empty
      title="Drop your files anywhere in this window"
      text="Gauge samples as text, NetCDF, MATLAB or Excel files, or as Nortek, RBR, Sea-Bird, Datawell, Spotter and OWHL instruments write them; a bed profile; air pressure; a tide; or a campaign description. You see a preview before anything is imported."
    >
      <button class="primary" onclick={() => runCommand('importFiles')}>Choose files…</button>
    </Empty>
  {/if}
</View>
