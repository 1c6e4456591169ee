import { type BenchmarkCase, caseSchema, meanErrors, scoredPoints } from '@core/beach/benchmark/case';
import {
  type CaseHeights,
  type Refit,
  refitRecommended,
  scoreHeights,
  trialOf,
} from '@core/beach/benchmark/score-heights';
import { type CaseSurfbeat, scoreSurfbeat } from '@core/beach/benchmark/score-surfbeat';
import { MODEL_NAMES, type ModelId } from '@core/beach/models';
import { answerOrRefusal } from '@core/beach/refusal';
import { LFW_PREDICTORS } from '@core/beach/surfbeat/rivals';
import { percent } from '@core/campaign/surfzone/scores';
import { InputError, messageOf } from '@core/errors';
import { mean } from '@core/numeric/statistics';
import type { Cell } from '@core/text/table';
import { isAvailable } from '@core/unavailable';
import type { Command } from 'commander';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type FormatOptions, withFormatOptions } from '../../options';
import { print, warn } from '../../output';

const LFW_COLUMNS: Record<keyof CaseSurfbeat['errors'], string> = {
  lfw: 'LFW',
  hRms: 'Hrms',
  surfbeat: 'LFW past the first gauge',
  unchanged: LFW_PREDICTORS.unchanged,
  hazaki: LFW_PREDICTORS.hazaki,
};

export function addBenchmarkCommand(predict: Command): void {
  const command = predict
    .command('benchmark')
    .description('score every model on a folder of measured cases, with one site left out at a time')
    .argument('<folder>', 'of JSON files, one a case');
  withFormatOptions(command).action((folder: string, format: FormatOptions) => {
    const warnings: string[] = [];
    const cases = readCases(folder);
    /** A case that a model refuses is named, and the rest are still scored. */
    const overCases = <Answer>(work: (each: BenchmarkCase) => Answer | null): Answer[] =>
      cases.flatMap((each) => {
        const outcome = answerOrRefusal(() => ({ answer: work(each) }));
        if (isAvailable(outcome)) return outcome.answer ?? [];
        warnings.push(`${each.name} is left out. ${outcome.reason}`);
        return [];
      });
    const trials = overCases((each) => {
      if (scoredPoints(each, 'hRms').length > 0) return trialOf(each);
      throw new InputError(
        'It has no Hrms shoreward of the input, in water deeper than half the input Hrms.',
      );
    });
    const [heights, refit, surfbeat] = [
      trials.map(scoreHeights),
      refitRecommended(trials),
      overCases(scoreSurfbeat),
    ];
    [...new Set(warnings)].forEach((warning) => warn(warning));
    if (heights.length + surfbeat.length === 0) throw new InputError(`No case in ${folder} can be scored.`);

    const json = {
      heights: { cases: heights, mean: meanErrors(heights as { errors: Record<ModelId, number | null> }[]) },
      refit: refit && { ...refit, meanError: mean(refit.leftOut.map(({ error }) => error)) },
      surfbeat: { cases: surfbeat, mean: meanErrors(surfbeat) },
      warnings,
    };
    const tables = [heightTable(heights, refit), tableOf(surfbeat, LFW_COLUMNS)];
    if (format.json || format.csv) {
      const rows = tables.flatMap(({ header, rows }, table) =>
        rows.flatMap(([name, , ...errors]) =>
          errors.map((error, i) => [table ? 'surf beat' : 'Hrms', name, header[i + 2], error]),
        ),
      );
      return print({ json, header: ['table', 'case', 'model', 'rms error (%)'], rows }, format);
    }
    print({ json, ...tables[0], summary: heightSummary(heights, refit) }, format);
    if (surfbeat.length > 0) {
      print(
        {
          json,
          ...tables[1],
          summary: ['Rms errors in % of the surf-beat model from typed-in seas, and of its two rivals.'],
        },
        format,
      );
    }
  });
}

function readCases(folder: string): BenchmarkCase[] {
  const attempt = <Value>(path: string, read: () => Value): Value => {
    try {
      return read();
    } catch (error) {
      throw new InputError(`${path} cannot be read. ${messageOf(error)}`);
    }
  };
  const files = attempt(folder, () => readdirSync(folder)).filter((file) => /\.json$/i.test(file));
  if (files.length === 0) throw new InputError(`${folder} holds no JSON file.`);
  return files.sort().map((file) => {
    const path = join(folder, file);
    const { data, error } = caseSchema.safeParse(attempt(path, () => JSON.parse(readFileSync(path, 'utf8'))));
    if (error)
      throw new InputError(
        `${path} is not a case: ${error.issues[0].path.join('.')}: ${error.issues[0].message}.`,
      );
    return { ...data, name: basename(file).slice(0, -'.json'.length) };
  });
}

type Table = { header: string[]; rows: Cell[][] };

function tableOf(
  cases: { name: string; count: number; errors: Record<string, number | null> }[],
  titles: Record<string, string>,
): Table {
  const ids = Object.keys(cases[0]?.errors ?? {});
  const lines = [...cases, { name: 'mean', count: null, errors: meanErrors(cases) }];
  return {
    header: ['case', 'points', ...ids.map((id) => titles[id])],
    rows: lines.map(({ name, count, errors }) => [
      name,
      count,
      ...ids.map((id) => errors[id] && 100 * errors[id]),
    ]),
  };
}

function heightTable(cases: CaseHeights[], refit: Refit | null): Table {
  const withLeftOut = cases.map((each, i) => ({
    ...each,
    errors: { ...(refit && { leftOut: refit.leftOut[i].error }), ...each.errors },
  }));
  return tableOf(withLeftOut, { leftOut: 'Recommended, site left out', ...MODEL_NAMES });
}

function heightSummary(cases: CaseHeights[], refit: Refit | null): string[] {
  const share = (each: { inBand: number }[]): string => percent(mean(each.map(({ inBand }) => inBand)));
  const lines = [
    `Rms errors of Hrms in %. As a mean over the cases, the recommended model's band holds ${share(cases)} of the points.`,
  ];
  if (refit) {
    lines.push(
      `Refitted to these sites, γ = ${refit.gammaPerKh.toFixed(2)}·kh and the band is a factor of ${refit.bandFactor.toFixed(2)}. Bands from the other sites hold ${share(refit.leftOut)}.`,
    );
  }
  return [...lines, ''];
}
