import type { Source } from '@core/api/import/description';
import { headText } from './instruments/text-input';
import type { Reader } from './table';
import { textReader } from './text/reader';

/** The x and y columns, by place or name. */
const SIDEWAYS = /^([34]$|out[xy])/i;

/** Sofar Spotter's displacement file (FLT): x east, y north and z up. Some have a column `outn` after z. */
export const spotterReader: Reader = {
  recognizes: (file) =>
    /^\W*millis\W+GPS_Epoch_Time\(s\)\W+outx\(mm\)\W+outy\(mm\)\W+outz\(mm\)/m.test(headText(file)),
  async open(file, options, warn) {
    const table = await textReader.open(file, options, warn);
    const [, , east, north, heave] = table.columns;
    if (heave) [east.role, north.role, heave.instrument] = ['east', 'north', 'Spotter'];
    for (const column of table.columns.slice(2, 5)) column.unit = 'mm';
    // The rows end with a flag that the header does not name.
    const flagAt = headText(file).includes('outn') ? 6 : 5;
    const flag = table.columns[flagAt];
    if (flag) flag.name = 'flag';
    const { columns = [], quantity }: Partial<Source> = options;
    const isSidewaysAlone =
      !quantity && columns.length > 0 && columns.every((choice) => SIDEWAYS.test(String(choice)));
    if (isSidewaysAlone)
      warn(`${file.name}: the chosen columns are the buoy's sideways motion, and are read as elevation.`);
    return {
      ...table,
      format: 'Spotter displacements (FLT)',
      instrument: { model: 'Spotter', isBuoy: true, filter: 'spotter' },
      defaults: {
        ...table.defaults,
        time: [2],
        timeFormat: 'epoch',
        columns: [5],
        ...(isSidewaysAlone && { quantity: 'elevation' }),
        ...(flag && { flagColumn: flagAt + 1 }),
      },
    };
  },
};
