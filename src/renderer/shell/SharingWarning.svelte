<!-- Says once why a shared folder is a risk, and then stays as a reminder. -->
<script lang="ts">
  import type { Sharing } from '@core/api/project';
  import { onMount } from 'svelte';
  import { messages } from '../state/messages.svelte';

  const { sharing }: { sharing: Sharing } = $props();

  const RISKS: Record<Sharing, string> = {
    synced:
      'A sync client can copy it in the middle of a change, or replace it with another machine’s version.',
    network: 'A lost connection, or a second machine that opens it, can damage it.',
  };

  function explain(): void {
    const remedy = 'Save a copy in a local folder, and work in that.';
    messages.show(`This project is in a ${sharing} folder. ${RISKS[sharing]} ${remedy}`, 'error');
  }
  onMount(explain);
</script>

<button class="quiet" onclick={explain}>In a {sharing} folder</button>

<style>
  button {
    min-height: 24px;
    color: var(--suspect);
  }
</style>
