<!-- Shows a view, or says what it still needs. A fault in one view leaves the rest of the window working. -->
<script lang="ts">
  import { messageOf } from '@core/errors';
  import Empty from '../components/Empty.svelte';
  import NoRecords from '../components/NoRecords.svelte';
  import View from '../components/View.svelte';
  import { project } from '../state/project.svelte';
  import type { ViewEntry } from '../views/view-entry';
  import ViewTabs from './ViewTabs.svelte';

  const { view }: { view: ViewEntry } = $props();

  const isReady = $derived(
    view.needs === 'nothing' ||
      (view.needs === 'project' ? project.file !== null : project.campaign.records.length > 0),
  );
</script>

<div class="tabbed">
  <ViewTabs current={view} />
  <div class="view">
    {#key view}
      <svelte:boundary onerror={(error) => console.error(error)}>
        {#if isReady}<view.component />{:else}<View title={view.label}><NoRecords /></View>{/if}
        {#snippet failed(error, reset)}
          <View title={view.label}>
            <Empty title="This view could not be drawn" text={messageOf(error)}>
              <button onclick={reset}>Try again</button>
            </Empty>
          </View>
        {/snippet}
      </svelte:boundary>
    {/key}
  </div>
</div>

<style>
  .tabbed {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }

  .view {
    display: flex;
    flex: 1;
    min-height: 0;
  }
</style>
