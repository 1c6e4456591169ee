<script lang="ts">
  import { bedLevelOf } from '@core/campaign/rows';
  import type { Gauge } from '@core/campaign/types';
  import { formatLength } from '@core/text/format';
  import { project } from '../../state/project.svelte';
  import { type SheetColumn, unusedName } from './sheet';
  import Sheet from './Sheet.svelte';

  const { gauges, profile } = $derived(project.campaign);

  function profileLevel(gauge: Gauge): string {
    const level = bedLevelOf(gauge, profile);
    return level === null ? '' : `${formatLength(level)} from the profile`;
  }

  const columns: SheetColumn<Gauge>[] = [
    { field: 'name', label: 'Name', type: 'text', required: true },
    { field: 'x', label: 'x (m)', type: 'number' },
    { field: 'bedLevel', label: 'Bed level (m)', type: 'number', placeholder: profileLevel },
    { field: 'y', label: 'y (m)', type: 'number' },
    { field: 'heading', label: 'Heading (°)', type: 'number' },
  ];

  const add = (): Promise<boolean> =>
    project.edit(() => {
      const taken = project.campaign.gauges.map(({ name }) => name);
      return { label: 'adding a gauge', gauges: [{ name: unusedName('Gauge', taken) }] };
    });
</script>

<p class="muted">
  x grows shoreward, and y lies 90° anticlockwise from it. The heading is the compass bearing of x. An empty
  bed level is read from the profile. Deleting a gauge deletes its records.
</p>
<Sheet
  noun="gauge"
  {columns}
  rows={gauges}
  keyOf={({ id }) => id}
  onchange={(changes) =>
    project.edit({
      label: 'editing gauges',
      gauges: changes.map(({ index, fields }) => ({ ...fields, id: gauges[index]?.id })),
    })}
  onadd={add}
  onremove={(index) => project.edit({ label: 'deleting a gauge', removeGauges: [gauges[index].id] })}
/>
