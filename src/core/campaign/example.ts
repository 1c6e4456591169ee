import type { IncomingCampaign, IncomingSeries } from './types';
import { seededRandom } from '../numeric/random';
import { formatTime } from '../text/format';
import { EXAMPLE_GAUGES, EXAMPLE_STORM, exampleProfile } from '../synthesis/example-site';
import { propagateLines, termRecords } from '../synthesis/example-waves';

export const EXAMPLE_NAME = 'Example storm (synthetic)';
export const EXAMPLE_RECORD_COUNT = EXAMPLE_GAUGES.length * EXAMPLE_STORM.length;

const HOUR = 3_600_000;
const FIRST_TERM = Date.UTC(2000, 1, 25, 18);
const TIDAL_PERIOD_HOURS = 12.42;

/**
 * A synthetic storm: nine gauges and 15 two-hour terms. The same seed gives the same samples. Its records are made as
 * they are read, and can be read once. It refuses nothing.
 *
 * @example
 * const { gauges, records } = exampleCampaign();
 * gauges.length; // => 9
 * const [{ record, synthetic }] = records;
 * [record.samples.length / record.rate, synthetic]; // => [7200, true]
 */
export function exampleCampaign(seed = 1989): IncomingCampaign<IncomingSeries> {
  return {
    name: EXAMPLE_NAME,
    notes:
      `Synthetic data, generated from seed ${seed}. Nothing here was measured. ` +
      'The array and the storm are shaped like the Hazaki study of Veltcheva and Nakamura (2000).',
    profile: exampleProfile(),
    gauges: EXAMPLE_GAUGES,
    records: exampleRecords(seed),
  };
}

function* exampleRecords(seed: number): Generator<IncomingSeries> {
  const random = seededRandom(seed);
  const propagation = propagateLines();
  for (const [index, sea] of EXAMPLE_STORM.entries()) {
    const hours = 6 * index;
    const start = FIRST_TERM + hours * HOUR;
    const tide = 0.3 * Math.cos((2 * Math.PI * hours) / TIDAL_PERIOD_HOURS);
    const waterLevel = Math.round(100 * (tide + 0.1 * sea.hm0)) / 100;
    const term = { label: formatTime(start), start, waterLevel };
    let gauge = 0;
    for (const record of termRecords(sea, waterLevel, propagation, random)) {
      const source = `Synthetic example, seed ${seed}`;
      yield {
        gauge: EXAMPLE_GAUGES[gauge++].name,
        term,
        source,
        synthetic: true,
        record,
      };
    }
  }
}
