<!-- What the user says about a record. A change goes to the record, or to every record of its gauge. -->
<script lang="ts">
  import type { RecipeEdit } from '@core/campaign/edit-schema';
  import type { RecordRow } from '@core/campaign/rows';
  import type { RecordInfo, StoredChannel } from '@core/campaign/types';
  import { CHANNEL_NAMES, isFlag } from '@core/record/measurement/channel';
  import { countOf } from '@core/text/format';
  import Checkbox from '../../components/Checkbox.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Section from '../../components/Section.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { project } from '../../state/project.svelte';
  import { recipeFields } from './recipe-fields';

  const { row }: { row: RecordRow } = $props();

  const { record, gauge } = $derived(row);
  const { recipe, channels } = $derived(record);
  const ofGauge = $derived(project.campaign.records.filter(({ gaugeId }) => gaugeId === gauge.id));
  let isForGauge = $state(false);
  const scopes = $derived([
    { value: false, label: `This record (${row.term.label})` },
    { value: true, label: `Gauge ${gauge.name} (${countOf(ofGauge.length, 'record')})` },
  ]);

  /** A value in a channel's unit goes only to the records that have that channel in that unit. */
  function targets(channel?: StoredChannel): RecordInfo[] {
    const isAlike = (other: RecordInfo): boolean =>
      !channel || other.channels.some(({ role, unit }) => role === channel.role && unit === channel.unit);
    return isForGauge ? ofGauge.filter(isAlike) : [record];
  }

  function change(edit: RecipeEdit, channel?: StoredChannel): Promise<boolean> {
    const label = `changing the recipe of ${isForGauge ? 'a gauge' : 'a record'}`;
    return project.edit({ label, records: targets(channel).map(({ id }) => ({ id, recipe: edit })) });
  }

  /** An empty field that says "differs" lets the user give all the records the value of this one. */
  function shown(
    valueOf: (each: RecordInfo) => number | undefined,
    otherwise: string,
    channel?: StoredChannel,
  ): { value: number | null; placeholder: string } {
    const differs = targets(channel).some((other) => valueOf(other) !== valueOf(record));
    return differs
      ? { value: null, placeholder: 'differs' }
      : { value: valueOf(record) ?? null, placeholder: otherwise };
  }
</script>

<Section title="Recipe">
  <SelectField label="Changes apply to" options={scopes} bind:value={isForGauge} />
  {#if channels[0].role === 'elevation'}
    <Checkbox
      label="Water height above the sensor"
      hint="The mean elevation plus the sensor height then gives the depth."
      checked={recipe.aboveSensor ?? false}
      onchange={(aboveSensor) => change({ aboveSensor })}
    />
  {/if}
  {#each recipeFields(row) as { name, label, unit, hint, otherwise, channel } (name)}
    <NumberField
      {label}
      {unit}
      {hint}
      {...shown((each) => each.recipe[name], otherwise, channel)}
      onchange={(value) => change({ [name]: value }, channel)}
    />
  {/each}
  {#each channels.filter((channel) => !isFlag(channel)) as channel (channel.role)}
    {@const { role, unit } = channel}
    {#each [{ part: 'gain', otherwise: '1' }, { part: 'offset', otherwise: '0' }] as const as { part, otherwise } (part)}
      <NumberField
        label="{CHANNEL_NAMES[role]} {part}"
        unit={part === 'offset' ? unit : ''}
        hint="The value in {unit} is gain × sample + offset. The samples themselves are never changed."
        {...shown((each) => each.recipe.calibration?.[role]?.[part], otherwise, channel)}
        onchange={(value) => change({ calibration: { [role]: { [part]: value } } }, channel)}
      />
    {/each}
  {/each}
  <Checkbox
    label="Excluded"
    hint="An excluded record keeps its samples and its verdict, and stays out of every result until it is taken back."
    checked={recipe.excluded ?? false}
    onchange={(excluded) => change({ excluded })}
  />
</Section>
