<!-- Takes its text on Enter or on leaving. -->
<script lang="ts">
  import Field from '../../components/Field.svelte';
  import { typedText } from '../../components/typing.svelte';

  interface Props {
    label: string;
    value: string;
    placeholder?: string;
    hint?: string;
    type?: 'text' | 'datetime-local';
    /** The field goes back to `value` when the promise has settled. */
    onchange: (text: string) => unknown;
  }
  const { label, value, placeholder, hint, type = 'text', onchange }: Props = $props();

  const typing = typedText(
    () => value,
    (text) => onchange(text.trim()),
  );
</script>

<Field {label} {hint} stacked>
  {#snippet children(id)}
    <input {id} {type} {placeholder} maxlength="190" {@attach typing} />
  {/snippet}
</Field>
