import type { PlacePrediction } from '@core/beach/models';
import { hasSyntheticRecords } from '@core/campaign/rows';
import type { Campaign } from '@core/campaign/types';
import type { HeightSummary } from '@core/distributions/heights/dally-distribution';
import { DALLY_CONSTANTS } from '@core/theory/breaking';
import type { Cell } from '@core/text/table';
import { type Command, InvalidArgumentError } from 'commander';
import { type FormatOptions, parseNumber } from '../../options';
import { print, warn } from '../../output';

export const SLOPE_HELP = 'bed slope, as 0.02 or 1:50';

/** "0.02", "1:50" or "1/50". */
export function parseSlope(text: string): number {
  const parts = text.split(/[:/]/);
  if (parts.length > 2) throw new InvalidArgumentError('It must be a number, or a ratio such as 1:50.');
  return parts.map(parseNumber).reduce((rise, run) => rise / run);
}

export interface BreakingOptions {
  gamma?: number;
  decay: number;
  stableRatio: number;
}

export function withBreakingOptions(command: Command): Command {
  return command
    .option('--gamma <ratio>', "breaker index γ = H/h (default: Weggel's)", parseNumber)
    .option('--decay <K>', "Dally's decay coefficient K", parseNumber, DALLY_CONSTANTS.decay)
    .option(
      '--stable-ratio <ratio>',
      'Γ = H/h at which a wave re-forms',
      parseNumber,
      DALLY_CONSTANTS.stableRatio,
    );
}

export type Columns<Point> = [header: string, value: (point: Point) => Cell | undefined][];

interface Prediction<Json, Point> {
  json: Json;
  points: Point[];
  columns: Columns<Point>;
  /** Of `columns`, those that CSV puts at the end, because scripts read the others by their place. */
  lastInCsv?: Columns<NoInfer<Point>>;
  summary?: string[];
  /** The campaign that it was made from. */
  campaign?: Campaign;
}

/** Prints one line a point, with the warnings on standard error. */
export function printPrediction<Json extends { warnings: string[] }, Point>(
  { json, points, columns: shown, lastInCsv = [], summary = [], campaign }: Prediction<Json, Point>,
  format: FormatOptions,
): void {
  const columns = format.csv
    ? [...shown.filter((column) => !lastInCsv.includes(column)), ...lastInCsv]
    : shown;
  const synthetic = campaign && hasSyntheticRecords(campaign);
  json.warnings.forEach((warning) => warn(warning));
  print(
    {
      json: { ...json, synthetic },
      header: columns.map(([header]) => header),
      rows: points.map((point) => columns.map(([, value]) => value(point) ?? null)),
      summary: synthetic ? [...summary, 'These results include synthetic data.'] : summary,
    },
    format,
  );
}

export const HEIGHT_COLUMNS: Columns<HeightSummary & { depth: number }> = [
  ['depth (m)', ({ depth }) => depth],
  ['Hmean (m)', ({ hMean }) => hMean],
  ['Hrms (m)', ({ hRms }) => hRms],
  ['Hs (m)', ({ h13 }) => h13],
  ['Hgr (m)', ({ groupHeight }) => groupHeight],
  ['broken fraction', ({ brokenFraction }) => brokenFraction],
];

export const RECOMMENDED_COLUMNS: Columns<PlacePrediction> = [
  ['Hrms, recommended (m)', ({ models }) => models.recommended?.hRms],
  ['90 % from (m)', ({ models }) => models.recommended?.band?.low],
  ['90 % to (m)', ({ models }) => models.recommended?.band?.high],
  ['set-up (m)', ({ models }) => models.recommended?.setup],
  ['Hs, recommended (m)', ({ models }) => models.recommended?.h13],
  ['Hgr, recommended (m)', ({ models }) => models.recommended?.groupHeight],
];

/** Lines for a summary: why the recommended model has no value or is out of range, unless a warning has said so. */
export function rangeRemarks({
  points,
  warnings,
}: {
  points: PlacePrediction[];
  warnings: string[];
}): string[] {
  const remarks = points.flatMap(
    ({ models, reasons }) => models.recommended?.outOfRange ?? reasons.recommended ?? [],
  );
  return [...new Set(remarks)].filter((remark) => !warnings.some((warning) => warning.includes(remark)));
}
