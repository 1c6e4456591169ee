<!-- The control for one choice about a file. Left empty, our guess applies. -->
<script lang="ts">
  import Checkbox from '../../components/Checkbox.svelte';
  import Field from '../../components/Field.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { typedText } from '../../components/typing.svelte';
  import type { Batch } from './batch.svelte';
  import { choiceFields } from './choice-fields';
  import { BY_COLUMN } from './column-choices';
  import type { Choices, Draft } from './draft.svelte';

  const { batch, draft, name }: { batch: Batch; draft: Draft; name: keyof Choices } = $props();

  const field = $derived(draft.preview && choiceFields(draft.preview, draft.choices, draft.role)[name]);
  const value = $derived(draft.choices[name]);

  function onchange(next: unknown): void {
    const change: Choices = { [name]: next === null || next === '' ? undefined : next };
    // A unit belongs to its quantity, and gauges were given to the columns that were not time.
    if (name === 'quantity') change.unit = undefined;
    if (['time', 'separator', 'sheet', 'variable', 'matrix', 'burstColumn', 'gaugeColumn'].includes(name)) {
      change.columns = change.gauges = undefined;
      for (const list of BY_COLUMN) if (Array.isArray(draft.choices[list])) change[list] = undefined;
    }
    batch.change(draft, change);
  }
</script>

{#if field?.kind === 'number'}
  {@const { label, unit, hint, auto } = field}
  <NumberField
    {label}
    {unit}
    {hint}
    placeholder={auto}
    value={typeof value === 'number' ? value : null}
    {onchange}
  />
{:else if field?.kind === 'select'}
  {@const options = [{ value: undefined, label: field.auto }, ...field.options]}
  {@const chosen = options.find((option) => String(option.value) === String(value))}
  <SelectField label={field.label} hint={field.hint} {options} value={chosen?.value} {onchange} />
{:else if field?.kind === 'checkbox'}
  <Checkbox label={field.label} hint={field.hint} checked={value === true} {onchange} />
{:else if field}
  <Field label={field.label} hint={field.hint} stacked>
    {#snippet children(id)}
      <input
        {id}
        type="text"
        placeholder={field.auto}
        {@attach typedText(
          () => String(value ?? ''),
          (text) => onchange(text.trim()),
        )}
      />
    {/snippet}
  </Field>
{/if}
