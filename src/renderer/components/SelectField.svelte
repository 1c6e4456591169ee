<script lang="ts" generics="Value">
  import Field from './Field.svelte';
  import { chosenValue } from './typing.svelte';

  interface Props {
    label: string;
    hint?: string;
    value: Value;
    options: readonly { value: Value; label: string; group?: string }[];
    /** Gives the list the full width. */
    stacked?: boolean;
    /** Instead of binding `value`. The list goes back to `value` when the promise has settled. */
    onchange?: (value: Value) => unknown;
  }
  let { label, hint, value = $bindable(), options, stacked = true, onchange }: Props = $props();

  const groups = $derived(Map.groupBy(options.entries(), ([, option]) => option.group));
  const chosen = chosenValue(
    () => value,
    (next) => (onchange ? onchange(next) : (value = next)),
  );
  const index = $derived(options.findIndex((option) => option.value === chosen.value));
</script>

{#snippet entries(list: [number, { label: string }][])}
  {#each list as [index, option] (index)}<option value={index}>{option.label}</option>{/each}
{/snippet}

<Field {label} {hint} {stacked}>
  {#snippet children(id)}
    <select {id} bind:value={() => index, (next) => (chosen.value = options[next].value)}>
      {#each groups as [group, list] (group)}
        {#if group}<optgroup label={group}>{@render entries(list)}</optgroup>{:else}{@render entries(
            list,
          )}{/if}
      {/each}
    </select>
  {/snippet}
</Field>
