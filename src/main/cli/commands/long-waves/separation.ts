import { separationOf } from '@core/campaign/analyses/array';
import { arrayReport, byRemark } from '@core/campaign/analyses/array-report';
import { budgetPart } from '@core/campaign/analyses/lfw-budget';
import { longWavePart } from '@core/campaign/analyses/long-waves';
import { recordName, type RecordRow } from '@core/campaign/rows';
import type { GroupForcing } from '@core/record/long-waves/group-forcing';
import type { Separation } from '@core/record/long-waves/separation';
import { formatNumber, formatWithError } from '@core/text/format';
import { isAvailable } from '@core/unavailable';
import type { Command } from 'commander';
import { type RecordOptions, withChosenRecords, withRecordOptions } from '../../chosen-records';
import { type FormatOptions, withFormatOptions } from '../../options';
import { type Columns, printPrediction } from '../predict/common';
import { type Nullable, orNull, partsOf, termsOf } from './common';

interface RecordJson extends Nullable<Omit<Separation, 'warnings'> & Omit<GroupForcing, 'work'>> {
  gauge: string;
  term: string;
  x: number | null;
  depth: number | null;
  boundHm0: number | null;
  boundCorrelation: number | null;
  transfer: number | null;
  /** Why there are no incoming and outgoing LFW. */
  reason: string | null;
  warnings: string[];
}

const COLUMNS: Columns<RecordJson> = [
  ['gauge', ({ gauge }) => gauge],
  ['term', ({ term }) => term],
  ['method', ({ method }) => method],
  ['Hm0 in (m)', ({ hm0In }) => hm0In],
  ['Hm0 out (m)', ({ hm0Out }) => hm0Out],
  ['R²', ({ energyReflection }) => energyReflection],
  ['resolved', ({ resolvedShare }) => resolvedShare],
  ['bound Hm0 (m)', ({ boundHm0 }) => boundHm0],
  ['bound r', ({ boundCorrelation }) => boundCorrelation],
  ['bound share', ({ boundShare }) => boundShare],
  ['biphase (°)', ({ biphase }) => biphase],
  ['transfer (W/m²)', ({ transfer }) => transfer],
];

export function addSeparationCommand(program: Command): void {
  withRecordOptions(withFormatOptions(program.command('long-waves')))
    .description('separate incoming from outgoing LFW, and find how much of them the groups force')
    .action((path: string, options: FormatOptions & RecordOptions) =>
      withChosenRecords(path, options, async (service, rows) => {
        const { campaign } = service.workspace.project;
        const records = rows.map(recordJson);
        const chosen = termsOf(service, rows);
        const terms = chosen.map(([{ label }, [row]]) => ({
          term: label,
          growth: budgetPart(row, 'growth'),
          shore: budgetPart(row, 'shore'),
        }));
        const warnings = byRemark([
          ...chosen.map(([{ label }, termRows]) => {
            const report = arrayReport(termRows, campaign);
            return { name: label, remarks: isAvailable(report) ? report.warnings : [] };
          }),
          ...records.map((each, i) => ({
            name: recordName(rows[i]),
            remarks: [each.reason, ...each.warnings],
          })),
        ]);
        const summary = terms.flatMap(({ term, growth, shore }) => [
          ...(isAvailable(growth)
            ? [
                `${term}: the incoming LFW grow as depth to the power ${formatWithError(growth.exponent, growth.standardError, 2)}.`,
              ]
            : []),
          ...(isAvailable(shore)
            ? [
                `${term}: the shore reflects ${formatNumber(shore.coefficient, 2)} of their height, at βH = ${formatNumber(shore.normalisedSlope, 2)}.`,
              ]
            : []),
        ]);
        printPrediction(
          { json: { records, terms, warnings }, points: records, columns: COLUMNS, summary, campaign },
          options,
        );
      }),
    );
}

function recordJson(row: RecordRow): RecordJson {
  const [separation, reason] = partsOf<Separation>(separationOf(row));
  const [[bound], [forcing]] = [partsOf(longWavePart(row, 'bound')), partsOf(longWavePart(row, 'forcing'))];
  return {
    gauge: row.gauge.name,
    term: row.term.label,
    x: row.gauge.x,
    depth: row.depth,
    // Only an array can resolve too little.
    method: separation.method ?? (separation.resolvedShare === undefined ? null : 'array'),
    ...orNull(separation, [
      'hm0In',
      'hm0Out',
      'energyReflection',
      'resolvedShare',
      'fluxIn',
      'fluxOut',
      'periodIn',
      'alongshoreRatio',
      'misfit',
    ]),
    boundHm0: bound.hm0 ?? null,
    boundCorrelation: bound.correlation ?? null,
    ...orNull(forcing, ['boundShare', 'chanceShare', 'biphase', 'transfer']),
    reason,
    warnings: [...(separation.warnings ?? []), ...(bound.warnings ?? [])],
  };
}
