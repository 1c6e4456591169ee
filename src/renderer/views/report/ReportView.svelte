<script lang="ts">
  import Checkbox from '../../components/Checkbox.svelte';
  import Notice from '../../components/Notice.svelte';
  import Section from '../../components/Section.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import View from '../../components/View.svelte';
  import { attempt, messages } from '../../state/messages.svelte';
  import { project } from '../../state/project.svelte';
  import { remembered } from '../../state/remembered.svelte';
  import { resource } from '../../state/resource.svelte';
  import { VIEWS } from '..';
  import { savedFiguresForReport } from '../figures/report';
  import { overviewView } from '../overview';
  import { buildFigures } from './figures';
  import { methodsParagraph } from './methods';
  import { PAPER_SIZES, type PaperSize, saveAsPdf, usePage } from './page';
  import { referencesOf } from './references';
  import Report from './Report.svelte';

  /** A longer table of results is not printed unless asked for. */
  const LONG_TABLE = 60;

  // The course of the whole campaign comes before the figures of one term.
  const offers = [overviewView, ...VIEWS.filter((view) => view !== overviewView && view.figures?.length)];
  const allFigures = offers.flatMap(({ figures }) => figures!);
  const size = remembered<PaperSize>('report.paper', 'A4');
  const chosen = remembered(
    'report.figures',
    allFigures.filter(({ standard }) => standard).map(({ id }) => id),
  );
  const allTerms = remembered('report.allTerms', project.rows.length <= LONG_TABLE);

  const figures = resource(async () => {
    if (project.isOutdated) return null;
    const ticked = allFigures.filter(({ id }) => chosen.value.includes(id));
    const parts = await Promise.all([
      buildFigures(ticked, project.isSynthetic),
      savedFiguresForReport(allFigures),
    ]);
    return {
      figures: parts.flatMap((part) => part.figures),
      omissions: parts.flatMap((part) => part.omissions),
    };
  });
  const isReady = $derived(!figures.loading && !project.isOutdated);
  const versions = $derived(new Set([...project.results.values()].map((stored) => stored.softwareVersion)));
  const methods = $derived(methodsParagraph(project.rows, [...versions]));

  $effect(() => usePage(size.value, project.isSynthetic));

  /** The desktop window has no permissions, and so cannot use `navigator.clipboard`. */
  function copyMethods(): void {
    const fill = (event: ClipboardEvent): void => {
      event.preventDefault();
      event.clipboardData!.setData('text/plain', [methods, ...referencesOf(methods)].join('\n\n'));
      messages.show('Copied the methods paragraph and its references.');
    };
    document.addEventListener('copy', fill);
    document.execCommand('copy');
    document.removeEventListener('copy', fill);
  }

  function toggle(id: string, isOn: boolean): void {
    chosen.value = isOn ? [...chosen.value, id] : chosen.value.filter((other) => other !== id);
  }
</script>

<View title="Report" lead="Figures follow the gauge and term above, and the choices made in their own views.">
  {#snippet actions()}
    <button disabled={!isReady} onclick={copyMethods}>Copy methods</button>
    <button disabled={!isReady} onclick={() => attempt(() => saveAsPdf(`${project.campaign.name} report`))}>
      Save as PDF…
    </button>
    <button class="primary" disabled={!isReady} onclick={() => window.print()}>Print…</button>
  {/snippet}

  {#if project.isOutdated}<Notice>
      The report appears when every record has been analysed with the current settings.
    </Notice>{/if}
  {#each figures.value?.omissions ?? [] as omission (omission)}<Notice kind="warning">
      {omission}
    </Notice>{/each}
  {#if figures.value}<Report figures={figures.value.figures} {methods} hasAllTerms={allTerms.value} />{/if}

  {#snippet inspector()}
    <Section title="Page">
      <SelectField
        label="Paper"
        stacked={false}
        options={PAPER_SIZES.map((value) => ({ value, label: value }))}
        bind:value={size.value}
      />
      <Checkbox
        label="Results of all terms"
        hint="The Results view chooses the columns."
        bind:checked={allTerms.value}
      />
    </Section>
    {#each offers as view (view.id)}
      <Section title="Figures: {view.label}">
        <div>
          {#each view.figures! as { id, label } (id)}
            <Checkbox {label} checked={chosen.value.includes(id)} onchange={(isOn) => toggle(id, isOn)} />
          {/each}
        </div>
      </Section>
    {/each}
  {/snippet}
</View>
