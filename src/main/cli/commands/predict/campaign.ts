import type { CampaignPrediction } from '@core/api/surfzone';
import { calibratedLaw } from '@core/beach/breaking-law';
import { MODEL_NAMES, type ModelId } from '@core/beach/models';
import { percent, type Score } from '@core/campaign/surfzone/scores';
import type { Command } from 'commander';
import { type FormatOptions, withFormatOptions } from '../../options';
import { withProject } from '../../with-service';
import { printPrediction } from './common';

export function addCampaignCommand(predict: Command): void {
  const command = predict
    .command('campaign')
    .description("predict each gauge from its term's seaward one, and score the models")
    .argument('<project>', 'a .surfbeat file with a profile')
    .option(
      '--calibrate',
      'fit the breaker index and its scatter; each term is predicted from a fit to the others',
    );
  withFormatOptions(command).action((path: string, options: FormatOptions & { calibrate?: boolean }) =>
    withProject(path, async (service) => {
      const prediction = await service.call('predictCampaign', { calibrate: options.calibrate });
      const model = prediction.calibration ? 'calibrated' : 'papers';
      printPrediction(
        {
          json: campaignJson(prediction, model),
          points: prediction.points,
          columns: [
            ['term', ({ term }) => term],
            ['gauge', ({ gauge }) => gauge],
            ['x (m)', ({ x }) => x],
            ['Hrms observed (m)', ({ observed }) => observed.hRms],
            ['Hrms predicted (m)', ({ models }) => models[model]?.hRms],
            ['Battjes-Janssen (m)', ({ models }) => models.battjesJanssen?.hRms],
            ['Hgr observed (m)', ({ observed }) => observed.groupHeight],
            ['Hgr predicted (m)', ({ models }) => models[model]?.groupHeight],
          ],
          summary: summaryOf(prediction),
          campaign: service.workspace.project.campaign,
        },
        options,
      );
    }),
  );
}

/** The wave-by-wave model's Hrms stands first, and every model's heights follow. */
function campaignJson(
  { points, scores, calibration, warnings }: CampaignPrediction,
  model: ModelId,
): { warnings: string[]; [field: string]: unknown } {
  const scoreOf = (id: ModelId): Score | null => scores.find((score) => score.model === id)?.hRms ?? null;
  return {
    model,
    hRmsError: scoreOf(model)?.rmsError ?? null,
    hRmsBias: scoreOf(model)?.bias ?? null,
    battjesJanssen: {
      hRmsError: scoreOf('battjesJanssen')?.rmsError ?? null,
      hRmsBias: scoreOf('battjesJanssen')?.bias ?? null,
    },
    calibration: calibration && {
      ...calibratedLaw(calibration.fitted),
      ...calibration.fitted,
      terms: calibration.terms.map(({ term, fitted }) => ({ term, ...fitted })),
    },
    scores,
    points: points.map(({ term, gauge, x, observed, models, reason }) => ({
      term,
      gauge,
      x,
      observed: observed.hRms,
      predicted: models[model]?.hRms ?? null,
      battjesJanssen: models.battjesJanssen?.hRms ?? null,
      reason,
      measured: observed,
      models,
    })),
    warnings,
  };
}

function summaryOf({ scores, calibration }: CampaignPrediction): string[] {
  const describe = (height: string, score: Score | null): string[] =>
    score ? [`${height} ${percent(score.rmsError)} rms, bias ${percent(score.bias, true)}`] : [];
  const width = Math.max(...scores.map(({ model }) => MODEL_NAMES[model].length)) + 2;
  const lines = scores.map(
    ({ model, hRms, groupHeight }) =>
      MODEL_NAMES[model].padEnd(width) +
      [...describe('Hrms', hRms), ...describe('Hgr', groupHeight)].join('; '),
  );
  if (!calibration)
    return [
      '',
      ...lines,
      "The predicted columns use the papers' constants. --calibrate fits γ to this beach.",
    ];
  const { gamma, stableRatio, scatter } = calibratedLaw(calibration.fitted);
  return [
    '',
    ...lines,
    `Each term is predicted from a fit to the others. All terms together give γ = ${gamma.toFixed(3)} (Γ = ${stableRatio.toFixed(3)}) with a scatter of ${scatter.toFixed(2)}.`,
  ];
}
