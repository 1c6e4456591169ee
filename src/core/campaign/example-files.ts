/** Two terms of the synthetic example as the text files that a field team would bring home. */
import { EXAMPLE_PEAK_TERM } from '../synthesis/example-site';
import { isoTime } from '../text/format';
import { exampleCampaign } from './example';
import type { IncomingSeries } from './types';

const LABEL = '# Synthetic data from the Surfbeat example. Nothing here was measured.';
/** The storm's peak, and the swell a day and a half later. */
const TERMS = [EXAMPLE_PEAK_TERM, EXAMPLE_PEAK_TERM + 6];
/** A fault for quality control to find: one logger misses these s of the first term. */
const DROPOUT = { gauge: 'G5', from: 3000, to: 3180 };

/** Each file's text by its name. */
export function exampleFiles(): Record<string, string> {
  const { name, profile, gauges = [], records } = exampleCampaign();
  const byGauge = Map.groupBy(records as Iterable<IncomingSeries>, ({ gauge }) => gauge);
  const termsAt = (gauge: string): IncomingSeries[] => TERMS.map((term) => byGauge.get(gauge)![term]);
  const sources = gauges.map(({ name }) => ({ file: `${name}.csv`, gauges: [name] }));
  const description = { name, profile: 'profile.csv', tide: 'tide.csv', gauges, sources };
  return {
    ...Object.fromEntries(gauges.map(({ name }) => [`${name}.csv`, gaugeFile(termsAt(name))])),
    'profile.csv': csv(
      'x (m),z (m)',
      profile!.x.map((x, i) => [x, profile!.z[i]]),
    ),
    'tide.csv': csv('time,tide (m)', termsAt(gauges[0].name).flatMap(tideRows)),
    'campaign.json': `${JSON.stringify(description, null, 2)}\n`,
  };
}

function csv(header: string, rows: unknown[][]): string {
  return [LABEL, header, ...rows.map((row) => row.join(',')), ''].join('\n');
}

function gaugeFile(terms: IncomingSeries[]): string {
  const rows = terms.flatMap(({ gauge, term, record: { samples, rate, velocity } }, index) =>
    Array.from(samples, (eta, i) => {
      const isLost =
        gauge === DROPOUT.gauge && index === 0 && i >= DROPOUT.from * rate && i < DROPOUT.to * rate;
      const motion = velocity ? [velocity.u[i], velocity.v![i]] : [];
      return [isoTime(term.start! + (1000 * i) / rate), isLost ? NaN : eta, ...motion];
    }),
  );
  return csv(terms[0].record.velocity ? 'time,eta (m),u (m/s),v (m/s)' : 'time,eta (m)', rows);
}

/** The level at the term's start, middle and end. */
function tideRows({ term, record: { samples, rate } }: IncomingSeries): unknown[][] {
  return [0, 0.5, 1].map((share) => [
    isoTime(term.start! + (1000 * share * samples.length) / rate),
    term.waterLevel,
  ]);
}
