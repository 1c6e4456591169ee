<script lang="ts">
  import type { FileRole } from '@core/api/import/preview';
  import Pager, { pageOf } from '../../components/Pager.svelte';
  import Section from '../../components/Section.svelte';
  import { typedText } from '../../components/typing.svelte';
  import type { Batch } from './batch.svelte';
  import NumberCell from './NumberCell.svelte';

  const { batch }: { batch: Batch } = $props();

  const ROLES = {
    samples: 'Gauge samples',
    profile: 'Bed profile',
    air: 'Air pressure',
    tide: 'Tide levels',
  };
  let page = $state(0);
</script>

<Section title="Files" card>
  <div class="scroll">
    <table>
      <thead>
        <tr>
          <th>File</th>
          <th>Holds</th>
          <th>Term</th>
          <th>Water level (m)</th>
          <th>State</th>
          <th><span class="visually-hidden">Remove</span></th>
        </tr>
      </thead>
      <tbody>
        {#each pageOf(batch.drafts, page) as draft (draft)}
          <tr class:selected={draft === batch.selected}>
            <th scope="row">
              <button
                class="quiet name"
                aria-pressed={draft === batch.selected}
                onclick={() => batch.select(draft)}
              >
                {draft.name}
              </button>
            </th>
            <td>
              {#if draft.role === 'description'}
                Campaign description
              {:else}
                <select
                  aria-label="What {draft.name} holds"
                  bind:value={() => draft.role, (role: FileRole) => batch.setRole(draft, role)}
                >
                  {#each Object.entries(ROLES) as [role, label] (role)}<option value={role}>
                      {label}
                    </option>{/each}
                </select>
              {/if}
            </td>
            {#if draft.role === 'samples'}
              <td>
                <input
                  type="text"
                  class="term"
                  aria-label="Term of {draft.name}"
                  maxlength="150"
                  placeholder={draft.isDated
                    ? 'by its time'
                    : draft.isMotionOnly
                      ? 'as its gauge'
                      : 'numbered'}
                  {@attach typedText(
                    () => draft.choices.term ?? '',
                    (text) => batch.change(draft, { term: text.trim() || undefined }),
                  )}
                />
              </td>
              <td>
                <NumberCell
                  label="Water level of {draft.name}"
                  value={draft.choices.waterLevel}
                  placeholder={draft.isDated && batch.drafts.some(({ role }) => role === 'tide')
                    ? 'by tide'
                    : ''}
                  onchange={(waterLevel) => batch.change(draft, { waterLevel })}
                />
              </td>
            {:else}
              <td colspan="2"></td>
            {/if}
            <td class="state">
              {#if draft.problem}
                <span class="problem">{draft.problem.option ? 'Needs an answer' : 'Cannot be read'}</span>
              {:else if !draft.preview}
                <span class="muted">Reading…</span>
              {:else}
                <span class="ready">Ready</span>{#if draft.role === 'samples'}<span class="muted">
                    , {draft.preview.rate} Hz
                  </span>{/if}
              {/if}
            </td>
            <td class="number">
              <button class="quiet" aria-label="Remove {draft.name}" onclick={() => batch.remove(draft)}>
                ✕
              </button>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <Pager count={batch.drafts.length} bind:page />
</Section>

<style>
  .scroll {
    position: relative;
    max-height: 230px;
    overflow: auto;
  }

  th,
  td {
    padding: 3px 6px;
    white-space: nowrap;
  }

  .selected {
    background: var(--selected);
  }

  .name {
    max-width: 20vw;
    padding-inline: 2px;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .term {
    width: 120px;
  }

  .state {
    width: 120px;
  }

  .problem {
    color: var(--rejected);
  }

  .ready {
    color: var(--good);
  }
</style>
