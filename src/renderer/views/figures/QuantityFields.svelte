<script lang="ts">
  import { AUTOMATIC_AXIS, type QuantityPanel } from '@core/campaign/figures/definition';
  import { errorBarMeaning } from '@core/campaign/figures/points';
  import { arrangementFor } from '@core/campaign/figures/starters';
  import { QUANTITIES, type Quantity } from '@core/campaign/quantities';
  import Checkbox from '../../components/Checkbox.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { project } from '../../state/project.svelte';
  import { selection } from '../../state/selection.svelte';
  import { situation } from './edits';
  import IdPicker from './IdPicker.svelte';

  const { panel, onchange }: { panel: QuantityPanel; onchange: (fields: Partial<QuantityPanel>) => unknown } =
    $props();

  const optionsOf = (quantities: Quantity[]): { value: string; label: string; group: string }[] =>
    quantities.map(({ id, symbol, name, group }) => ({ value: id, label: `${symbol}: ${name}`, group }));
  const NOTHING = { value: null, label: 'Nothing' };
  const ALL = optionsOf(QUANTITIES);
  const PLACES = [
    { value: 'x', label: 'Cross-shore distance' },
    { value: 'time', label: 'Time' },
    { value: 'depth', label: 'Water depth' },
  ];
  const SERIES = [
    { value: 'term', label: 'Term' },
    { value: 'gauge', label: 'Gauge' },
    { value: 'none', label: 'All as one' },
  ] as const;
  const STYLES = [
    { value: 'marks', label: 'Marks' },
    { value: 'joined', label: 'Joined' },
    { value: 'line', label: 'Line' },
  ] as const;
  const FITS = [
    { value: null, label: 'None' },
    { value: 'line', label: 'a·x + b' },
    { value: 'ratio', label: 'a·x' },
    { value: 'power', label: 'a·xᵇ' },
  ] as const;

  const { gauges, terms } = $derived(project.campaign);
  const unitOf = (id: string): string | undefined => QUANTITIES.find((each) => each.id === id)?.unit;
  const alike = $derived(optionsOf(QUANTITIES.filter(({ unit }) => unit === unitOf(panel.quantities[0]))));
  const hasErrors = $derived(
    QUANTITIES.some((each) => errorBarMeaning(each) && panel.quantities.includes(each.id)),
  );
  const isPlace = (against: string): boolean => against === 'x' || against === 'time';

  /** Limits and titles that were chosen for another quantity do not carry over. */
  function show(index: number, id: string | null): unknown {
    const ids = panel.quantities.toSpliced(index, 1, ...(id === null ? [] : [id]));
    const quantities = [...new Set(ids)].filter((each) => unitOf(each) === unitOf(ids[0]));
    return onchange(index === 0 ? { quantities, y: AUTOMATIC_AXIS } : { quantities });
  }

  function plotAgainst(against: string): unknown {
    const keepsSeries = !isPlace(against) && !isPlace(panel.against);
    return onchange({
      ...(keepsSeries ? { against } : arrangementFor(against, situation())),
      x: AUTOMATIC_AXIS,
    });
  }
</script>

<SelectField label="Quantity" options={ALL} value={panel.quantities[0]} onchange={(id) => show(0, id)} />
{#each [...panel.quantities.slice(1), null] as id, i (i)}
  <SelectField
    label="Together with"
    options={[NOTHING, ...alike]}
    value={id}
    onchange={(next) => show(i + 1, next)}
  />
{/each}
<SelectField
  label="Divided by"
  options={[NOTHING, ...ALL]}
  value={panel.per}
  onchange={(per) => onchange({ per, y: AUTOMATIC_AXIS })}
/>
<SelectField
  label="Against"
  options={[...PLACES, ...ALL.filter(({ value }) => value !== 'depth')]}
  value={panel.against}
  onchange={plotAgainst}
/>
{#if !isPlace(panel.against)}
  <SelectField
    label="Measured at"
    options={[
      { value: null, label: 'The same gauge' },
      ...gauges.map(({ id, name }) => ({ value: id, label: name })),
    ]}
    value={panel.againstGauge}
    onchange={(againstGauge) => onchange({ againstGauge })}
  />
{/if}
<IdPicker
  plural="gauges"
  options={gauges}
  value={panel.gauges}
  first={selection.gauge!.id}
  onchange={(ids) => onchange({ gauges: ids })}
/>
<IdPicker
  plural="terms"
  options={terms.map(({ id, label }) => ({ id, name: label }))}
  value={panel.terms}
  first={selection.term!.id}
  onchange={(ids) => onchange({ terms: ids })}
/>
<SelectField
  label="A series for each"
  stacked={false}
  options={SERIES}
  value={panel.seriesBy}
  onchange={(seriesBy) => onchange({ seriesBy })}
/>
<SelectField
  label="Drawn as"
  stacked={false}
  options={STYLES}
  value={panel.style}
  onchange={(style) => onchange({ style })}
/>
<SelectField
  label="Fitted line"
  stacked={false}
  options={FITS}
  value={panel.fit}
  onchange={(fit) => onchange({ fit })}
/>
{#if hasErrors}
  <Checkbox
    label="Error bars"
    checked={panel.hasErrorBars}
    onchange={(hasErrorBars) => onchange({ hasErrorBars })}
  />
{/if}
