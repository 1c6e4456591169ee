import { formatLength } from '@core/text/format';
import { rowsByTerm, wetDepth } from '@core/campaign/stations';
import { mergeRemarks } from '@core/campaign/term-remarks';
import { isAvailable } from '@core/unavailable';
import { predictNearshore } from '@core/beach/nearshore';
import { calmLevel, nearshoreTerm } from '@core/campaign/surfzone/nearshore-term';
import type { Command } from 'commander';
import { type FormatOptions, parseNumber, parseNumberList, withFormatOptions } from '../../options';
import { withProject } from '../../with-service';
import { printPrediction } from './common';

export function addNearshoreCommand(predict: Command): void {
  const command = predict
    .command('nearshore')
    .description('σ and the Ochi-Ahn parameters at any depth, from the offshore Hs')
    .requiredOption('--hs <m>', 'significant wave height offshore', parseNumber)
    .requiredOption('--depths <m,m,...>', 'the depths to predict at, with tide and surge', parseNumberList)
    .option('--rise <m>', 'tide and surge above the calm-water level', parseNumber, 0);
  withFormatOptions(command).action(
    (options: FormatOptions & { hs: number; depths: number[]; rise: number }) => {
      const json = predictNearshore(options.hs, options.depths, options.rise);
      printPrediction(
        {
          json,
          points: json.points,
          columns: [
            ['depth (m)', ({ depth }) => depth],
            ['σ (m)', ({ sigma }) => sigma],
            ['σ/D', ({ sigmaOverDepth }) => sigmaOverDepth],
            ['Gaussian', ({ gaussian }) => gaussian],
            ['a (1/m)', ({ a }) => a],
            ['μ* (m)', ({ muStar }) => muStar],
            ['σ* (m)', ({ sigmaStar }) => sigmaStar],
          ],
          summary: [`The surface is Gaussian in water deeper than ${formatLength(json.limitDepth)} m.`],
        },
        options,
      );
    },
  );
}

export function addElevationCommand(predict: Command): void {
  withFormatOptions(predict.command('elevation'))
    .description("fit and test the Ochi-Ahn density on each record, beside Robillard and Ochi's prediction")
    .argument('<project>', 'a .surfbeat file')
    .action((path: string, format: FormatOptions) =>
      withProject(path, async (service) => {
        const { campaign } = service.workspace.project;
        const rows = service.workspace.project.rows();
        const fits = new Map((await service.call('fitElevations', {})).map((each) => [each.recordId, each]));
        const calm = calmLevel(campaign, rows);
        const terms = rowsByTerm(rows).map(([{ label }, termRows]) => ({
          label,
          termRows,
          estimate: nearshoreTerm(campaign, termRows, calm),
        }));

        const records = terms.flatMap(({ label, termRows, estimate }) =>
          termRows.map((row) => {
            const { fit = null, reason = 'The record is rejected.' } = fits.get(row.record.id) ?? {};
            const depth = wetDepth(row);
            const atGauge = isAvailable(estimate)
              ? estimate.gauges.find(({ station }) => station.row === row)
              : null;
            return {
              term: label,
              gauge: row.gauge.name,
              depth,
              sigma: fit?.sigma ?? null,
              sigmaOverDepth: fit && depth ? fit.sigma / depth : null,
              skewness: fit?.skewness ?? null,
              fitted: fit?.ochiAhn ?? null,
              gaussianTest: fit?.gaussianTest ?? null,
              ochiAhnTest: fit?.ochiAhnTest ?? null,
              predicted: atGauge?.predicted ?? null,
              remarks: fit?.remarks ?? [reason],
            };
          }),
        );
        const warnings = mergeRemarks(
          terms.map(({ label, estimate }) => [
            label,
            isAvailable(estimate) ? estimate.warnings : [estimate.reason],
          ]),
        );
        printPrediction(
          {
            json: { records, warnings },
            points: records,
            columns: [
              ['term', ({ term }) => term],
              ['gauge', ({ gauge }) => gauge],
              ['σ/D', ({ sigmaOverDepth }) => sigmaOverDepth],
              ['σ (m)', ({ sigma }) => sigma],
              ['σ predicted (m)', ({ predicted }) => predicted?.sigma],
              ['a (1/m)', ({ fitted }) => fitted?.a],
              ['a predicted (1/m)', ({ predicted }) => predicted?.a],
              ['μ* (m)', ({ fitted }) => fitted?.muStar],
              ['σ* (m)', ({ fitted }) => fitted?.sigmaStar],
              ['p Gaussian', ({ gaussianTest }) => gaussianTest?.pValue],
              ['p Ochi-Ahn', ({ ochiAhnTest }) => ochiAhnTest?.pValue],
            ],
            campaign,
          },
          format,
        );
      }),
    );
}
