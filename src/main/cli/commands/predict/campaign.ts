import type { CampaignPrediction } from '@core/api/surfzone';
import { calibratedLaw } from '@core/beach/breaking-law';
import { MODEL_NAMES, type ModelId } from '@core/beach/models';
import { inModelOrder, percent, type Score } from '@core/campaign/surfzone/scores';
import type { Command } from 'commander';
import { type FormatOptions, withFormatOptions } from '../../options';
import { withProject } from '../../with-service';
import { type Columns, printPrediction, rangeRemarks, RECOMMENDED_COLUMNS } from './common';

const LEADING_COLUMNS: Columns<CampaignPrediction['points'][number]> = [
  ['spectral Hrms observed (m)', ({ observed }) => observed.spectralHRms],
  ...RECOMMENDED_COLUMNS,
];

export function addCampaignCommand(predict: Command): void {
  const command = predict
    .command('campaign')
    .description("predict each gauge from its term's seaward one, and score the models")
    .argument('<project>', 'a .surfbeat file with a profile')
    .option(
      '--calibrate',
      'fit the breaker index and its scatter; each term, or each gauge of a single term, is predicted from a fit to the others',
    );
  withFormatOptions(command).action((path: string, options: FormatOptions & { calibrate?: boolean }) =>
    withProject(path, async (service) => {
      const prediction = await service.call('predictCampaign', { calibrate: options.calibrate });
      const model = prediction.calibration ? 'calibrated' : 'papers';
      const baseline = prediction.calibration ? 'battjesJanssenCalibrated' : 'battjesJanssen';
      printPrediction(
        {
          json: campaignJson(prediction, model),
          points: prediction.points,
          columns: [
            ['term', ({ term }) => term],
            ['gauge', ({ gauge }) => gauge],
            ['x (m)', ({ x }) => x],
            ...LEADING_COLUMNS,
            ['Hrms observed (m)', ({ observed }) => observed.hRms],
            ['Hrms predicted (m)', ({ models }) => models[model]?.hRms],
            ['Battjes-Janssen (m)', ({ models }) => models[baseline]?.hRms],
            ['Hgr observed (m)', ({ observed }) => observed.groupHeight],
            ['Hgr predicted (m)', ({ models }) => models[model]?.groupHeight],
          ],
          lastInCsv: LEADING_COLUMNS,
          summary: [...summaryOf(prediction), ...rangeRemarks(prediction)],
          campaign: service.workspace.project.campaign,
        },
        options,
      );
    }),
  );
}

/** `predicted` and the errors at the top are the wave-by-wave model's. */
function campaignJson(
  { points, scores, calibration, warnings }: CampaignPrediction,
  model: ModelId,
): { warnings: string[]; [field: string]: unknown } {
  const scoreOf = (id: ModelId): Score | null => scores.find((score) => score.model === id)?.hRms ?? null;
  return {
    model,
    hRmsError: scoreOf(model)?.rmsError ?? null,
    hRmsBias: scoreOf(model)?.bias ?? null,
    recommended: {
      hRmsError: scoreOf('recommended')?.rmsError ?? null,
      hRmsBias: scoreOf('recommended')?.bias ?? null,
    },
    battjesJanssen: {
      hRmsError: scoreOf('battjesJanssen')?.rmsError ?? null,
      hRmsBias: scoreOf('battjesJanssen')?.bias ?? null,
    },
    calibration: calibration && {
      ...calibratedLaw(calibration.fitted),
      ...calibration.fitted,
      terms: calibration.terms.map(({ term, fitted }) => ({ term, ...fitted })),
      gauges: calibration.gauges.map(({ gauge, fitted }) => ({ gauge, ...fitted })),
    },
    scores,
    points: points.map(({ term, gauge, x, observed, models, reason, reasons }) => ({
      term,
      gauge,
      x,
      recommended: models.recommended ?? null,
      observed: observed.hRms,
      predicted: models[model]?.hRms ?? null,
      battjesJanssen: models.battjesJanssen?.hRms ?? null,
      reason: reason ?? reasons.recommended ?? reasons.battjesJanssen ?? null,
      measured: observed,
      models,
      reasons,
    })),
    warnings,
  };
}

function summaryOf({ scores, calibration }: CampaignPrediction): string[] {
  const describe = (height: string, score: Score | null): string[] =>
    score ? [`${height} ${percent(score.rmsError)} rms, bias ${percent(score.bias, true)}`] : [];
  const width = Math.max(...scores.map(({ model }) => MODEL_NAMES[model].length)) + 2;
  const lines = inModelOrder(scores).map(
    ({ model, hRms, h13, groupHeight }) =>
      MODEL_NAMES[model].padEnd(width) +
      [...describe('Hrms', hRms), ...describe('Hs', h13), ...describe('Hgr', groupHeight)].join('; '),
  );
  return ['', ...lines, ...constantsOf(calibration)];
}

function constantsOf(calibration: CampaignPrediction['calibration']): string[] {
  const columns =
    'The recommended model is set against the spectral Hrms, and the columns after it against the orbital waves.';
  if (!calibration)
    return [columns, "The predicted columns use the papers' constants. --calibrate fits γ to this beach."];
  const { gamma, stableRatio, scatter } = calibratedLaw(calibration.fitted);
  const unit = calibration.gauges.length > 0 ? 'gauge' : 'term';
  return [
    columns,
    `The predicted and Battjes-Janssen columns are calibrated. Each ${unit} is predicted from a fit to the others.`,
    `All ${unit}s together give γ = ${gamma.toFixed(3)} (Γ = ${stableRatio.toFixed(3)}) with a scatter of ${scatter.toFixed(2)}.`,
  ];
}
