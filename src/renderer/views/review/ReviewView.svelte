<script lang="ts">
  import { countOf } from '@core/text/format';
  import Empty from '../../components/Empty.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import View from '../../components/View.svelte';
  import { project } from '../../state/project.svelte';
  import { remembered } from '../../state/remembered.svelte';
  import Exclusions from './Exclusions.svelte';
  import { recordFilter } from './record-filter';
  import RecordFilters from './RecordFilters.svelte';
  import ReviewList from './ReviewList.svelte';
  import { awaitsReview, byReason, isFlagged } from './status';

  const EVERY_REASON = 'All reasons';

  const filter = recordFilter('review', 'flagged');
  const reason = remembered('review.reason', EVERY_REASON);

  const groups = $derived.by(() => {
    const own = byReason(filter.rows());
    return new Map([[EVERY_REASON, own.flatMap(([, rows]) => rows)], ...own]);
  });
  const shown = $derived(groups.has(reason.value) ? reason.value : EVERY_REASON);
  const tabs = $derived(
    [...groups].map(([value, rows]) => ({
      value,
      label: `${value} (${rows.length})${rows.some(isFlagged) && !rows.some(awaitsReview) ? ' ✓' : ''}`,
    })),
  );
  const [flagged, waiting] = $derived(
    [isFlagged, awaitsReview].map((test) => project.rows.filter(test).length),
  );
  const lead = $derived(
    `${flagged.toLocaleString('en')} of ${countOf(project.rows.length, 'record')} flagged` +
      (flagged === 0
        ? '.'
        : waiting === 0
          ? ', all reviewed.'
          : `, ${waiting.toLocaleString('en')} still to review.`),
  );
</script>

<View title="Quality" {lead}>
  {#if groups.size > 1}
    <Tabs label="Reason" options={tabs} bind:value={() => shown, (next) => (reason.value = next)} />
    <ReviewList rows={groups.get(shown)!} />
  {:else}
    <Empty title="Nothing to review" text="No record passes the filter on the right.">
      <button onclick={() => ([filter.kind.value, filter.gaugeId.value, filter.term.value] = ['all', 0, ''])}>
        Show all records
      </button>
    </Empty>
  {/if}

  {#snippet inspector()}
    <RecordFilters {filter} />
    <Exclusions />
  {/snippet}
</View>
