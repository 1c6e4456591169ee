import type { DirectedSpectrumJson } from '@core/api/long-waves';
import type { Reflection } from '@core/array/reflection';
import { byRemark } from '@core/campaign/analyses/array-report';
import { InputError } from '@core/errors';
import type { Command } from 'commander';
import { type RecordOptions, withChosenRecords, withRecordOptions } from '../../chosen-records';
import { type FormatOptions, withFormatOptions } from '../../options';
import { printPrediction } from '../predict/common';
import { orNull, partsOf, termsOf } from './common';

export function addReflectionCommand(program: Command): void {
  withRecordOptions(withFormatOptions(program.command('reflection')))
    .description(
      'separate incident from reflected short waves, at the gauges named or the seaward ones that stand close together',
    )
    .action((path: string, options: FormatOptions & RecordOptions) =>
      withChosenRecords(path, options, async (service, rows) => {
        const gaugeIds = options.gauge && [...new Set(rows.map(({ gauge }) => gauge.id))];
        if (gaugeIds?.length === 1)
          throw new InputError('Reflection needs at least two gauges. Repeat --gauge for each.');
        const chosen = termsOf(service, rows).map(([term]) => term);
        const found = await service.call('getReflections', { termIds: chosen.map(({ id }) => id), gaugeIds });
        const terms = found.map((each, i) => {
          const [fields, reason] = partsOf<Reflection & { spectrum: DirectedSpectrumJson }>(each);
          return {
            term: chosen[i].label,
            gauges: each.gauges,
            ...orNull(fields, ['hm0In', 'hm0Out', 'coefficient', 'resolvedShare', 'misfit']),
            reason,
            warnings: fields.warnings ?? [],
            byFrequency: fields.spectrum ? byFrequency(fields.spectrum) : [],
          };
        });
        const warnings = byRemark(
          terms.map((each) => ({ name: each.term, remarks: [each.reason, ...each.warnings] })),
        );
        printPrediction(
          {
            json: { terms, warnings },
            points: terms,
            columns: [
              ['term', ({ term }) => term],
              ['gauges', ({ gauges }) => gauges.join(' ') || null],
              ['incident Hm0 (m)', ({ hm0In }) => hm0In],
              ['reflected Hm0 (m)', ({ hm0Out }) => hm0Out],
              ['coefficient', ({ coefficient }) => coefficient],
              ['resolved', ({ resolvedShare }) => resolvedShare],
              ['misfit', ({ misfit }) => misfit],
            ],
            campaign: service.workspace.project.campaign,
          },
          options,
        );
      }),
    );
}

/** The resolved frequencies, in Hz, with densities in m²/Hz. */
function byFrequency({ resolution, incoming, outgoing }: DirectedSpectrumJson): object[] {
  return incoming.flatMap((densityIn, k) => {
    const densityOut = outgoing[k]!;
    if (densityIn === null) return [];
    return {
      frequency: k * resolution,
      densityIn,
      densityOut,
      coefficient: Math.sqrt(densityOut / densityIn),
    };
  });
}
