<!-- Takes its value on Enter or on leaving. Text that is no number is marked and never passed on. -->
<script lang="ts">
  import { withUnit } from '@core/campaign/quantities';
  import Field from './Field.svelte';
  import { typedNumber } from './typed-number';

  interface Props {
    label: string;
    unit?: string;
    hint?: string;
    value: number | null;
    /** With it, an empty field means null, and this says what then applies. */
    placeholder?: string;
    /** Instead of binding `value`. The field goes back to `value` when the promise has settled. */
    onchange?: (value: number | null) => unknown;
  }
  let { label, unit = '', hint, value = $bindable(), placeholder, onchange }: Props = $props();

  const typing = typedNumber(
    () => value,
    (typed) => (onchange ? onchange(typed) : (value = typed)),
    () => placeholder !== undefined,
  );
</script>

<Field label={withUnit(label, unit)} {hint}>
  {#snippet children(id)}
    <input {id} type="text" inputmode="decimal" class="number" {placeholder} {@attach typing} />
  {/snippet}
</Field>
