import type { IncomingRecord } from '@core/campaign/types';
import { pascalsPer } from '@core/record/pressure';
import type { RawRecord } from '@core/record/raw-record';
import type { ReadHooks } from '../../formats/readers/table';
import { airPressureAt, type AirPressureSeries } from './air-pressure';
import type { Cut } from './cutting';
import { blankMissing } from '../columns/missing';

/** One record for each gauge of a cut. */
export function recordsOf(
  { plan, columns, rate, files }: Cut,
  term: IncomingRecord['term'],
  airSeries: AirPressureSeries | undefined,
  warn: ReadHooks['warn'],
): IncomingRecord[] {
  const { channels, source, flagColumn, airColumn } = plan;
  const flags =
    flagColumn === null ? null : Uint8Array.from(columns[channels.length], (flag) => +Boolean(flag));
  let air: Float64Array | null = null;
  if (airColumn) {
    blankMissing(columns.at(-1)!, source.missing);
    air = columns.at(-1)!.map((value) => value * airColumn.scale);
  } else if (airSeries) air = airPressureAt(airSeries, term.start! / 1000, rate, columns[0].length);

  if (air?.some(Number.isNaN)) {
    warn(
      `${plan.table.name}: the air pressure does not cover all the samples. Those without it count as missing.`,
    );
  }

  return channels.map(({ gauge, scale, depth, pressure }, index) => {
    const samples = columns[index];
    blankMissing(samples, source.missing);
    if (scale !== 1) for (let i = 0; i < samples.length; i++) samples[i] *= scale;
    const record: RawRecord = { samples, rate, depth, pressure };
    if (flags?.includes(1)) record.instrumentFlags = flags.slice();
    if (pressure && air) {
      const pascals = pascalsPer(pressure.unit, pressure.density);
      record.airPressure = air.map((value) => value / pascals);
    }
    const origin = files.length > 2 ? `${files[0]} to ${files.at(-1)}` : files.join(' and ');
    return { gauge, term, source: origin, synthetic: source.synthetic ?? false, record };
  });
}
