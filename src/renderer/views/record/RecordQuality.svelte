<script lang="ts">
  import type { RecordRow } from '@core/campaign/rows';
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
  {#each quality?.flags ?? [] as { severity, message }, index (index)}
    <Notice kind={KINDS[severity]}>{message}</Notice>
  {/each}
  {#each row.result?.advice ?? [] as advice (advice)}<p class="muted">{advice}</p>{/each}
</Section>
