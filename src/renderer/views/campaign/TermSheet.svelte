<script lang="ts">
  import type { Term } from '@core/campaign/types';
  import { waterLevels } from '@core/campaign/water-levels';
  import { formatNumber } from '@core/text/format';
  import { project } from '../../state/project.svelte';
  import { type SheetColumn, unusedName } from './sheet';
  import Sheet from './Sheet.svelte';

  const { terms } = $derived(project.campaign);
  const levels = $derived(waterLevels(project.campaign, project.rows));

  function derivedLevel({ id }: Term): string {
    const found = levels.get(id);
    return found ? `${formatNumber(found.level, 3)} from the depths` : '';
  }

  const columns: SheetColumn<Term>[] = [
    { field: 'label', label: 'Label', type: 'text', required: true },
    { field: 'start', label: 'Start (UTC)', type: 'time' },
    { field: 'waterLevel', label: 'Water level (m)', type: 'number', placeholder: derivedLevel },
    { field: 'waveAngle', label: 'Wave angle (°)', type: 'number' },
  ];

  const add = (): Promise<boolean> =>
    project.edit(() => {
      const taken = project.campaign.terms.map(({ label }) => label);
      return { label: 'adding a term', terms: [{ label: unusedName('Term', taken) }] };
    });
</script>

<p class="muted">
  Water levels are on the profile’s datum. An empty one is derived from the records’ depths and bed levels.
  The wave angle is from the shore normal, at the seaward gauge. Deleting a term deletes its records; to set
  them aside instead, exclude them in Quality.
</p>
<Sheet
  noun="term"
  {columns}
  rows={terms}
  keyOf={({ id }) => id}
  onchange={(changes) =>
    project.edit({
      label: 'editing terms',
      terms: changes.map(({ index, fields }) => ({ ...fields, id: terms[index]?.id })),
    })}
  onadd={add}
  onremove={(index) => project.edit({ label: 'deleting a term', removeTerms: [terms[index].id] })}
/>
