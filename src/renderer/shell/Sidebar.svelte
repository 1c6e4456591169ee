<script lang="ts">
  import icon from '../../../resources/icon.svg';
  import { currentView } from '../state/selection.svelte';
  import type { ViewEntry } from '../views/view-entry';
  import { entryOf, SIDE_BAR, type SideBarEntry } from './side-bar';

  const { current }: { current: ViewEntry } = $props();

  const groups = Map.groupBy(SIDE_BAR, ({ views }) => views[0].group);

  /** An entry opens on the tab at which it was left. */
  const lastShown = new WeakMap<SideBarEntry, ViewEntry>();
  $effect(() => void lastShown.set(entryOf(current), current));
</script>

<nav aria-label="Views">
  <div class="brand"><img src={icon} alt="" width="24" height="24" />Surfbeat</div>
  {#each groups as [group, entries] (group)}
    <div role="group" aria-label={group}>
      <div class="group muted" aria-hidden="true">{group}</div>
      {#each entries as entry (entry)}
        {@const { label, views } = entry}
        <button
          class="quiet"
          title={views.length > 1 ? views.map((view) => view.label).join(', ') : undefined}
          aria-current={views.includes(current) ? 'page' : undefined}
          onclick={() => (currentView.value = (lastShown.get(entry) ?? views[0]).id)}
        >
          {label}
        </button>
      {/each}
    </div>
  {/each}
</nav>

<style>
  nav {
    grid-row: 1 / -1;
    overflow-y: auto;
    padding: 8px;
    border-right: 1px solid var(--line);
    background: var(--panel);
  }

  .brand {
    display: flex;
    gap: 7px;
    align-items: center;
    padding: 2px 8px;
    font-size: 15px;
    font-weight: 600;
  }

  .group {
    margin: 11px 10px 2px;
    font-size: 11px;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }

  button {
    display: block;
    width: 100%;
    text-align: left;
    outline-offset: -2px;
  }

  button[aria-current],
  button[aria-current]:hover {
    background: var(--selected);
    font-weight: 600;
  }
</style>
