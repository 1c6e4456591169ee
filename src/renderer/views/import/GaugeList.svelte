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
  import PositionOffers from './PositionOffers.svelte';

  const { batch }: { batch: Batch } = $props();

  const namesIn = (drafts: Batch['drafts']): string[] => [
    ...new Set(drafts.flatMap((draft) => draft.gauges)),
  ];
  const names = $derived(namesIn(batch.drafts.filter(({ isNamed }) => isNamed)));
  const withSensor = $derived(namesIn(batch.drafts.filter(({ hasSensor }) => hasSensor)));
  const withVelocity = $derived(batch.drafts.flatMap((draft) => draft.gaugesWith('u', 'v')));
  const withMotion = $derived([
    ...withVelocity,
    ...batch.drafts.flatMap((draft) => draft.gaugesWith('east', 'north')),
  ]);
  const hasProfile = $derived(
    project.campaign.profile !== null || batch.drafts.some(({ profile }) => profile),
  );
  /** With more, the table takes the whole width. */
  const NARROW_COLUMNS = 3;
  let page = $state(0);

  type Column = SheetColumn<GaugeChoices> & { field: keyof GaugeChoices; unit: string; gauges: string[] };

  /** Each for the gauges that it bears on. The last two show once a file's own values have been taken. */
  const columns = $derived.by(() => {
    const ifTyped = (field: keyof GaugeChoices): string[] =>
      names.some((name) => batch.gaugeTable.get(name)?.[field] !== undefined) ? names : [];
    const all: Omit<Column, 'type'>[] = [
      { field: 'x', label: 'Position', unit: 'x (m)', gauges: names },
      { field: 'bedLevel', label: 'Bed level', unit: '(m)', gauges: names },
      { field: 'sensorHeight', label: 'Sensor height', unit: '(m)', gauges: withSensor },
      { field: 'velocityHeight', label: 'Current meter height', unit: '(m)', gauges: withVelocity },
      { field: 'heading', label: 'Shore normal', unit: '(°)', gauges: withMotion },
      { field: 'y', label: 'Alongshore position', unit: 'y (m)', gauges: ifTyped('y') },
      { field: 'depth', label: 'Mean depth', unit: '(m)', gauges: ifTyped('depth') },
    ];
    return all
      .filter(({ gauges }) => gauges.length > 0)
      .map((column): Column => ({ ...column, type: 'number' }));
  });

  function placeholderOf(name: string, field: keyof GaugeChoices): string {
    const known: GaugeChoices = withoutBlanks(
      project.campaign.gauges.find((gauge) => gauge.name === name) ?? {},
    );
    const assumed = field === 'sensorHeight' ? '0' : field === 'bedLevel' && hasProfile ? 'by profile' : '';
    return known[field]?.toString() ?? assumed;
  }

  /** Cells from a spreadsheet fill the table from the field that they are pasted into. */
  function paste(event: ClipboardEvent, name: string): void {
    const cells = pastedCells(event.clipboardData?.getData('text/plain') ?? '');
    const column = (event.target as HTMLElement).closest('td')!.cellIndex - 1;
    if (cells.flat().length < 2) return;
    event.preventDefault();
    void attempt(() => {
      const changes = changesFrom(cells, columns, names.indexOf(name), column);
      if (changes.some(({ index }) => index >= names.length)) {
        throw new InputError(`The paste has more rows than there are gauges from ${name} on.`);
      }
      for (const { index, fields } of changes) batch.changeGauge(names[index], withoutBlanks(fields));
    });
  }
</script>

{#if names.length > 0}
  <div class:wide={columns.length > NARROW_COLUMNS}>
    <Section title="Gauges" card>
      <PositionOffers {batch} />
      <div class="scroll">
        <table inert={batch.isImporting}>
          <thead>
            <tr>
              <th>Gauge</th>
              {#each columns as { field, label, unit } (field)}<th>{label} {unit}</th>{/each}
            </tr>
          </thead>
          <tbody>
            {#each pageOf(names, page) as name, index (index)}
              {@const typed = batch.gaugeTable.get(name)}
              <tr onpaste={(event) => paste(event, name)}>
                <th scope="row">{name}</th>
                {#each columns as { field, label, gauges } (field)}
                  <td>
                    {#if gauges.includes(name)}
                      <NumberCell
                        label="{label} of {name}"
                        value={typed?.[field]}
                        placeholder={placeholderOf(name, field)}
                        onchange={(value) => batch.changeGauge(name, { [field]: value })}
                      />
                    {/if}
                  </td>
                {/each}
              </tr>
            {/each}
          </tbody>
        </table>
      </div>
      <Pager count={names.length} bind:page />
      <p class="muted">
        x grows shoreward, as on the profile. Paste a column from a spreadsheet, or give the positions later.
        {#if withMotion.length > 0}The shore normal points shoreward, in degrees clockwise from north.{/if}
      </p>
    </Section>
  </div>
{/if}

<style>
  .wide,
  .wide ~ :global(*) {
    grid-column: 1 / -1;
  }

  .scroll {
    overflow-x: auto;
  }

  th,
  td {
    padding: 2px 6px;
  }

  th {
    white-space: normal;
  }

  tbody th {
    min-width: 5em;
    overflow-wrap: anywhere;
  }
</style>
