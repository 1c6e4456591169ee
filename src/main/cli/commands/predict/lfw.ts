import { mixedBandsNote } from '@core/campaign/mixed-bands';
import { lfwTerms, termSummaries } from '@core/campaign/term-summaries';
import { InputError } from '@core/errors';
import { HAZAKI_SOURCE } from '@core/beach/hazaki';
import {
  fitLfw,
  type Groups,
  hazakiFits,
  type LfwFit,
  lfwFormula,
  type LfwPrediction,
  MIN_LFW_TERMS,
  predictLfw,
} from '@core/beach/lfw-relation';
import type { Command } from 'commander';
import { type FormatOptions, parseNumber, withFormatOptions } from '../../options';
import { withProject } from '../../with-service';
import { type Columns, printPrediction } from './common';

interface FitJson
  extends Omit<LfwFit, 'line'>, Pick<LfwFit['line'], 'intercept' | 'slope' | 'rSquared' | 'count'> {
  data: string;
  formula: string;
  prediction: LfwPrediction | null;
}

const FIT_COLUMNS: Columns<FitJson> = [
  ['data', ({ data }) => data],
  ['HLFW (m) =', ({ formula }) => formula],
  ['R²', ({ rSquared }) => rSquared],
  ['terms', ({ count }) => count],
];
const PREDICTION_COLUMNS: Columns<FitJson> = [
  ['HLFW (m)', ({ prediction }) => prediction?.lfwHeight],
  ['95 % from (m)', ({ prediction }) => prediction?.low],
  ['95 % to (m)', ({ prediction }) => prediction?.high],
  ['extrapolated', ({ prediction }) => prediction?.extrapolated],
];

export function addLfwCommand(predict: Command): void {
  const command = predict
    .command('lfw')
    .description("surf-zone LFW height from offshore groups, by the Hazaki relation and a project's own")
    .argument('[project]', 'a .surfbeat file to fit')
    .option('--group-height <m>', 'mean group height offshore', parseNumber)
    .option('--group-period <s>', 'mean group period offshore', parseNumber);
  withFormatOptions(command).action(
    async (path: string | undefined, options: FormatOptions & Partial<Groups>) => {
      const { groupHeight, groupPeriod } = options;
      if ((groupHeight === undefined) !== (groupPeriod === undefined)) {
        throw new InputError('A prediction needs both --group-height and --group-period.');
      }
      const groups =
        groupHeight !== undefined && groupPeriod !== undefined ? { groupHeight, groupPeriod } : null;
      const own =
        path === undefined
          ? null
          : await withProject(path, ({ workspace: { project } }) => ({
              campaign: project.campaign,
              bandsNote: mixedBandsNote(project.rows()),
              ...lfwTerms(termSummaries(project.campaign, project.rows())),
            }));
      const fits = [
        ...fitLfw(own?.terms ?? []).map((fit) => fitJson('campaign', fit, groups)),
        ...hazakiFits().map((fit) => fitJson('Hazaki', fit, groups)),
      ];
      const warnings = own?.remarks ?? [];
      if (own?.bandsNote && own.terms.length >= MIN_LFW_TERMS) warnings.push(own.bandsNote);
      if (fits.some(({ prediction }) => prediction?.extrapolated)) {
        warnings.push('These groups lie outside the data of the fits that are marked as extrapolated.');
      }
      printPrediction(
        {
          json: { fits, hazakiSource: HAZAKI_SOURCE, warnings },
          points: fits,
          columns: groups ? [...FIT_COLUMNS, ...PREDICTION_COLUMNS] : FIT_COLUMNS,
          summary: [`A power law's R² is that of the logarithms. Hazaki: ${HAZAKI_SOURCE}.`],
          campaign: own?.campaign,
        },
        options,
      );
    },
  );
}

function fitJson(data: string, fit: LfwFit, groups: Groups | null): FitJson {
  const { predictor, line, range } = fit;
  const { intercept, slope, rSquared, count } = line;
  return {
    data,
    predictor,
    formula: lfwFormula(fit),
    intercept,
    slope,
    rSquared,
    count,
    range,
    prediction: groups && predictLfw(fit, groups),
  };
}
