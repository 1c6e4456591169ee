import type { Calibration, CampaignPrediction } from '@core/api/surfzone';
import { rowsByTerm } from '@core/campaign/stations';
import { mergeRemarks } from '@core/campaign/term-remarks';
import type { RecordRow } from '@core/campaign/rows';
import type { Campaign, StoredResult } from '@core/campaign/types';
import { InputError } from '@core/errors';
import { isAvailable } from '@core/unavailable';
import { calibrate, isAtLimit } from '@core/campaign/surfzone/calibration';
import type { FittedConstants } from '@core/beach/models/model';
import type { TermPrediction } from '@core/campaign/surfzone/predict-term';
import { scoreModels } from '@core/campaign/surfzone/scores';
import { requireProfile, type TermSetup, termSetup } from '@core/campaign/surfzone/term-setup';
import type { WaveList } from '@core/distributions/wave-list';
import type { RunOptions } from '../../jobs/pool';
import type { Workspace } from '../workspace';
import { type Batch, runBatch } from './batch';

/** A record's waves last as long as its result, so that moving a gauge or a water level reads no samples again. */
const wavesByResult = new WeakMap<StoredResult, WaveList>();

export async function inputWaves(
  { project, pool }: Workspace,
  { input }: TermSetup,
  options: RunOptions,
): Promise<WaveList> {
  const stored = project.results.get(input.recordId)!;
  const known = wavesByResult.get(stored);
  if (known) return known;
  const waves = await pool.run('orbitalWaves', project.recordTask(input.recordId), options);
  if (!isAvailable(waves)) throw new InputError(`${input.gauge}, ${input.term}: ${waves.reason}`);
  wavesByResult.set(stored, waves);
  return waves;
}

export function predictCampaign(workspace: Workspace, calibrates: boolean): Promise<CampaignPrediction> {
  const { setups, skipped } = termSetups(workspace.project.campaign, workspace.project.rows());
  return runBatch(workspace, calibrates ? 'Calibrating' : 'Predicting', async (batch) => {
    const calibration = calibrates ? await calibrateOn(setups, workspace, batch) : null;
    const terms = await batch.map(
      setups,
      (setup) => predictLeftOut(setup, calibration, workspace, batch.options),
      [calibrates ? CALIBRATION_SHARE : 0, 1],
    );
    const points = terms.flatMap((term) => term.points);
    const remarks = terms.map(({ warnings }, i): Remarks => [setups[i].input.term, warnings]);
    const { scores, warnings: ofScores } = scoreModels(points);
    const warnings = [
      ...calibrationWarnings(calibration),
      ...mergeRemarks([...skipped, ...remarks]),
      ...ofScores,
    ];
    return { points, scores, calibration, warnings };
  });
}

/** No gauge is predicted with constants that were fitted to it. */
async function predictLeftOut(
  setup: TermSetup,
  calibration: Calibration | null,
  workspace: Workspace,
  options: RunOptions,
): Promise<TermPrediction> {
  const waves = await inputWaves(workspace, setup, options);
  const predict = (fitted: FittedConstants | null): Promise<TermPrediction> =>
    workspace.pool.run('predictTerm', { setup, waves, fitted }, options);
  const term = await predict(
    calibration &&
      (calibration.terms.find(({ termId }) => termId === setup.input.termId) ?? calibration).fitted,
  );
  for (const { recordId, fitted } of calibration?.gauges ?? []) {
    const index = term.points.findIndex((point) => point.recordId === recordId);
    if (index >= 0) term.points[index] = (await predict(fitted)).points[index];
  }
  return term;
}

/** Of the progress bar. */
const CALIBRATION_SHARE = 0.7;

export type Remarks = [term: string, remarks: string[]];

/** The terms with a gauge to predict, and why the others are left out. */
export function termSetups(
  campaign: Campaign,
  rows: RecordRow[],
): { setups: TermSetup[]; skipped: Remarks[] } {
  requireProfile(campaign);
  const setups: TermSetup[] = [];
  const reasons: [string, string][] = [];
  for (const [{ label }, termRows] of rowsByTerm(rows)) {
    const setup = termSetup(campaign, termRows);
    if (!isAvailable(setup)) reasons.push([label, setup.reason]);
    else if (setup.targets.length > 0) setups.push(setup);
    else reasons.push([label, `No usable gauge stands shoreward of ${setup.input.gauge}.`]);
  }
  if (setups.length === 0) {
    const why = mergeRemarks(reasons.map(([label, reason]) => [label, [reason]])).at(0);
    throw new InputError(`No term can be predicted. ${why ?? 'The campaign has no records.'}`);
  }
  return { setups, skipped: reasons.map(([label, reason]) => [label, [`Left out. ${reason}`]]) };
}

async function calibrateOn(setups: TermSetup[], workspace: Workspace, batch: Batch): Promise<Calibration> {
  const misfits = await batch.map(
    setups,
    async (setup) => {
      const waves = await inputWaves(workspace, setup, batch.options);
      return workspace.pool.run('termMisfits', { setup, waves }, batch.options);
    },
    [0, CALIBRATION_SHARE],
  );
  const { overall, unit, leftOut } = calibrate(misfits);
  const terms = unit === 'term' ? setups.map(({ input }) => input) : [];
  const gauges =
    unit === 'gauge' ? setups.flatMap(({ targets }, i) => targets.slice(0, misfits[i].length)) : [];
  return {
    fitted: overall,
    terms: terms.map(({ termId, term }, i) => ({ termId, term, fitted: leftOut[i] })),
    gauges: gauges.map(({ recordId, gauge }, i) => ({ recordId, gauge, fitted: leftOut[i] })),
  };
}

function calibrationWarnings(calibration: Calibration | null): string[] {
  const fits = calibration
    ? [calibration, ...calibration.terms, ...calibration.gauges].map(({ fitted }) => fitted)
    : [];
  return fits.some(({ gamma, battjesJanssenGamma }) => isAtLimit(gamma) || isAtLimit(battjesJanssenGamma))
    ? [
        'A fitted γ lies at an end of its range, 0.2 to 1.2: the measurements do not fix it. Do not carry it to other seas.',
      ]
    : [];
}
