<script lang="ts">
  import { desktop } from '../host/host';
  import { guardClick } from '../host/pressed-pointer';
  import { runCommand } from '../state/actions';
  import { keepViewStateSaved } from '../state/autosave.svelte';
  import { dialogs } from '../state/dialogs.svelte';
  import { project } from '../state/project.svelte';
  import { currentView } from '../state/selection.svelte';
  import { VIEWS } from '../views';
  import DropTarget from './DropTarget.svelte';
  import ExportDialog from './ExportDialog.svelte';
  import FileChooser from './FileChooser.svelte';
  import Messages from './Messages.svelte';
  import NameDialog from './NameDialog.svelte';
  import { redirectTextUndo, runShortcut } from './shortcuts';
  import Sidebar from './Sidebar.svelte';
  import StatusBar from './StatusBar.svelte';
  import Toolbar from './Toolbar.svelte';
  import ViewHost from './ViewHost.svelte';

  project.connect();
  keepViewStateSaved();
  desktop?.onCommand(runCommand);

  const fallback = $derived(project.file ? 'array' : 'start');
  const view = $derived(
    VIEWS.find(({ id }) => id === currentView.value) ?? VIEWS.find(({ id }) => id === fallback)!,
  );

  $effect(() => {
    document.title = project.file ? `${project.campaign.name} – Surfbeat` : 'Surfbeat';
  });
</script>

<svelte:window onkeydown={runShortcut} onbeforeinput={redirectTextUndo} onpointerdowncapture={guardClick} />

{#if project.connected}
  <div class="app">
    <Sidebar current={view} />
    <Toolbar {view} />
    <div class="body">
      {#key project.file?.openedAt}<ViewHost {view} />{/key}
    </div>
    <StatusBar />
  </div>
{/if}
<DropTarget />
<Messages />
{#if dialogs.name}<NameDialog {...dialogs.name} />{/if}
{#if dialogs.exporting}<ExportDialog />{/if}
{#if dialogs.file}<FileChooser {...dialogs.file} />{/if}

<style>
  .app {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / 172px minmax(0, 1fr);
    height: 100vh;
  }

  .body {
    display: flex;
  }
</style>
