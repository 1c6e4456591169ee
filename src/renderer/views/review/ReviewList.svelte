<!-- Records to judge: one on show, the verdicts, and the list. -->
<script lang="ts">
  import { recordName, type RecordRow } from '@core/campaign/rows';
  import { countOf } from '@core/text/format';
  import DataTable, { inTableOrder } from '../../components/DataTable.svelte';
  import type { TableColumn } from '../../components/table-column';
  import { dialogs } from '../../state/dialogs.svelte';
  import { project } from '../../state/project.svelte';
  import { remembered } from '../../state/remembered.svelte';
  import { selection } from '../../state/selection.svelte';
  import { decide, type Decision, EXCLUDE, isExcluded, TAKE_BACK, VERDICT_DECISIONS } from './decisions';
  import RecordPreview from './RecordPreview.svelte';
  import { awaitsReview, reasonOf, statusOf } from './status';
  import Thumbnail from './Thumbnail.svelte';

  const { rows }: { rows: RecordRow[] } = $props();

  const LABEL = 'Records to review';
  const tickedIds = remembered<number[]>('review.ticked', []);
  const isTicked = $derived(new Set(tickedIds.value));

  const COLUMNS: TableColumn<RecordRow>[] = [
    { label: 'Gauge', value: ({ gauge }) => gauge.name },
    { label: 'Term', value: ({ term }) => term.start ?? term.label, text: ({ term }) => term.label },
    { label: 'Reason', value: reasonOf },
    { label: 'Verdict', value: statusOf },
    {
      label: 'Reviewed',
      definition: 'You have given it a verdict, or excluded it.',
      value: (row) =>
        awaitsReview(row) ? 'not yet' : row.record.recipe.verdict || isExcluded(row) ? 'yes' : '',
    },
  ];

  const ordered = $derived(inTableOrder(LABEL, COLUMNS, rows));
  const at = $derived(Math.max(0, ordered.indexOf(selection.row!)));
  const current = $derived(ordered[at]);
  /** Ticks outside the list count for nothing, so that a verdict never reaches a record that is out of sight. */
  const ticked = $derived(rows.filter(({ record }) => isTicked.has(record.id)));
  const targets = $derived(ticked.length > 0 ? ticked : [current]);
  const decisions = $derived([...VERDICT_DECISIONS, targets.every(isExcluded) ? TAKE_BACK : EXCLUDE]);

  function step(by: number): void {
    if (ordered[at + by]) selection.select(ordered[at + by]);
  }

  function tick(chosen: RecordRow[], isOn: boolean): void {
    const ids = new Set(chosen.map(({ record }) => record.id));
    tickedIds.value = [...tickedIds.value.filter((id) => !ids.has(id)), ...(isOn ? ids : [])];
  }

  /** After one record comes the next. */
  async function apply(decision: Decision): Promise<void> {
    if (project.file?.readOnly) return;
    const chosen = targets;
    const wereTicked = ticked;
    if (wereTicked.length === 0) step(1);
    // At once: by the time of the answer, the user may have ticked some of them again.
    tick(wereTicked, false);
    if (!(await decide(decision, chosen))) tick(wereTicked, true);
  }

  const KEYS: Record<string, () => void> = {
    ArrowDown: () => step(1),
    ArrowUp: () => step(-1),
    n: () => step(1),
    p: () => step(-1),
    o: () => selection.openRecord(current),
  };

  function onkeydown(event: KeyboardEvent): void {
    const isElsewhere = (event.target as Element).closest(
      'input[type=text], select, aside, [popovertarget], [popover]',
    );
    if (isElsewhere || dialogs.isOpen || event.ctrlKey || event.metaKey || event.altKey) return;
    // A held key may run through the records, but must not judge them.
    const decision = event.repeat ? undefined : decisions.find(({ key }) => key === event.key);
    if (!decision && !KEYS[event.key]) return;
    event.preventDefault();
    if (decision) void apply(decision);
    else KEYS[event.key]();
  }
</script>

<svelte:window {onkeydown} />

<RecordPreview row={current}>
  {#snippet aside()}
    <span class="place">{at + 1} of {ordered.length}</span>
    <button title="↑ or P" disabled={at === 0} onclick={() => step(-1)}>Previous record</button>
    <button title="↓ or N" disabled={at === ordered.length - 1} onclick={() => step(1)}>Next record</button>
    <button title="O" onclick={() => selection.openRecord(current)}>Open</button>
  {/snippet}
</RecordPreview>

<div class="card">
  <div class="row" role="group" aria-label="Verdict">
    <label>
      <input
        type="checkbox"
        checked={ticked.length === rows.length}
        indeterminate={ticked.length > 0 && ticked.length < rows.length}
        onchange={({ currentTarget }) => tick(rows, currentTarget.checked)}
      />
      Tick all {rows.length.toLocaleString('en')}
    </label>
    <span class="muted target" aria-live="polite">
      For {ticked.length > 0 ? countOf(ticked.length, 'ticked record') : recordName(current)}:
    </span>
    {#each decisions as decision, index (index)}
      <button
        title="{decision.hint} ({decision.key.toUpperCase()})"
        disabled={project.file?.readOnly}
        onclick={() => apply(decision)}
      >
        {decision.label}
      </button>
    {/each}
  </div>
  <DataTable
    label={LABEL}
    columns={COLUMNS}
    {rows}
    onopen={(row) => selection.select(row)}
    isSelected={(row) => row === current}
    maxHeight="max(180px, 100vh - 530px)"
    follows
    before={{ label: 'Tick', cell: tickBox }}
    after={{ label: 'Samples and their range', cell: thumbnail }}
  />
</div>

{#snippet tickBox(row: RecordRow)}
  <input
    type="checkbox"
    aria-label="Tick {recordName(row)}"
    checked={isTicked.has(row.record.id)}
    onchange={({ currentTarget }) => tick([row], currentTarget.checked)}
  />
{/snippet}

{#snippet thumbnail(row: RecordRow)}<Thumbnail {row} />{/snippet}

<style>
  .row {
    gap: 4px;
    margin-bottom: 6px;
  }

  label {
    display: flex;
    gap: 6px;
    align-items: center;
    padding-left: 8px;
  }

  input {
    margin: 0;
    vertical-align: middle;
  }

  .target {
    flex: 1;
    text-align: right;
  }

  .place {
    margin-right: 6px;
  }
</style>
