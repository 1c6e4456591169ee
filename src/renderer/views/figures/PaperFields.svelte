<!-- The size and style of the whole figure. -->
<script lang="ts">
  import type { FigureDefinition } from '@core/campaign/figures/definition';
  import Checkbox from '../../components/Checkbox.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import type { FigureEdits } from './edits';

  const { definition, edits }: { definition: FigureDefinition; edits: FigureEdits } = $props();

  const SIZES = [
    { field: 'width', label: 'Width', unit: 'mm' },
    { field: 'height', label: 'Height', unit: 'mm' },
    { field: 'fontSize', label: 'Text', unit: 'pt' },
  ] as const;
  const SWITCHES = [
    { field: 'hasLetters', label: 'Letters' },
    { field: 'hasLegend', label: 'Legend' },
    { field: 'hasGrid', label: 'Grid' },
    { field: 'isGrey', label: 'Grey' },
    { field: 'isInReport', label: 'In the report' },
  ] as const;
</script>

<div class="row">
  {#each SIZES as { field, label, unit } (field)}
    <NumberField
      {label}
      {unit}
      value={definition[field]}
      onchange={(value) => edits.set({ [field]: value })}
    />
  {/each}
  {#each SWITCHES as { field, label } (field)}
    <Checkbox {label} checked={definition[field]} onchange={(isOn) => edits.set({ [field]: isOn })} />
  {/each}
</div>

<style>
  .row {
    column-gap: 12px;
  }

  .row > :global(div) {
    grid-template-columns: max-content 48px;
    column-gap: 4px;
  }
</style>
