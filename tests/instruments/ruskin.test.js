import Sqlite from 'better-sqlite3';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { iso, level, range, read, START, write } from '../import/support.js';

describe('Ruskin', () => {
  const dbar = (i) => +(15 + level(i)).toFixed(3);
  const stamp = (i) =>
    iso(START + i / 2)
      .replace('T', ' ')
      .slice(0, -1);

  test('the legacy export names its channels above the samples', async () => {
    const lines = [
      ...['Model=TDR-2050', 'Firmware=6.51', 'Serial=014786', ''],
      ...['Channel[1].name=Temperature', 'Channel[1].units=°C (Degrees_C)'],
      ...['Channel[2].name=Pressure', 'Channel[2].units=dBar (deciBars)', ''],
      '             Date & Time         Temp          Pres         Depth',
      ...range(200, (i) => `15-Mar-2024 ${stamp(i).slice(11)}    18.0493730    ${dbar(i)}     4.8`),
    ];
    const { records, samples } = await read({ file: write(Buffer.from(lines.join('\r\n'), 'latin1')) });
    expect(samples).toEqual([range(200, dbar)]);
    expect(records[0]).toMatchObject({ gauge: 'RBR 14786', start: 1000 * START });
    expect(records[0].record.pressure).toMatchObject({ unit: 'dbar', airPressure: 10.1325 });
  });

  test("all the files of a wave logger's export give its bursts, once", async () => {
    const pressure = { name: 'Pressure', units: 'dbar' };
    const files = [
      write(
        JSON.stringify({ instrument: { serial: 55 }, dataheader: [pressure], burstheader: [pressure] }),
        'a_metadata.txt',
      ),
      write(['Time,Pressure,Sea pressure', `${stamp(0)},15,5`], 'a_data.txt'),
      write(
        ['Time,Burst,Pressure,Wave', ...range(200, (i) => `${stamp(i)},1,${dbar(i)},${level(i)}`)],
        'a_burst.txt',
      ),
    ];
    const { records, samples } = await read(...files.map((file) => ({ file })));
    expect(samples).toEqual([range(200, dbar)]);
    expect(records[0].gauge).toBe('RBR 55');
  });

  test("an RSK's latest parameters state the atmosphere", async () => {
    const file = write(readFileSync(join(import.meta.dirname, '../fixtures/formats/bursts.rsk')), 'keys.rsk');
    new Sqlite(file)
      .exec(
        `CREATE TABLE parameters (parameterID INTEGER, tstamp long);
         CREATE TABLE parameterKeys (parameterID INTEGER, key TEXT, value TEXT);
         INSERT INTO parameters VALUES (1, 200), (2, 100);
         INSERT INTO parameterKeys VALUES (1, 'ATMOSPHERE', '9.87'), (1, 'DENSITY', '1.02'), (2, 'ATMOSPHERE', '10.1325');`,
      )
      .close();
    expect((await read({ file })).records[0].record.pressure.airPressure).toBeCloseTo(9.87, 9);
  });
});
