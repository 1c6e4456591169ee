<!-- The choices of one panel: what it shows, and its axes. -->
<script lang="ts">
  import type { Panel } from '@core/campaign/figures/definition';
  import Checkbox from '../../components/Checkbox.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Section from '../../components/Section.svelte';
  import { sharedChoices } from './arrange';
  import AxisFields from './AxisFields.svelte';
  import type { BuiltFigure } from './build-figure';
  import type { FigureEdits } from './edits';
  import QuantityFields from './QuantityFields.svelte';
  import TextField from './TextField.svelte';

  interface Props {
    panels: Panel[];
    index: number;
    built: BuiltFigure | null;
    edits: FigureEdits;
  }
  const { panels, index, built, edits }: Props = $props();

  const panel = $derived(panels[index]);
  const drawn = $derived(built?.drawn.get(index));
  const sharing = $derived(drawn?.neighbours.filter((i) => i < panels.length) ?? [index]);
</script>

<Section title="Panel {index + 1}">
  {#if panel.kind === 'quantity'}
    <QuantityFields {panel} onchange={(fields) => edits.setPanel(index, fields)} />
  {:else if panel.kind === 'profile'}
    <Checkbox
      label="Names of the gauges"
      checked={panel.hasNames}
      onchange={(hasNames) => edits.setPanel(index, { hasNames })}
    />
  {:else}
    <p class="muted">It keeps the gauge, the term and the choices that it was added with.</p>
  {/if}
  <NumberField
    label="Relative height"
    value={panel.weight}
    onchange={(weight) => edits.setPanel(index, { weight: weight! })}
  />
  <TextField label="Heading" value={panel.title} onchange={(title) => edits.setPanel(index, { title })} />
</Section>
<Section title="y axis">
  <AxisFields
    side="y"
    choices={panel.y}
    axis={drawn?.spec.y}
    onchange={(fields) => edits.setAxis([index], 'y', fields)}
  />
</Section>
<Section
  title={sharing.length > 1 ? `x axis of panels ${sharing[0] + 1} to ${sharing.at(-1)! + 1}` : 'x axis'}
>
  <AxisFields
    side="x"
    choices={sharedChoices(sharing.map((i) => panels[i].x))}
    axis={drawn?.spec.x}
    onchange={(fields) => edits.setAxis(sharing, 'x', fields)}
  />
</Section>
