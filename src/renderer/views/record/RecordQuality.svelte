<script lang="ts">
  import { motionCautions } from '@core/campaign/analyses/direction';
  import type { RecordRow } from '@core/campaign/rows';
  import { stillWaterTrims } from '@core/campaign/still-water-trims';
  import { VERDICTS } from '@core/record/raw-record';
  import Notice from '../../components/Notice.svelte';
  import Section from '../../components/Section.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { project } from '../../state/project.svelte';

  const { row }: { row: RecordRow } = $props();

  const KINDS = { good: 'info', suspect: 'warning', rejected: 'error' } as const;
  const quality = $derived(row.result?.quality);
  const options = $derived([
    { value: null, label: `Automatic: ${quality?.automaticVerdict ?? 'not yet known'}` },
    ...VERDICTS.map((value) => ({ value, label: `Set to ${value}` })),
  ]);
  const termRows = $derived(project.rows.filter(({ term }) => term.id === row.term.id));

  function trimToRun(rows: RecordRow[]): void {
    void project.edit({ label: 'trimming to the run', records: stillWaterTrims(rows) });
  }
</script>

<Section title="Quality">
  <SelectField
    label="Verdict"
    hint="A rejected record gets no results and stays out of every fit."
    {options}
    value={row.record.recipe.verdict ?? null}
    onchange={(verdictOverride) =>
      project.edit({ label: 'changing a verdict', records: [{ id: row.record.id, verdictOverride }] })}
  />
  {#each quality?.flags ?? [] as { code, severity, message }, index (index)}
    <Notice kind={code === 'dry' ? 'info' : KINDS[severity]}>{message}</Notice>
    {#if code === 'still-water'}
      <button onclick={() => trimToRun([row])}>Trim this record to the run</button>
      {#if termRows.length > 1}
        <button
          title="Every gauge keeps the time in which all have waves."
          onclick={() => trimToRun(termRows)}
        >
          Trim the whole term to the run
        </button>
      {/if}
    {/if}
  {/each}
  {#each motionCautions(row) as caution (caution)}<Notice kind="warning">{caution}</Notice>{/each}
  {#each row.result?.advice ?? [] as advice (advice)}<p class="muted">{advice}</p>{/each}
</Section>
