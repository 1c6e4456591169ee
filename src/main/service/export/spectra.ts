import type { SpectrumValue } from '@core/campaign/analyses/spectrum';
import { recordName, type RecordRow } from '@core/campaign/rows';
import { countOf } from '@core/text/format';
import { numberColumn } from '@core/text/table';
import { eachSpectrum } from '../spectra';
import { advance, type ExportSource } from './source';

export const FREQUENCY = numberColumn('frequency', 'Hz', 'Frequency');
export const DENSITY = numberColumn('density', 'm²/Hz', 'Variance density of the elevation, LFW included');
export const DEGREES_OF_FREEDOM = numberColumn('degreesOfFreedom', '', 'Degrees of freedom of the density');

export async function* spectraOf(
  source: ExportSource,
  rows: RecordRow[],
): AsyncGenerator<[RecordRow, SpectrumValue | null]> {
  const ids = rows.map(({ record }) => record.id);
  let done = 0;
  for await (const spectrum of eachSpectrum(source.workspace, ids)) {
    advance(source, (done + 1) / rows.length);
    yield [rows[done++], spectrum];
  }
}

export function warnOfMissing({ warnings }: ExportSource, missing: RecordRow[], what: string): void {
  if (missing.length === 0) return;
  const example = `${missing.length > 1 ? 'such as ' : ''}${recordName(missing[0])}`;
  warnings.push(`No ${what} for ${countOf(missing.length, 'record')} (${example}). The results say why.`);
}
