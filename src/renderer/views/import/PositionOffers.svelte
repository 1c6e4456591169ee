<!-- Variables of the selected file that may hold its gauges' positions. Nothing tells their sign, so the user does. -->
<script lang="ts">
  import type { PositionOffer } from '@core/api/import/preview';
  import { extent } from '@core/numeric/statistics';
  import { formatLength } from '@core/text/format';
  import type { Batch } from './batch.svelte';

  const { batch }: { batch: Batch } = $props();

  const FIELD_NAMES = { x: 'position x', y: 'position y', bedLevel: 'bed level', depth: 'mean depth' };
  const offers = $derived(
    batch.selected?.role === 'samples' ? (batch.selected.preview?.positions ?? []) : [],
  );

  const rangeOf = ({ values }: PositionOffer): string =>
    [...new Set(extent(values.map(({ value }) => value)).map((value) => formatLength(value)))].join(' to ');

  function take({ field, values }: PositionOffer, sign: number): void {
    for (const { gauge, value } of values) batch.changeGauge(gauge, { [field]: sign * value + 0 });
  }
</script>

{#each offers as offer (offer.variable)}
  {@const use = `${offer.variable} as ${FIELD_NAMES[offer.field]}`}
  <div class="row">
    <p>The file's <b>{offer.variable}</b> ({rangeOf(offer)} m) may be the {FIELD_NAMES[offer.field]}.</p>
    <button aria-label="Use {use}" onclick={() => take(offer, 1)}>Use</button>
    <button aria-label="Use negated {use}" onclick={() => take(offer, -1)}>Use negated</button>
  </div>
{/each}

<style>
  p {
    flex: 1 1 200px;
    overflow-wrap: anywhere;
  }
</style>
