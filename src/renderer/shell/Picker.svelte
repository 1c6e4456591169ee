<!-- One of the shared selections: a list with a step to either side. -->
<script lang="ts" generics="Item extends { id: number }">
  interface Props {
    label: string;
    items: Item[];
    current: Item;
    nameOf: (item: Item) => string;
    onpick: (item: Item) => void;
  }
  const { label, items, current, nameOf, onpick }: Props = $props();

  const id = $props.id();
  const index = $derived(items.indexOf(current));
  const step = (by: number): void => onpick(items.at((index + by) % items.length)!);

  /** At that of the widest name. Left to itself, the browser measures every name again at each choice. */
  function fixWidth(list: HTMLSelectElement): void {
    void items;
    Object.assign(list.style, { width: '', fieldSizing: '' });
    Object.assign(list.style, { width: getComputedStyle(list).width, fieldSizing: 'content' });
  }
</script>

<div>
  <label class="muted" for={id}>{label}</label>
  <button class="quiet" aria-label="Previous {label.toLowerCase()}" onclick={() => step(-1)}>‹</button>
  <select {id} {@attach fixWidth} bind:value={() => index, (chosen) => onpick(items[chosen])}>
    {#each items as item, at (item.id)}<option value={at}>{nameOf(item)}</option>{/each}
  </select>
  <button class="quiet" aria-label="Next {label.toLowerCase()}" onclick={() => step(1)}>›</button>
</div>

<style>
  div {
    display: flex;
    gap: 1px;
    align-items: center;
  }

  button {
    padding-inline: 9px;
  }

  select {
    max-width: 190px;
  }
</style>
