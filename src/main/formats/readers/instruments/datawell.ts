import { dayStart } from '@core/text/parse-time';
import { type InstrumentFile, type InstrumentReader, wantsTable } from '../segment';
import { numberRows, startsWithLines } from './text-input';

/** Hz */
const RATE = 1.28;
const ROW = /^\s*\d+(\s*,\s*[-+]?\d+){3}\s*$/;
/** "station}2024-03-15T10h00Z.raw" */
const DATED_NAME = /^(.*?)[}_ -]?(\d{4})-(\d\d)-(\d\d)T([01]\d|2[0-3])h([0-5]\d)(Z?)/;
const CHANNELS: InstrumentFile['channels'] = [
  { role: 'elevation', unit: 'cm' },
  { role: 'east', unit: 'cm' },
  { role: 'north', unit: 'cm' },
  { role: 'flag', unit: '' },
];

/** A Waverider's displacements: status, heave, north and west. Four columns of numbers could be anything, so the name counts. */
export const datawellReader: InstrumentReader = {
  recognizes: (file, options) =>
    /\.raw$/i.test(file.name) && !wantsTable(options) && startsWithLines(file, ROW),
  async open(file, options) {
    const [, station, year, month, day, hour, minute, zone] = DATED_NAME.exec(file.name) ?? [];
    const midnight = year ? dayStart(+year, +month, +day) : null;
    const start = midnight === null ? null : midnight + 3600 * +hour + 60 * +minute;
    const rate = options.rate ?? RATE;
    return {
      name: file.name,
      format: 'Datawell displacements (.raw)',
      instrument: { model: 'Waverider', ...(station && { serial: station }), isBuoy: true },
      channels: CHANNELS,
      zoned: Boolean(zone),
      defaults: {},
      async *segments(warn) {
        let count = 0;
        for await (const { length, values, progress } of numberRows(file, 'comma', CHANNELS.length, warn)) {
          const [status, heave, north, west] = values.map((column) => column.slice(0, length));
          const series = [heave, west.map((value) => 0 - value), north, status.map((code) => +(code > 0))];
          const channels = CHANNELS.map((channel, index) => ({ ...channel, samples: series[index] }));
          yield { start: start === null ? null : start + count / rate, rate, channels, progress };
          count += length;
        }
      },
    };
  },
};
