<script lang="ts">
  import { SEA_STAGES } from '@core/beach/sea-stages';
  import { formatLength } from '@core/text/format';
  import Facts from '../../../components/Facts.svelte';
  import NumberField from '../../../components/NumberField.svelte';
  import Section from '../../../components/Section.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import { project } from '../../../state/project.svelte';
  import { selection } from '../../../state/selection.svelte';
  import { analysis } from '../analysis.svelte';
  import { STAGE_NAMES } from '../chart-parts';

  const { id, label, breakPointOverride, stageOverride } = $derived(selection.term!);
  const zone = $derived(analysis.zones.get(id));
  const automaticStage = $derived(analysis.stages.get(id)?.automaticStage);
  const stages = $derived([
    {
      value: null,
      label: `Automatic (${automaticStage ? STAGE_NAMES[automaticStage].toLowerCase() : 'none'})`,
    },
    ...SEA_STAGES.map((value) => ({ value, label: STAGE_NAMES[value] })),
  ]);
  const metres = (x: number | null = null): string => (x === null ? 'none' : `${formatLength(x, 1)} m`);
</script>

<Section title="This term">
  <NumberField
    label="Break point x"
    unit="m"
    placeholder="automatic"
    value={breakPointOverride}
    onchange={(x) =>
      project.edit({ label: `setting the break point of ${label}`, terms: [{ id, breakPointOverride: x }] })}
  />
  <SelectField
    label="Sea stage"
    options={stages}
    value={stageOverride}
    onchange={(stage) =>
      project.edit({ label: `setting the stage of ${label}`, terms: [{ id, stageOverride: stage }] })}
  />
  <Facts
    facts={[
      { label: 'Automatic break point', value: metres(zone?.automaticBreakPoint) },
      {
        label: 'Inner zone from',
        value: metres(zone?.innerStart),
        definition: 'Halfway from the break point to the shoreline, or without one to the last gauge.',
      },
    ]}
  />
  <p class="muted">
    Your choices are saved with the project. Empty the field to return to the automatic break point.
  </p>
</Section>
