/** The analyses of one record's long waves. */
import { type LocalSea, type LongWaves, longWavesOf } from '../../record/long-waves/long-waves';
import { type AnalysisSettings, resolveSettings } from '../../record/settings';
import { isAvailable, type Unavailable } from '../../unavailable';
import { isUsable, type RecordRow } from '../rows';
import { wetDepth } from '../stations';
import { type Analysis, productOf } from './analysis';
import { surfaceInputs } from './record';
import { wholeInput } from './record-input';

export interface LongWaveParameters {
  settings: Partial<AnalysisSettings>;
  sea: LocalSea;
  isFaultless: boolean;
}

/** Quality control has passed every one of its samples as it is. */
export function isFaultless({ record, result }: RecordRow): boolean {
  if (!result || result.quality.flags.length + result.quality.bridgedSamples > 0) return false;
  return !record.recipe.trims?.length && Math.round(result.duration * record.rate) === record.sampleCount;
}

/** Why the record has no LFW to speak of. */
function withoutLfw(row: RecordRow): Unavailable | null {
  if (!row.result) return { reason: 'The record has not been analysed yet.' };
  if (!isUsable(row)) return { reason: 'The record was rejected or excluded.' };
  return row.result.lfw ? null : { reason: row.result.reasons.lfw ?? 'The record holds no LFW.' };
}

export function longWaveParameters(row: RecordRow): LongWaveParameters | Unavailable {
  const depth = wetDepth(row);
  const lack = withoutLfw(row);
  if (lack) return lack;
  if (depth === null) {
    return {
      reason:
        row.depth === null
          ? 'The record has no depth. Give it one, or give its term a water level and its gauge a bed level.'
          : "The gauge stands dry at its term's water level. Give the record its own depth.",
    };
  }
  const { tp, hm0 } = row.result!.spectral!;
  return {
    settings: surfaceInputs(row.record, row.settings).parameters,
    sea: { depth, peakPeriod: tp, hm0 },
    isFaultless: isFaultless(row),
  };
}

/** Incoming and outgoing LFW by velocity, the bound wave, and the forcing by the groups. */
export const longWavesAnalysis: Analysis<LongWaveParameters, LongWaves> = {
  name: 'longWaves',
  activity: 'Analysing the long waves',
  revision: 3,
  scope: 'record',
  gather([row]) {
    const parameters = longWaveParameters(row);
    return isAvailable(parameters) ? { records: [wholeInput(row.record, row.gauge)], parameters } : null;
  },
  compute: ([record], given) =>
    longWavesOf(record, resolveSettings(given.settings), given.sea, given.isFaultless),
};

/** Undefined until it is computed. */
export function longWavePart<Name extends keyof LongWaves>(
  row: RecordRow,
  name: Name,
): LongWaves[Name] | Unavailable | undefined {
  const product = productOf(longWavesAnalysis, row);
  if (product && isUsable(row)) return isAvailable(product) ? product[name] : product;
  const parameters = longWaveParameters(row);
  return isAvailable(parameters) ? undefined : parameters;
}
