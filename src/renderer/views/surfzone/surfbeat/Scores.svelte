<!-- The model beside its rivals, in the selected term and on request in all. -->
<script lang="ts">
  import type { CampaignSurfbeat } from '@core/api/surfzone';
  import { LFW_PREDICTORS, type LfwPredictor } from '@core/beach/surfbeat/rivals';
  import { percent } from '@core/campaign/surfzone/scores';
  import {
    scoreSurfbeatTerms,
    type SurfbeatScores,
    type TermSurfbeat,
  } from '@core/campaign/surfzone/surfbeat-term';
  import DataTable from '../../../components/DataTable.svelte';
  import Section from '../../../components/Section.svelte';
  import type { TableColumn } from '../../../components/table-column';
  import { call } from '../../../host/host';
  import { attempt } from '../../../state/messages.svelte';
  import { project } from '../../../state/project.svelte';
  import { modelChoices } from './data';

  const { term }: { term: TermSurfbeat } = $props();

  let all = $state.raw<CampaignSurfbeat | null>(null);

  function columnsOf(scope: string, { lfw }: SurfbeatScores): TableColumn<LfwPredictor>[] {
    return (['rmsError', 'bias'] as const).map((measure) => ({
      label: `${measure === 'bias' ? 'Bias' : 'Error'}${scope}`,
      definition: `The ${measure === 'bias' ? 'mean' : 'root mean square'} of modelled/measured − 1 at ${lfw.surfbeat?.count ?? 0} records, without the input gauge and those that fall dry.`,
      value: (id) => lfw[id]?.[measure] ?? null,
      text: (id) => (lfw[id] ? percent(lfw[id][measure], measure === 'bias') : '–'),
      digits: 1,
    }));
  }
  const columns = $derived<TableColumn<LfwPredictor>[]>([
    { label: 'Predictor', value: (id) => LFW_PREDICTORS[id] },
    ...columnsOf('', scoreSurfbeatTerms([term])),
    ...(all ? columnsOf(`, ${all.terms.length} terms`, all.scores) : []),
  ]);

  async function scoreAll(): Promise<void> {
    all = await call('predictSurfbeat', { choices: { ...modelChoices } });
  }
</script>

<Section title="Error in LFW height, {term.gauges[0].term}" card>
  <DataTable label="LFW errors" {columns} rows={Object.keys(LFW_PREDICTORS) as LfwPredictor[]} />
  {#if !all && project.campaign.terms.length > 1}
    <div class="row"><button onclick={() => attempt(scoreAll)}>Score all terms</button></div>
  {/if}
</Section>
