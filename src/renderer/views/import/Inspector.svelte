<script lang="ts">
  import Checkbox from '../../components/Checkbox.svelte';
  import Section from '../../components/Section.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import type { Batch } from './batch.svelte';
  import Choice from './Choice.svelte';
  import type { Choices, Draft } from './draft.svelte';

  const { batch, draft }: { batch: Batch; draft: Draft } = $props();

  const sections = $derived.by((): [string, (keyof Choices | false)[]][] => {
    const { preview, role, choices } = draft;
    if (!preview || preview.readings.length > 0) return [];
    if (role === 'description') return [['File', [choices.encoding !== undefined && 'encoding']]];
    const { time, isPressure, found, format, instrument, isMatrix, columns } = preview;
    const isText = format === null || found.separator !== undefined;
    const file: (keyof Choices | false)[] = [
      preview.sheets.length > 1 && 'sheet',
      (preview.otherVariables.length > 0 || choices.variable !== undefined) && 'variable',
      (isMatrix || choices.matrix !== undefined) && 'matrix',
      ...(isText ? (['separator', 'decimal', 'encoding', 'skipLines', 'skipBadRows'] as const) : []),
    ];
    const isZoned = Boolean(time?.isLocal || choices.start || choices.timeZone);
    const times: (keyof Choices | false)[] = [
      !instrument && 'time',
      !instrument && Boolean(time || choices.timeFormat) && 'timeFormat',
      Boolean((isText && time?.format === 'date') || choices.dateOrder) && 'dateOrder',
      role === 'samples' && !time?.isDated && 'start',
      isZoned && 'timeZone',
    ];
    if (role === 'profile') return [['File', file]];
    if (role !== 'samples') {
      return [
        ['Time', times],
        ['File', ['columns', 'unit', ...file]],
      ];
    }
    const hasBursts = columns.some((column) => column.role === 'burst');
    const isElevation = draft.gaugesWith('elevation').length > 0;
    return [
      [
        'Samples',
        [
          !instrument && 'rate',
          'burst',
          'quantity',
          'unit',
          'gain',
          'offset',
          isElevation && !found.aboveSensor && 'aboveSensor',
          draft.gauges.length === 1 && 'depth',
          'waveAngle',
        ],
      ],
      ['Pressure', isPressure ? ['airPressure', 'density'] : []],
      ['Velocity', [draft.gaugesWith('u', 'v').length > 0 && 'bearing']],
      ['Time', [...times, hasBursts && !time && 'burstInterval']],
      [
        'File',
        instrument
          ? []
          : [...file, 'flagColumn', !isMatrix && 'burstColumn', !isMatrix && time !== null && 'gaugeColumn'],
      ],
    ];
  });

  const columnOptions = $derived(
    draft.preview?.columns.map(({ label }, index) => ({ value: index + 1, label })) ?? [],
  );
  const profileColumns = $derived(draft.profileChoices.columns);

  function changeProfile(change: Draft['profileChoices']): void {
    draft.profileChoices = { ...draft.profileChoices, ...change };
    batch.reread([draft]);
  }

  function chooseColumn(axis: number, column: string | number | undefined): void {
    const columns: [string | number, string | number] = [...(profileColumns ?? [1, 2])];
    if (column !== undefined) columns[axis] = column;
    changeProfile({ columns: column === undefined ? undefined : columns });
  }
</script>

{#if draft.role === 'profile'}
  <Section title="Profile">
    {#each ['Column of x', 'Column of z'] as label, axis (label)}
      <SelectField
        {label}
        options={[{ value: undefined, label: 'Automatic' }, ...columnOptions]}
        value={profileColumns?.[axis]}
        onchange={(column) => chooseColumn(axis, column)}
      />
    {/each}
    <Checkbox
      label="The file's x grows seaward"
      hint="x is then negated, so give the gauges negative positions too"
      checked={draft.profileChoices.seaward ?? false}
      onchange={(seaward) => changeProfile({ seaward })}
    />
    <Checkbox
      label="The file holds depths"
      checked={draft.profileChoices.depths ?? false}
      onchange={(depths) => changeProfile({ depths })}
    />
  </Section>
{:else if draft.role === 'description'}
  <Section title="Choices">
    <p class="muted">The description makes every choice. Edit its file to change one.</p>
  </Section>
{/if}
{#each sections as [title, names] (title)}
  {#if names.some(Boolean)}
    <Section {title}>
      {#each names.filter((name) => name !== false) as name (name)}<Choice {batch} {draft} {name} />{/each}
    </Section>
  {/if}
{/each}
