<!-- Each gauge once, however many files hold it. -->
<script lang="ts">
  import { InputError } from '@core/errors';
  import { withoutBlanks } from '@core/fields';
  import Pager, { pageOf } from '../../components/Pager.svelte';
  import Section from '../../components/Section.svelte';
  import { attempt } from '../../state/messages.svelte';
  import { project } from '../../state/project.svelte';
  import { changesFrom, pastedCells, type SheetColumn } from '../campaign/sheet';
  import type { Batch } from './batch.svelte';
  import type { GaugeChoices } from './describe';
  import NumberCell from './NumberCell.svelte';

  const { batch }: { batch: Batch } = $props();

  const namesIn = (drafts: Batch['drafts']): string[] => [
    ...new Set(drafts.flatMap((draft) => draft.gauges)),
  ];
  const names = $derived(namesIn(batch.drafts.filter(({ isNamed }) => isNamed)));
  const pressureGauges = $derived(namesIn(batch.drafts.filter(({ preview }) => preview?.isPressure)));
  const hasProfile = $derived(
    project.campaign.profile !== null || batch.drafts.some(({ profile }) => profile),
  );
  let page = $state(0);

  const COLUMNS: SheetColumn<GaugeChoices>[] = [
    { field: 'x', label: 'Position x', type: 'number' },
    { field: 'bedLevel', label: 'Bed level', type: 'number' },
    { field: 'sensorHeight', label: 'Sensor height', type: 'number' },
  ];

  /** Cells from a spreadsheet fill the table from the field that they are pasted into. */
  function paste(event: ClipboardEvent, name: string): void {
    const cells = pastedCells(event.clipboardData?.getData('text/plain') ?? '');
    const column = (event.target as HTMLElement).closest('td')!.cellIndex - 1;
    if (cells.flat().length < 2) return;
    event.preventDefault();
    void attempt(() => {
      const changes = changesFrom(cells, COLUMNS, names.indexOf(name), column);
      if (changes.some(({ index }) => index >= names.length)) {
        throw new InputError(`The paste has more rows than there are gauges from ${name} on.`);
      }
      for (const { index, fields } of changes) batch.changeGauge(names[index], withoutBlanks(fields));
    });
  }
</script>

{#if names.length > 0}
  <Section title="Gauges" card>
    <table inert={batch.isImporting}>
      <thead>
        <tr>
          <th>Gauge</th>
          <th>Position x (m)</th>
          <th>Bed level (m)</th>
          {#if pressureGauges.length > 0}<th>Sensor height (m)</th>{/if}
        </tr>
      </thead>
      <tbody>
        {#each pageOf(names, page) as name, index (index)}
          {@const typed = batch.gaugeTable.get(name)}
          {@const known = project.campaign.gauges.find((gauge) => gauge.name === name)}
          <tr onpaste={(event) => paste(event, name)}>
            <th scope="row">{name}</th>
            <td>
              <NumberCell
                label="Position of {name}"
                value={typed?.x}
                placeholder={known?.x?.toString()}
                onchange={(x) => batch.changeGauge(name, { x })}
              />
            </td>
            <td>
              <NumberCell
                label="Bed level of {name}"
                value={typed?.bedLevel}
                placeholder={known?.bedLevel?.toString() ?? (hasProfile ? 'by profile' : '')}
                onchange={(bedLevel) => batch.changeGauge(name, { bedLevel })}
              />
            </td>
            {#if pressureGauges.length > 0}
              <td>
                {#if pressureGauges.includes(name)}
                  <NumberCell
                    label="Sensor height of {name}"
                    value={typed?.sensorHeight}
                    placeholder="0"
                    onchange={(sensorHeight) => batch.changeGauge(name, { sensorHeight })}
                  />
                {/if}
              </td>
            {/if}
          </tr>
        {/each}
      </tbody>
    </table>
    <Pager count={names.length} bind:page />
    <p class="muted">
      x grows shoreward, as on the profile. Paste a column from a spreadsheet, or give the positions later.
    </p>
  </Section>
{/if}

<style>
  th,
  td {
    padding: 2px 6px;
    overflow-wrap: anywhere;
  }
</style>
