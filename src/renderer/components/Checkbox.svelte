<script lang="ts">
  import { chosenValue } from './typing.svelte';

  interface Props {
    label: string;
    hint?: string;
    checked: boolean;
    /** Instead of binding `checked`. The box goes back to `checked` when the promise has settled. */
    onchange?: (checked: boolean) => unknown;
  }
  let { label, hint, checked = $bindable(), onchange }: Props = $props();

  const chosen = chosenValue(
    () => checked,
    (next) => (onchange ? onchange(next) : (checked = next)),
  );
</script>

<label title={hint}><input type="checkbox" bind:checked={chosen.value} />{label}</label>

<style>
  label {
    display: flex;
    gap: 6px;
    align-items: center;
    min-height: 24px;
  }

  input {
    flex: none;
    margin: 0;
  }
</style>
