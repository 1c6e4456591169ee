import { planeBeach } from '@core/beach/transect';
import { type CampaignPrediction, SURFBEAT_JOB, type surfzoneMethods } from '@core/api/surfzone';
import { rowsByTerm } from '@core/campaign/stations';
import { isUsable, type RecordRow } from '@core/campaign/rows';
import { mergeRemarks } from '@core/campaign/term-remarks';
import type { Campaign } from '@core/campaign/types';
import { levelRemarks } from '@core/campaign/water-levels';
import { isAvailable, orThrow } from '@core/unavailable';
import { planeEquivalent } from '@core/campaign/surfzone/closed-form-term';
import { requireProfile, type TermSetup, termSetup } from '@core/campaign/surfzone/term-setup';
import type { Handlers } from './handlers';
import type { OpenProject } from './open-project';
import { analysedProject, runBatch } from './surfzone/batch';
import { inputWaves, predictCampaign } from './surfzone/predict-campaign';
import { predictSurfbeat, surfbeatInput } from './surfzone/surfbeat';

/** By `calibrate`. An edit makes a new Campaign object, so no answer outlives what it was made from. */
const predictions = new WeakMap<Campaign, Map<boolean, Promise<CampaignPrediction>>>();

function chosenTerm(project: OpenProject, termId: number): { termRows: RecordRow[]; setup: TermSetup } {
  const termRows = project.rows().filter(({ term }) => term.id === termId);
  return { termRows, setup: orThrow(termSetup(project.campaign, termRows)) };
}

export const surfzoneHandlers: Handlers<typeof surfzoneMethods> = {
  async predictCampaign(workspace, { calibrate }) {
    const { campaign } = await analysedProject(workspace);
    const kept = predictions.get(campaign) ?? new Map<boolean, Promise<CampaignPrediction>>();
    predictions.set(campaign, kept);
    if (!kept.has(calibrate)) {
      const prediction = predictCampaign(workspace, calibrate);
      kept.set(calibrate, prediction);
      prediction.catch(() => kept.delete(calibrate));
    }
    return kept.get(calibrate)!;
  },

  async predictTermCurves(workspace, { termId, fitted }) {
    const project = await analysedProject(workspace);
    const { setup } = chosenTerm(project, termId);
    const waves = await inputWaves(workspace, setup, { urgent: true });
    return workspace.pool.run('termCurves', { setup, waves, fitted }, { urgent: true });
  },

  async predictSurfbeat(workspace, { termIds, choices }) {
    await workspace.analyze();
    return predictSurfbeat(workspace, termIds, choices);
  },

  async showTermSurfbeat(workspace, { termId, choices }) {
    const project = await analysedProject(workspace);
    const { termRows, setup } = chosenTerm(project, termId);
    return workspace.jobs.run(SURFBEAT_JOB, (job) =>
      workspace.pool.run('shownSurfbeatTerm', surfbeatInput(project, termRows, setup, choices), {
        ...job,
        urgent: true,
      }),
    );
  },

  showTypedSurfbeat(workspace, { sea: { plane, ...sea }, choices }) {
    const profile = plane ? planeBeach(plane.slope, plane.depth) : requireProfile(workspace.project.campaign);
    return workspace.jobs.run(SURFBEAT_JOB, (job) =>
      workspace.pool.run('showSurfbeat', { ...sea, ...choices, profile }, { ...job, urgent: true }),
    );
  },

  async predictClosedForm(workspace) {
    const project = await analysedProject(workspace);
    const { campaign } = project;
    const terms = rowsByTerm(project.rows());
    const answers = await runBatch(workspace, 'Predicting', ({ map, options }) =>
      map(terms, ([, termRows]) =>
        workspace.pool.run('closedFormTerm', planeEquivalent(campaign, termRows), options),
      ),
    );
    return {
      points: answers.flatMap(({ points }) => points),
      warnings: mergeRemarks(
        terms.map(([{ label }, termRows], i) => [
          label,
          [...levelRemarks(termRows, campaign.profile), ...answers[i].warnings],
        ]),
      ),
    };
  },

  async fitElevations(workspace, { termId }) {
    const project = await analysedProject(workspace);
    const rows = project
      .rows()
      .filter((row) => isUsable(row) && (termId === undefined || row.term.id === termId));
    return runBatch(workspace, 'Fitting densities', ({ map, options }) =>
      map(rows, async ({ record: info }) => {
        const task = project.recordTask(info.id);
        const fit = await workspace.pool.run('fitElevation', task, {
          ...options,
          urgent: termId !== undefined,
        });
        return { recordId: info.id, ...(isAvailable(fit) ? { fit, reason: null } : { fit: null, ...fit }) };
      }),
    );
  },
};
