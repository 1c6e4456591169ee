<script lang="ts">
  import { waterLevelOf } from '@core/campaign/rows';
  import { levelWarnings } from '@core/campaign/water-levels';
  import { beachSeries } from '../../charts/cross-shore';
  import Figure from '../../charts/Figure.svelte';
  import type { Range } from '../../charts/spec';
  import AnalysisSettings from '../../components/AnalysisSettings.svelte';
  import Facts from '../../components/Facts.svelte';
  import Field from '../../components/Field.svelte';
  import Section from '../../components/Section.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { typedText } from '../../components/typing.svelte';
  import View from '../../components/View.svelte';
  import { runCommand } from '../../state/actions';
  import { project } from '../../state/project.svelte';
  import { remembered } from '../../state/remembered.svelte';
  import { selection } from '../../state/selection.svelte';
  import Remarks from '../surfzone/Remarks.svelte';
  import GaugeSheet from './GaugeSheet.svelte';
  import ProfileSheet from './ProfileSheet.svelte';
  import TermSheet from './TermSheet.svelte';

  const TABS = ['Gauges', 'Terms', 'Profile', 'Notes'].map((label) => ({ value: label, label }));

  const tab = remembered('campaign.tab', 'Gauges');
  const { campaign } = $derived(project);

  const counts = $derived(
    Object.entries({
      Gauges: campaign.gauges,
      Terms: campaign.terms,
      Records: campaign.records,
      'Profile points': campaign.profile?.x ?? [],
    }).map(([label, { length }]) => ({ label, value: String(length) })),
  );
</script>

<View title="Campaign" lead="Every change is saved at once, and can be undone.">
  {#snippet actions()}<Tabs label="Table" options={TABS} bind:value={tab.value} />{/snippet}

  {#if campaign.profile && (tab.value === 'Gauges' || tab.value === 'Profile')}
    {@const bounds: Range = [campaign.profile.x[0], campaign.profile.x.at(-1)!]}
    <Figure
      spec={{
        title: 'The whole profile',
        x: { label: 'Cross-shore distance x', unit: 'm' },
        y: { label: 'Level z', unit: 'm' },
        series: beachSeries(
          campaign,
          selection.term ? waterLevelOf(selection.term, selection.termRows, campaign.profile) : null,
        ),
      }}
      height={190}
      zoom={{ bounds, minSpan: (bounds[1] - bounds[0]) / 100 }}
    />
  {/if}
  <Section title={tab.value} card>
    {#if tab.value === 'Gauges'}<GaugeSheet />
    {:else if tab.value === 'Terms'}<TermSheet />
    {:else if tab.value === 'Profile'}<ProfileSheet />
    {:else}
      <Field label="They are printed at the head of the report." stacked>
        {#snippet children(id)}
          <textarea
            {id}
            aria-label="Notes"
            rows="16"
            {@attach typedText(
              () => campaign.notes,
              (notes) => project.edit({ label: 'editing the notes', notes }),
            )}></textarea>
        {/snippet}
      </Field>
    {/if}
  </Section>
  <!-- Below the table, whose cells must not move while they are edited. -->
  <Remarks warnings={levelWarnings(project.rows, campaign.profile)} />

  {#snippet inspector()}
    <Section title="Project">
      <Facts facts={counts} />
      <div class="row">
        <button onclick={() => runCommand('renameProject')}>Rename…</button>
        <button onclick={() => runCommand('saveCopy')}>Save a copy…</button>
      </div>
    </Section>
    <AnalysisSettings />
  {/snippet}
</View>
