import { bispectrumAnalysis } from '@core/campaign/analyses/long-wave-pictures';
import { longWavePart } from '@core/campaign/analyses/long-waves';
import { recordName } from '@core/campaign/rows';
import { InputError } from '@core/errors';
import { biphaseOf, forEachPair, strongestTriad } from '@core/record/long-waves/bispectrum';
import type { Cell } from '@core/text/table';
import { isAvailable } from '@core/unavailable';
import type { Command } from 'commander';
import {
  onlyRow,
  originOf,
  type RecordOptions,
  withChosenRecords,
  withRecordOptions,
} from '../../chosen-records';
import { type FormatOptions, withFormatOptions } from '../../options';
import { print } from '../../output';
import { orNull, partsOf } from './common';

type Options = FormatOptions & RecordOptions & { pairs?: boolean };

const PAIR_HEADER = ['f1 (Hz)', 'f2 (Hz)', 'real (m³)', 'imaginary (m³)', 'bicoherence', 'biphase (°)'];
const PAIR_FIELDS = ['f1', 'f2', 'real', 'imaginary', 'bicoherence', 'biphase'];

export function addBispectrumCommand(program: Command): void {
  withRecordOptions(withFormatOptions(program.command('bispectrum')))
    .description(
      "give a record's bispectrum: its skewness and asymmetry, and how its LFW are locked to its groups",
    )
    .option('--pairs', 'list every pair of frequencies')
    .action((path: string, options: Options) =>
      withChosenRecords(path, options, async ({ workspace }, rows) => {
        const row = onlyRow(rows);
        const [found] = await workspace.valuesOf(bispectrumAnalysis, [row.record.id]);
        if (!found || !isAvailable(found)) {
          const reason = found?.reason ?? row.result?.reasons.spectral ?? 'It was rejected or excluded.';
          throw new InputError(`${recordName(row)} has no bispectrum. ${reason}`);
        }
        const { resolution, lastBin, arrays, skewness, asymmetry, degreesOfFreedom, significanceLevel } =
          found;
        const pairs: number[][] = [];
        if (options.pairs) {
          forEachPair(lastBin, (high, low, i) => {
            const [re, im] = [arrays.real[i], arrays.imaginary[i]];
            pairs.push([
              high * resolution,
              low * resolution,
              re,
              im,
              arrays.bicoherence[i],
              biphaseOf(re, im),
            ]);
          });
        }
        const { synthetic, remarks } = originOf(rows);
        const json = {
          gauge: row.gauge.name,
          term: row.term.label,
          skewness,
          asymmetry,
          resolution,
          highestFrequency: lastBin * resolution,
          degreesOfFreedom,
          significanceLevel,
          strongest: strongestTriad(found),
          ...orNull(partsOf(found.forcing ?? undefined)[0], ['boundShare', 'chanceShare', 'biphase']),
          ...orNull(partsOf(longWavePart(row, 'forcing'))[0], ['transfer']),
          synthetic,
        };
        const facts: [string, Cell][] = [
          ['skewness', skewness],
          ['asymmetry', asymmetry],
          ['bicoherence of chance (95 %)', significanceLevel],
          ['strongest triad: f1 (Hz)', json.strongest.f1],
          ['strongest triad: f2 (Hz)', json.strongest.f2],
          ['strongest triad: bicoherence', json.strongest.bicoherence],
          ['strongest triad: biphase (°)', json.strongest.biphase],
          ['bound share of the LFW', json.boundShare],
          ['biphase of groups and LFW (°)', json.biphase],
          ['transfer to the LFW (W/m²)', json.transfer],
        ];
        const named = pairs.map((values) =>
          Object.fromEntries(PAIR_FIELDS.map((name, i) => [name, values[i]])),
        );
        print(
          options.pairs
            ? { json: { ...json, pairs: named }, header: PAIR_HEADER, rows: pairs, summary: remarks }
            : {
                json,
                header: ['quantity', 'value'],
                rows: facts.map(([name, value]) => [name, significant(value)]),
                summary: remarks,
              },
          options,
        );
      }),
    );
}

/** As text, since one column holds numbers of every size. */
function significant(value: Cell): Cell {
  return typeof value === 'number' ? String(Number(value.toPrecision(4))) : value;
}
