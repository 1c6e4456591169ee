<!-- The days that have records. A click excludes one, and another takes it back. -->
<script lang="ts">
  import type { RecordRow } from '@core/campaign/rows';
  import { countOf } from '@core/text/format';
  import { decide, EXCLUDE, isExcluded, TAKE_BACK } from './decisions';

  const { rows }: { rows: RecordRow[] } = $props();

  const DAY = 86_400_000;
  const MONTH = new Intl.DateTimeFormat('en-GB', { month: 'long', year: 'numeric', timeZone: 'UTC' });

  const months = $derived.by(() => {
    const dated = rows.filter(({ term }) => term.start !== null);
    const days = [...Map.groupBy(dated, ({ term }) => Math.floor(term.start! / DAY))]
      .sort(([a], [b]) => a - b)
      .map(([day, own]) => ({ date: new Date(day * DAY), own, excluded: own.filter(isExcluded).length }));
    return Map.groupBy(days, ({ date }) => MONTH.format(date));
  });

  /** From Monday, and from the week of the month's first record. */
  function placeOf(date: Date, first: Date): string {
    const index = ((first.getUTCDay() + 6) % 7) + date.getUTCDate() - first.getUTCDate();
    return `${Math.floor(index / 7) + 1} / ${(index % 7) + 1}`;
  }
</script>

{#each months as [month, days] (month)}
  <p class="muted">{month} (UTC)</p>
  <div>
    {#each days as { date, own, excluded } (date.getTime())}
      {@const isWhole = excluded === own.length}
      <button
        style:grid-area={placeOf(date, days[0].date)}
        aria-label="Exclude {date.getUTCDate()} {month}"
        aria-pressed={isWhole ? true : excluded > 0 ? 'mixed' : false}
        title="{isWhole ? 'Take back' : 'Exclude'} {countOf(own.length, 'record')}"
        onclick={() => decide(isWhole ? TAKE_BACK : EXCLUDE, own)}
      >
        {date.getUTCDate()}
      </button>
    {/each}
  </div>
{/each}

<style>
  div {
    display: grid;
    grid-template-columns: repeat(7, 1fr);
    gap: 2px;
  }

  button {
    padding: 0;
  }

  button[aria-pressed='mixed'] {
    border: 2px dashed var(--muted);
  }

  button[aria-pressed='true'],
  button[aria-pressed='true']:hover:enabled {
    color: var(--panel);
    background: var(--muted);
    text-decoration: line-through;
  }
</style>
