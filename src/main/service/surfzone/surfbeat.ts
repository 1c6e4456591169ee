import { type CampaignSurfbeat, SURFBEAT_JOB } from '@core/api/surfzone';
import type { SurfbeatChoices } from '@core/beach/surfbeat/predict';
import { separationOf } from '@core/campaign/analyses/array';
import { separationInputs } from '@core/campaign/analyses/separated-series';
import { mixedBandsNote } from '@core/campaign/mixed-bands';
import { type RecordRow, startInTerm } from '@core/campaign/rows';
import type { SurfbeatTermInput } from '@core/campaign/surfzone/surfbeat-start';
import { scoreSurfbeatTerms } from '@core/campaign/surfzone/surfbeat-term';
import type { TermSetup } from '@core/campaign/surfzone/term-setup';
import { mergeRemarks } from '@core/campaign/term-remarks';
import { InputError } from '@core/errors';
import { applyRecipe } from '@core/record/measurement/apply-recipe';
import { isAvailable } from '@core/unavailable';
import type { OpenProject } from '../open-project';
import type { Workspace } from '../workspace';
import { runBatch } from './batch';
import { type Remarks, termSetups } from './predict-campaign';

/** Reads the term's samples. */
export function surfbeatInput(
  project: OpenProject,
  termRows: RecordRow[],
  setup: TermSetup,
  choices: SurfbeatChoices,
): SurfbeatTermInput {
  const rows = [setup.input, ...setup.targets].map(({ recordId }) =>
    termRows.find(({ record }) => record.id === recordId)!,
  );
  const inputs = separationInputs(rows[0], termRows, project.campaign);
  const { groups } = rows[0].result!;
  return {
    setup,
    gauges: rows.map((row) => {
      const separation = separationOf(row);
      return {
        ...project.recordTask(row.record.id),
        start: startInTerm(row.record),
        separation: separation && isAvailable(separation) ? separation : null,
      };
    }),
    groups: groups && { groupHeight: groups.hMean, groupPeriod: groups.tMean },
    incoming: isAvailable(inputs)
      ? {
          ...inputs,
          records: inputs.records.map((each) => applyRecipe(project.readMeasurement(each), each.heading)),
        }
      : inputs,
    choices,
  };
}

/** The terms run side by side. One that the model refuses is left out, with the reason. */
export async function predictSurfbeat(
  workspace: Workspace,
  termIds: number[] | undefined,
  choices: SurfbeatChoices,
): Promise<CampaignSurfbeat> {
  const { project, pool } = workspace;
  const rows = project.rows().filter(({ term }) => termIds?.includes(term.id) ?? true);
  const { setups, skipped } = termSetups(project.campaign, rows);
  const byTerm = Map.groupBy(rows, ({ term }) => term.id);
  const answers = await runBatch(workspace, SURFBEAT_JOB, ({ map }) =>
    map(setups, (setup, options) =>
      pool.run(
        'surfbeatTerm',
        surfbeatInput(project, byTerm.get(setup.input.termId)!, setup, choices),
        options,
      ),
    ),
  );
  const remarks = answers.map((answer, i): Remarks => [
    setups[i].input.term,
    isAvailable(answer) ? answer.warnings : [`Left out. ${answer.reason}`],
  ]);
  const terms = answers.filter((answer) => isAvailable(answer));
  const warnings = mergeRemarks([...skipped, ...remarks]);
  if (terms.length === 0) throw new InputError(`No term can be modelled. ${warnings.join(' ')}`);
  const bandsNote = choices.split ? null : mixedBandsNote(rows);
  if (bandsNote) warnings.push(bandsNote);
  return { terms, scores: scoreSurfbeatTerms(terms), warnings };
}
