import { arrayReport, byRemark, clockFinding, OFFSET_ASSUMES } from '@core/campaign/analyses/array-report';
import { recordName } from '@core/campaign/rows';
import { formatNumber } from '@core/text/format';
import { isAvailable } from '@core/unavailable';
import type { Command } from 'commander';
import { type RecordOptions, withChosenRecords, withRecordOptions } from '../../chosen-records';
import { type FormatOptions, withFormatOptions } from '../../options';
import { printPrediction } from '../predict/common';
import { termsOf } from './common';

export function addClocksCommand(program: Command): void {
  withRecordOptions(withFormatOptions(program.command('clocks')))
    .description("check neighbouring gauges' clocks against the travel time of the wave groups")
    .action((path: string, options: FormatOptions & RecordOptions) =>
      withChosenRecords(path, options, async (service, rows) => {
        const { campaign } = service.workspace.project;
        const reports = termsOf(service, rows).map(([term, termRows]) => ({
          term,
          report: arrayReport(termRows, campaign),
        }));
        const made = reports.map(({ report }) => report).filter(isAvailable);
        const isChosen = (...names: string[]): boolean =>
          options.gauge?.some((name) => names.includes(name)) ?? true;
        const pairs = made.flatMap((report) => report.pairs).filter(({ from, to }) => isChosen(from, to));
        const proposed = made
          .flatMap((report) => report.proposals)
          .filter(({ row }) => isChosen(row.gauge.name));
        const proposals = proposed.map(({ row, clockOffset, reference }) => ({
          term: row.term.label,
          gauge: row.gauge.name,
          clockOffset,
          reference: reference.gauge.name,
        }));
        const warnings = byRemark(
          reports.map(({ term, report }) => ({
            name: term.label,
            remarks: isAvailable(report) ? report.warnings : [report.reason],
          })),
        );
        const offers = proposed.map(
          ({ row, clockOffset, reference }) =>
            `${recordName(row)}: a clock offset of ${formatNumber(clockOffset, 2)} s would agree with ${reference.gauge.name}.`,
        );
        printPrediction(
          {
            json: { pairs, proposals, warnings },
            points: pairs,
            columns: [
              ['term', ({ term }) => term],
              ['from', ({ from }) => from],
              ['to', ({ to }) => to],
              ['expected lag (s)', ({ expectedLag }) => expectedLag],
              ['measured lag (s)', ({ measuredLag }) => measuredLag],
              ['correlation', ({ correlation }) => correlation],
              ['finding', clockFinding],
            ],
            summary:
              offers.length > 0
                ? [...offers, OFFSET_ASSUMES, "The window's Long waves view puts them into the recipes."]
                : [],
            campaign,
          },
          options,
        );
      }),
    );
}
