<script lang="ts">
  import { type FigureDefinition, readDefinition } from '@core/campaign/figures/definition';
  import { type Starter, STARTERS } from '@core/campaign/figures/starters';
  import { messageOf } from '@core/errors';
  import Empty from '../../components/Empty.svelte';
  import Field from '../../components/Field.svelte';
  import Notice from '../../components/Notice.svelte';
  import Section from '../../components/Section.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { typedText } from '../../components/typing.svelte';
  import View from '../../components/View.svelte';
  import { project } from '../../state/project.svelte';
  import { resource } from '../../state/resource.svelte';
  import { VIEWS } from '..';
  import { buildFigure } from './build-figure';
  import { addFigure, FigureEdits, shownFigureId, situation } from './edits';
  import PanelFields from './PanelFields.svelte';
  import PanelList from './PanelList.svelte';
  import PaperFields from './PaperFields.svelte';
  import Preview from './Preview.svelte';
  import TextField from './TextField.svelte';

  const offers = VIEWS.flatMap(({ figures = [] }) => figures);

  const { figures } = $derived(project.campaign);
  const figure = $derived(figures.find(({ id }) => id === shownFigureId.value) ?? figures.at(-1));
  const edits = $derived(new FigureEdits(figure?.id ?? 0));
  const definition = $derived.by((): FigureDefinition | string => {
    try {
      return readDefinition(figure?.definition);
    } catch (error) {
      return messageOf(error);
    }
  });
  const building = resource(() =>
    figure && typeof definition !== 'string' ? buildFigure(figure, offers) : null,
  );
  const built = $derived(building.value?.id === figure?.id ? building.value : null);
  let chosenPanel = $state(0);

  function start({ name, sketch }: Starter): Promise<void> {
    chosenPanel = 0;
    return addFigure(name, readDefinition(sketch(situation())));
  }
</script>

{#snippet inspector()}
  {#if figure}
    <Section title="Figure">
      <TextField label="Name" value={figure.name} onchange={(name) => name && edits.rename(name)} />
      <div class="row">
        <button onclick={() => addFigure(figure.name.slice(0, 190), figure.definition)}>Duplicate</button>
        <button onclick={() => edits.remove()}>Delete</button>
      </div>
    </Section>
    {#if typeof definition !== 'string'}
      {@const { panels } = definition}
      {@const index = Math.min(chosenPanel, panels.length - 1)}
      <PanelList {panels} {built} {edits} bind:index={() => index, (next) => (chosenPanel = next)} />
      {#if index >= 0}{#key `${figure.id} ${index}`}<PanelFields
            {panels}
            {index}
            {built}
            {edits}
          />{/key}{/if}
    {/if}
  {/if}
{/snippet}

<View
  title="Figures"
  lead={figure ? undefined : 'Your own figures, saved in the project. They follow its results.'}
  inspector={figure && inspector}
>
  {#snippet actions()}
    {#if figure}
      <div class="row">
        <SelectField
          label="Saved figure"
          stacked={false}
          options={figures.map(({ id, name }) => ({ value: id, label: name }))}
          value={figure.id}
          onchange={(id) => (shownFigureId.value = id)}
        />
        <SelectField
          label="New figure"
          stacked={false}
          options={[
            { value: null, label: 'Choose…' },
            ...STARTERS.map((value) => ({ value, label: value.name })),
          ]}
          value={null as Starter | null}
          onchange={(starter) => starter && start(starter)}
        />
      </div>
    {/if}
  {/snippet}

  {#if figure && typeof definition === 'string'}
    <Notice kind="error">{definition}</Notice>
  {:else if typeof definition !== 'string'}
    <PaperFields {definition} {edits} />
    {#if building.error}<Notice kind="error">{building.error}</Notice>{/if}
    {#if built}
      {#each [...built.omissions, ...(built.mixedBands ? [built.mixedBands] : [])] as text (text)}<Notice
          kind="warning"
        >
          {text}
        </Notice>{/each}
      <Preview {built} isBusy={building.loading} />
      {#if built.notes.length > 0}<p class="muted">{built.notes.join(' ')}</p>{/if}
      <Field label="Caption" stacked>
        {#snippet children(id)}
          <textarea
            {id}
            rows="3"
            {@attach typedText(
              () => definition.caption || built.caption,
              (text) => edits.set({ caption: text.trim() }),
            )}></textarea>
        {/snippet}
      </Field>
    {/if}
  {/if}
  {#if !figure}
    <Empty
      title="No figure yet"
      text="Start from one of these. Every panel, axis and size can then be changed."
    >
      {#each STARTERS as starter (starter.name)}<button onclick={() => start(starter)}>
          {starter.name}
        </button>{/each}
    </Empty>
  {/if}
</View>

<style>
  .row > :global(div) {
    grid-template-columns: max-content 210px;
  }

  .row > :global(div:last-child) {
    grid-template-columns: max-content 96px;
  }
</style>
