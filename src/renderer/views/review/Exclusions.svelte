<script lang="ts">
  import { countOf } from '@core/text/format';
  import Section from '../../components/Section.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { project } from '../../state/project.svelte';
  import DayCalendar from './DayCalendar.svelte';
  import { decide, EXCLUDE, isExcluded, TAKE_BACK } from './decisions';
  import { gaugeOptions } from './record-filter';
  import { gaugesText, termSpans, termsText } from './term-spans';

  /** The list of records has the rest. */
  const LISTED_SPANS = 20;

  const { terms, gauges } = $derived(project.campaign);
  const termOptions = $derived(terms.map(({ label }, value) => ({ value, label })));
  let gaugeId = $state(0);
  let from = $state(0);
  let to = $state(0);

  const rows = $derived(project.rows.filter(({ gauge }) => gaugeId === 0 || gauge.id === gaugeId));
  const between = $derived.by(() => {
    const chosen = new Set(terms.slice(from, to + 1));
    return rows.filter((row) => chosen.has(row.term) && !isExcluded(row));
  });
  const spans = $derived(termSpans(project.rows, isExcluded));
</script>

<Section title="Exclude days or terms">
  <SelectField label="At gauge" options={gaugeOptions()} bind:value={gaugeId} />
  <DayCalendar {rows} />
  <SelectField
    label="From term"
    options={termOptions}
    bind:value={() => from, (next) => ([from, to] = [next, Math.max(next, to)])}
  />
  <SelectField
    label="To term"
    options={termOptions}
    bind:value={() => to, (next) => ([from, to] = [Math.min(from, next), next])}
  />
  <button disabled={between.length === 0} onclick={() => decide(EXCLUDE, between)}>
    Exclude {countOf(between.length, 'record')}
  </button>
</Section>
{#if spans.length > 0}
  <Section title="Excluded">
    {#each spans.slice(0, LISTED_SPANS) as span (span.rows[0].record.id)}
      {@const text = `${gaugesText(span.gauges, gauges)}, ${termsText(span)}`}
      <div>
        <span>{text}</span>
        <button aria-label="Take back {text}" onclick={() => decide(TAKE_BACK, span.rows)}>Take back</button>
      </div>
    {/each}
    {#if spans.length > LISTED_SPANS}
      <p class="muted">And {spans.length - LISTED_SPANS} more: filter for the excluded records.</p>
    {/if}
  </Section>
{/if}

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 8px;
    align-items: center;
    overflow-wrap: anywhere;
  }
</style>
