<!-- The panels from the top down, and the ways to add one. -->
<script lang="ts">
  import type { Panel, PanelSketch } from '@core/campaign/figures/definition';
  import { arrangementFor, profilePanelFor } from '@core/campaign/figures/starters';
  import { QUANTITIES } from '@core/campaign/quantities';
  import Section from '../../components/Section.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { attempt } from '../../state/messages.svelte';
  import { VIEWS } from '..';
  import type { ReportFigure } from '../view-entry';
  import type { BuiltFigure } from './build-figure';
  import { chartPanelsOf } from './chart-panel';
  import { type FigureEdits, placeOfNext, situation } from './edits';

  interface Props {
    panels: Panel[];
    /** The one whose choices are shown. */
    index: number;
    built: BuiltFigure | null;
    edits: FigureEdits;
  }
  let { panels, index = $bindable(), built, edits }: Props = $props();

  const offers = [
    { value: null, label: 'Choose…' },
    ...VIEWS.flatMap(({ label: group, figures = [] }) =>
      figures.map((value) => ({ value, label: value.label, group })),
    ),
  ];

  function nameOf(panel: Panel, i: number): string {
    if (panel.kind === 'profile') return 'Profile';
    if (panel.kind === 'chart') return built?.drawn.get(i)?.spec.title ?? panel.name;
    return panel.quantities.map((id) => QUANTITIES.find((each) => each.id === id)?.symbol ?? id).join(', ');
  }

  /** The choice follows at once, since what the user changes next is saved after this edit. */
  async function follow(edit: Promise<boolean>, place: number): Promise<void> {
    const before = index;
    index = place;
    if (!(await edit) && index === place) index = before;
  }

  const add = (added: PanelSketch[]): Promise<void> => follow(edits.addPanels(added), placeOfNext(panels));
  const move = (from: number, to: number): Promise<void> => follow(edits.movePanel(from, to), to);

  /** With the x axis, the gauges and the terms of the one above. */
  function addQuantity(): Promise<void> {
    const above = panels.findLast((panel) => panel.kind === 'quantity');
    const like = above ?? arrangementFor('x', situation());
    return add([{ ...like, kind: 'quantity', quantities: [QUANTITIES[0].id], per: null, y: {}, title: '' }]);
  }
</script>

<Section title="Panels">
  <ol>
    {#each panels as panel, i (i)}
      <li>
        <button class="quiet name" aria-current={i === index} onclick={() => (index = i)}>
          {i + 1}. {nameOf(panel, i)}
        </button>
        <button
          class="quiet"
          aria-label="Move panel {i + 1} up"
          disabled={i === 0}
          onclick={() => move(i, i - 1)}
        >
          ↑
        </button>
        <button
          class="quiet"
          aria-label="Move panel {i + 1} down"
          disabled={i === panels.length - 1}
          onclick={() => move(i, i + 1)}
        >
          ↓
        </button>
        <button class="quiet" aria-label="Remove panel {i + 1}" onclick={() => edits.removePanel(i)}>
          ×
        </button>
      </li>
    {/each}
  </ol>
  <div class="row">
    <button onclick={addQuantity}>Add a quantity</button>
    {#if panels.at(-1)?.kind !== 'profile'}<button
        onclick={() => add([profilePanelFor(situation().campaign)])}
      >
        Add the profile
      </button>{/if}
  </div>
  <SelectField
    label="Add a chart of another view"
    hint="For the gauge and term in the toolbar, with the choices made in that view."
    options={offers}
    value={null as ReportFigure | null}
    onchange={(offer) => offer && attempt(async () => add(await chartPanelsOf(offer)))}
  />
</Section>

<style>
  ol {
    margin: 0;
    padding: 0;
  }

  li {
    display: flex;
  }

  li button {
    flex: none;
    padding-inline: 6px;
  }

  li .name {
    flex: 1;
    overflow: hidden;
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  li .name[aria-current='true'] {
    background: var(--selected);
    font-weight: 600;
  }
</style>
