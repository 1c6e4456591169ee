<script lang="ts">
  import type { AxisChoices } from '@core/campaign/figures/definition';
  import { isoTime } from '@core/text/format';
  import { axisTitle } from '../../charts/scales';
  import type { Axis } from '../../charts/spec';
  import Checkbox from '../../components/Checkbox.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import TextField from './TextField.svelte';

  interface Props {
    side: 'x' | 'y';
    choices: AxisChoices;
    /** As it is drawn, if it is. */
    axis?: Axis;
    onchange: (fields: Partial<AxisChoices>) => unknown;
  }
  const { side, choices, axis, onchange }: Props = $props();

  const ENDS = [
    ['min', 'from'],
    ['max', 'to'],
  ] as const;
</script>

{#if !axis?.categories}
  {#each ENDS as [end, word] (end)}
    {#if axis?.time}
      <TextField
        type="datetime-local"
        label="{side} {word} (UTC)"
        value={isoTime(choices[end])?.slice(0, 16) ?? ''}
        onchange={(text) => onchange({ [end]: text ? Date.parse(`${text}Z`) : null })}
      />
    {:else}
      <NumberField
        label="{side} {word}"
        unit={axis?.unit}
        placeholder="automatic"
        value={choices[end]}
        onchange={(value) => onchange({ [end]: value })}
      />
    {/if}
  {/each}
  {#if !axis?.time}
    <div class="row">
      <Checkbox
        label="Log {side}"
        checked={choices.log ?? axis?.log ?? false}
        onchange={(log) => onchange({ log })}
      />
      <Checkbox
        label="Reverse {side}"
        checked={choices.reverse ?? axis?.reverse ?? false}
        onchange={(reverse) => onchange({ reverse })}
      />
    </div>
  {/if}
  {#if axis?.squeeze || !choices.maySqueeze}
    <Checkbox
      label="Compress the offshore part"
      checked={choices.maySqueeze}
      onchange={(maySqueeze) => onchange({ maySqueeze })}
    />
  {/if}
{/if}
<TextField
  label="{side} title"
  hint={'H_{in} gives a subscript, and s^{−1} a superscript.'}
  placeholder={axis && axisTitle(axis)}
  value={choices.title}
  onchange={(title) => onchange({ title })}
/>
