<!-- The views that share an entry of the side bar. -->
<script lang="ts">
  import { currentView } from '../state/selection.svelte';
  import type { ViewEntry } from '../views/view-entry';
  import { entryOf } from './side-bar';

  const { current }: { current: ViewEntry } = $props();

  const { label, views } = $derived(entryOf(current));
</script>

{#if views.length > 1}
  <nav aria-label={label}>
    {#each views as view (view.id)}
      <button
        class="quiet"
        aria-current={view === current ? 'page' : undefined}
        onclick={() => (currentView.value = view.id)}
      >
        {view.label}
      </button>
    {/each}
  </nav>
{/if}

<style>
  nav {
    display: flex;
    padding-inline: 6px;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }

  button {
    min-height: 32px;
    border-radius: 0;
    outline-offset: -2px;
  }

  button[aria-current] {
    box-shadow: inset 0 -2px var(--accent);
    font-weight: 600;
  }
</style>
