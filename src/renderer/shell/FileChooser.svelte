<!-- Stands in for the native file dialogs in a browser: it shows the folders of the machine that runs Surfbeat. -->
<script lang="ts" module>
  let lastFolder: string | undefined;
</script>

<script lang="ts">
  import type { OpenDialog, SaveDialog } from '@core/api/desktop';
  import type { FolderListing } from '@core/api/project';
  import { messageOf } from '@core/errors';
  import { onMount } from 'svelte';
  import Dialog from '../components/Dialog.svelte';
  import Field from '../components/Field.svelte';
  import Notice from '../components/Notice.svelte';
  import { replaceText } from '../components/typing.svelte';
  import { call } from '../host/host';
  import type { Asked } from '../state/dialogs.svelte';

  const { question, answer }: Asked<OpenDialog | SaveDialog, string[]> = $props();

  const isSaving = $derived('name' in question);
  const extension = $derived(question.type && `.${question.type.extensions[0]}`);
  let listing = $state.raw<FolderListing | null>(null);
  let error = $state('');
  let folderField: HTMLInputElement | null;
  let typedFolder = $state('');
  let typedName = $derived('name' in question ? question.name : '');
  let picked = $state<string[]>([]);

  const fits = (name: string): boolean => !extension || name.toLowerCase().endsWith(extension);
  const entries = $derived(listing?.entries.filter(({ name, isFolder }) => isFolder || fits(name)) ?? []);
  const fileName = $derived(fits(typedName) ? typedName : typedName + extension);
  const replaces = $derived(entries.some(({ name }) => name.toLowerCase() === fileName.toLowerCase()));
  const isComplete = $derived(isSaving ? /^[^/\\]+$/.test(typedName) : picked.length > 0);

  /** The folder that was last asked for, or null while another is being typed. Any other answer comes too late. */
  let wanted: string | undefined | null;
  let entering: Promise<unknown> = Promise.resolve();

  function enter(path?: string): Promise<unknown> {
    wanted = path;
    return (entering = call('listFolder', { path }).then(
      (found) => {
        if (wanted !== path) return;
        if (found.path !== listing?.path) picked = [];
        if (folderField) replaceText(folderField, found.path);
        [listing, typedFolder, lastFolder, error] = [found, found.path, found.path, ''];
      },
      (failure) => wanted === path && (error = messageOf(failure)),
    ));
  }

  /** Leaving the field by a click must not list its folder again under that click. */
  function enterTyped(): void {
    if (wanted === null) void enter(typedFolder);
  }
  onMount(() => void enter(lastFolder));

  function pick(name: string, path: string): void {
    if (isSaving) typedName = name;
    else if (!('multiple' in question && question.multiple)) picked = [path];
    else picked = picked.includes(path) ? picked.filter((other) => other !== path) : [...picked, path];
  }

  async function confirm(): Promise<void> {
    const hasWarned = replaces;
    enterTyped();
    await entering;
    // In a folder that was only just listed, the user has not yet seen what would be replaced.
    if (!listing || listing.path !== typedFolder || !isComplete || (isSaving && replaces && !hasWarned))
      return;
    answer(isSaving ? [listing.path + (listing.parent ? listing.separator : '') + fileName] : picked);
  }

  function onFolderKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    void enter(typedFolder);
  }
</script>

<Dialog
  title={question.title}
  action={!isSaving ? 'Open' : replaces ? 'Replace' : 'Save'}
  width={600}
  disabled={!isComplete}
  onconfirm={confirm}
  oncancel={() => answer(null)}
>
  <Field label="Folder" stacked>
    {#snippet children(id)}
      <input
        {id}
        type="text"
        bind:this={folderField}
        bind:value={typedFolder}
        onkeydown={onFolderKey}
        onchange={enterTyped}
        oninput={() => (wanted = null)}
      />
    {/snippet}
  </Field>
  {#if error}<Notice kind="error">{error}</Notice>{/if}
  <div class="entries" role="group" aria-label="Files">
    {#if listing?.parent}
      <button type="button" class="quiet folder" onclick={() => enter(listing!.parent!)}>
        Up one folder
      </button>
    {/if}
    {#each entries as { name, path, isFolder } (path)}
      {#if isFolder}
        <button type="button" class="quiet folder" onclick={() => enter(path)}>
          {name}{listing?.separator}
        </button>
      {:else}
        <button
          type="button"
          class="quiet"
          aria-pressed={picked.includes(path)}
          onclick={() => pick(name, path)}
        >
          {name}
        </button>
      {/if}
    {/each}
  </div>
  {#if isSaving}
    <Field label="File name" stacked>
      {#snippet children(id)}<input {id} type="text" bind:value={typedName} />{/snippet}
    </Field>
    {#if replaces}<Notice kind="warning">A file of that name exists, and will be replaced.</Notice>{/if}
  {/if}
</Dialog>

<style>
  .entries {
    height: 280px;
    overflow-y: auto;
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  button {
    display: block;
    width: 100%;
    text-align: left;
    overflow-wrap: anywhere;
  }

  .folder {
    color: var(--accent);
  }

  button[aria-pressed='true'],
  button[aria-pressed='true']:hover {
    background: var(--selected);
    font-weight: 600;
  }
</style>
