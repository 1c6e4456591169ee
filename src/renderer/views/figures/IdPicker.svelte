<!-- All gauges or terms, or some of them. -->
<script lang="ts">
  import Checkbox from '../../components/Checkbox.svelte';
  import { chosenValue } from '../../components/typing.svelte';

  interface Props {
    /** "gauges" */
    plural: string;
    options: { id: number; name: string }[];
    /** Null is all. */
    value: number[] | null;
    /** What is chosen on leaving "all". */
    first: number;
    onchange: (ids: number[] | null) => unknown;
  }
  const { plural, options, value, first, onchange }: Props = $props();

  const chosen = chosenValue(
    () => value,
    (ids) => onchange(ids),
  );
</script>

<Checkbox
  label="All {plural}"
  checked={value === null}
  onchange={(isAll) => onchange(isAll ? null : [first])}
/>
{#if value}
  <select
    multiple
    aria-label="Chosen {plural}"
    title="Hold Shift or Ctrl to choose several."
    size={Math.min(6, options.length)}
    bind:value={chosen.value}
  >
    {#each options as { id, name } (id)}<option value={id}>{name}</option>{/each}
  </select>
{/if}
