<script lang="ts">
  import type { ExportContent } from '@core/api/export';
  import { countOf } from '@core/text/format';
  import Dialog from '../components/Dialog.svelte';
  import SelectField from '../components/SelectField.svelte';
  import { dialogs } from '../state/dialogs.svelte';
  import { fileKindsFor, saveExport } from '../state/export';
  import { attempt } from '../state/messages.svelte';
  import { project } from '../state/project.svelte';
  import { remembered } from '../state/remembered.svelte';
  import { selection } from '../state/selection.svelte';

  const CONTENTS: { value: ExportContent; label: string }[] = [
    { value: 'results', label: 'Results, one row a record' },
    { value: 'spectra', label: 'Spectra' },
    { value: 'waves', label: 'Individual waves' },
    { value: 'groups', label: 'Individual groups' },
    { value: 'series', label: 'Derived series: elevation, envelope, LFW, phase' },
  ];

  const content = remembered<ExportContent>('export.content', 'results');
  const format = remembered('export.format', 'csv');
  const kinds = $derived(fileKindsFor(content.value));
  // Where the content has no grid, the NetCDF table stands in for it.
  const kind = $derived(kinds.find(({ id }) => id === format.value) ?? kinds.find(({ id }) => id === 'nc')!);
  const scopes = $derived(
    [
      { label: 'All', rows: project.rows },
      { label: `Term ${selection.term?.label}`, rows: selection.termRows },
      {
        label: `Gauge ${selection.gauge?.name}`,
        rows: project.rows.filter(({ gauge }) => gauge === selection.gauge),
      },
      {
        label: `${selection.gauge?.name}, ${selection.term?.label}`,
        rows: selection.row ? [selection.row] : [],
      },
    ].filter(({ rows }, index) => index === 0 || rows.length > 0),
  );
  let scope = $state(0);

  function save(): Promise<void> {
    const saved = [content.value, kind, scopes[scope].rows] as const;
    dialogs.exporting = false;
    return saveExport(...saved);
  }
</script>

<Dialog
  title="Export"
  action="Export…"
  disabled={project.rows.length === 0}
  onconfirm={() => attempt(save)}
  oncancel={() => (dialogs.exporting = false)}
>
  <SelectField label="Content" options={CONTENTS} bind:value={content.value} />
  <SelectField
    label="Records"
    options={scopes.map(({ label, rows }, value) => ({
      value,
      label: `${label} (${countOf(rows.length, 'record')})`,
    }))}
    bind:value={scope}
  />
  <SelectField
    label="Format"
    options={kinds.map(({ id, label }) => ({ value: id, label }))}
    value={kind.id}
    onchange={(id) => (format.value = id)}
  />
</Dialog>
