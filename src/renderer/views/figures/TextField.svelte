<!-- Takes its text on Enter or on leaving. -->
<script lang="ts">
  import Field from '../../components/Field.svelte';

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

  let text = $derived(value);

  async function commit(): Promise<void> {
    if (text === value) return;
    await onchange(text.trim());
    text = value;
  }
</script>

<Field {label} {hint} stacked>
  {#snippet children(id)}
    <!-- A date reports a change at each digit, so it is not followed. -->
    <input
      {id}
      {type}
      {placeholder}
      maxlength="190"
      bind:value={text}
      onblur={commit}
      onkeydown={({ key }) => key === 'Enter' && commit()}
    />
  {/snippet}
</Field>
