import { InputError } from '@core/errors';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { openTable } from '../../src/main/formats/readers';
import { readColumns } from '../../src/main/formats/readers/table';
import { level, range, read, write } from './support.js';

const ROWS = 300;
const BOTH = [0, 1].map((gauge) => range(ROWS, (i) => level(i, gauge)));
const rows = (separator = ',', format = String) =>
  range(ROWS, (i) => [format(level(i)), format(level(i, 1))].join(separator));
const PLAIN = ['a,b', ...rows()];
const comma = (value) => String(value).replace('.', ',');
const readText = (content, choices) => read({ file: write(content), rate: 2, ...choices });

describe('the same table, as people and programs write it', () => {
  it.each([
    ['commas', PLAIN],
    ['commas and blanks', ['a, b', ...rows(', ')]],
    ['tabs', ['a\tb', ...rows('\t')]],
    ['bars', ['a|b', ...rows('|')]],
    ['aligned blanks', ['    a    b', ...rows('', (value) => value.toFixed(3).padStart(9))]],
    ['semicolons and decimal commas', ['a;b', ...rows(';', comma)]],
    ['blanks and decimal commas', ['a b', ...rows(' ', comma)]],
    ['quoted decimal commas', ['"a","b"', ...rows(',', (value) => `"${comma(value)}"`)]],
    ['a separator after each row', ['a;b;', ...rows(';').map((row) => `${row};`)]],
    ['Fortran exponents', ['a b', ...rows(' ', (value) => value.toExponential(4).replace('e', 'D'))]],
    ['typographic minus signs', PLAIN.map((row) => row.replaceAll('-', '−'))],
    ['CRLF', PLAIN.join('\r\n')],
    ['CR', PLAIN.join('\r')],
    ['a byte-order mark', `\ufeff${PLAIN.join('\n')}`],
    ['UTF-16', iconv.encode(PLAIN.join('\r\n'), 'utf-16le', { addBOM: true })],
    ['UTF-16 without a mark', iconv.encode(PLAIN.join('\n'), 'utf-16be')],
    ['a title, comments and units', ['Egmond, 1998', 'Rate: 2', '', '# raw', 'a,b', 'm,m', ...rows()]],
    ['names in a comment', ['% a (m)  b (m)', ...rows(' ')]],
    ['empty lines and a comment inside', PLAIN.toSpliced(50, 0, '', '  ', '# battery low')],
    ['a header repeated by joining files', PLAIN.toSpliced(150, 0, 'a,b')],
    ['a row of totals', [...PLAIN, 'Total,1.5']],
    ['a row cut short', `${PLAIN.join('\n')}\n0.0`],
    ['zero bytes after the end', `${PLAIN.join('\n')}\n${'\0'.repeat(400_000)}`],
    [
      'a row counter and a temperature',
      ['Record,a,b,T (°C)', ...rows().map((row, i) => `${i},${row},9.${i}`)],
    ],
  ])('%s', async (_, content) => {
    const { records, samples } = await readText(content);
    expect(records.map(({ gauge }) => gauge)).toEqual(['a', 'b']);
    expect(samples).toEqual(BOTH);
  });

  it('passes over the numbers that pandas gives to unnamed columns', async () => {
    expect((await readText([',0,1', ...rows().map((row, i) => `${i},${row}`)])).samples).toEqual(BOTH);
  });

  it('reads a single column of decimal commas as one', async () => {
    expect((await readText(BOTH[0].map(comma))).samples).toEqual([BOTH[0]]);
  });

  it.each([
    ['Höhe', 'windows-1252', undefined],
    ['Волна', 'windows-1251', 'windows-1251'],
  ])('reads the name %s in %s', async (name, written, encoding) => {
    const { records } = await readText(iconv.encode([`${name},b`, ...rows()].join('\n'), written), {
      encoding,
    });
    expect(records[0].gauge).toBe(name);
  });

  it.each([
    ['water_level_mm', 0.001],
    ['eta [cm]', 0.01],
    ['Level in feet', 0.3048],
    ['outer_bar', 1],
    ['P1 (offshore)', 1],
  ])('finds the unit of "%s"', async (name, metres) => {
    expect((await readText([name, ...BOTH[0]])).samples).toEqual([BOTH[0].map((value) => value * metres)]);
  });

  it('says which columns it leaves out', async () => {
    const { records, warnings } = await readText(['Fairway,AirTemp', ...rows()]);
    expect(records.map(({ gauge }) => gauge)).toEqual(['Fairway']);
    expect(warnings).toEqual([expect.stringMatching(/not taken for gauges.*AirTemp/)]);
  });

  it('reads Campbell TOA5', async () => {
    const { records, samples } = await read({
      file: write([
        '"TOA5","Pier","CR1000","1234","CR1000.Std.32","CPU:waves.CR1","5555","Waves"',
        '"TIMESTAMP","RECORD","Level","BattV"',
        '"TS","RN","cm","Volts"',
        '"","","Smp","Smp"',
        ...range(
          100,
          (i) =>
            `"2024-03-15 10:00:${String(i >> 1).padStart(2, '0')}${i % 2 ? '.5' : ''}",${i},${i === 9 ? '"NAN"' : 50 * (i % 3)},12.${i}`,
        ),
      ]),
    });
    expect(records).toMatchObject([
      { gauge: 'Level', term: { label: '2024-03-15 10:00' }, record: { rate: 2 } },
    ]);
    expect(samples[0]).toEqual(range(100, (i) => (i === 9 ? NaN : (i % 3) / 2)));
  });

  it('keeps the label of a synthetic sea', async () => {
    const { records } = await readText(['# Synthetic sea, seed 3', ...BOTH[0]]);
    expect(records).toMatchObject([{ gauge: 'Column 1', synthetic: true }]);
  });
});

describe('missing values', () => {
  it.each(['NaN', '', 'n/a', '#DIV/0!', '-Inf', '-9999', '-999.00', '9999', '99.99', '9.96921e36', '*****'])(
    'keeps the place of "%s"',
    async (cell) => {
      for (const row of [0, 40]) {
        const { samples } = await readText(PLAIN.with(row + 1, `${cell},${level(row, 1)}`));
        expect(samples).toEqual([BOTH[0].with(row, NaN), BOTH[1]]);
      }
    },
  );

  it('takes a row of bare separators, or many empty lines in one column, as missing', async () => {
    expect((await readText(PLAIN.with(41, ','))).samples[1]).toEqual(BOTH[1].with(40, NaN));
    expect((await readText(BOTH[0].toSpliced(9, 4, '', '', '', ''))).samples[0]).toEqual(
      [...BOTH[0]].fill(NaN, 9, 13),
    );
  });

  it('keeps 9999 where it is a plausible pressure, and drops a code that the user names', async () => {
    const pascals = range(ROWS, (i) => 9950 + ((7 * i) % 100));
    expect(pascals).toContain(9999);
    const { samples } = await readText(pascals.with(3, 0), { unit: 'Pa', missing: [0] });
    expect(samples[0]).toEqual(pascals.with(3, NaN));
  });
});

describe('refusals', () => {
  it.each([
    ['a word', PLAIN.with(100, '0.1,oops'), /line 101: "oops" in column 2 is not a number/],
    ['a word in the first row', PLAIN.with(1, 'about 0.1,0.2'), /line 2: "about 0.1"/],
    ['a short row', PLAIN.with(100, '0.1'), /line 101: the row has 1 column where the others have 2/],
    ['a long row', PLAIN.with(100, '0.1,0.2,0.3'), /line 101: the row has 3 columns/],
    ['mixed decimal marks', ['a;b', ...rows(';', comma)].with(100, '0.1;0,2'), /line 101/],
    ['one number or two', range(ROWS, (i) => `${10 + (i % 7)},${10 + (i % 13)}`), /one number or two/],
    ['decimals or thousands', range(ROWS, (i) => `10,${100 + i}\t11,${900 - i}`), /decimals or thousands/],
    ['decimal commas between commas', ['a,b', ...rows(',', (v) => comma(v.toFixed(3)))], /another separator/],
    ['a header alone', ['time,eta'], /no rows of numbers/],
    ['samples along a line', [range(2000, level).join(' ')], /limit is 1024/],
    ['an endless line', '1'.repeat(600_000), /line longer than/],
    ['pressure without a unit', ['pressure', ...BOTH[0]], /unit of pressure is not stated/],
    ['volts', ['gauge (V)', ...BOTH[0]], /in V, and needs its calibration.*--gain/],
  ])('%s', (_, content, message) => expect(readText(content)).rejects.toThrow(message));

  it.each([2, 8])('asks before it takes %s samples to a row for gauges', async (width) => {
    const wave = (i) => (Math.sin(i / 3.1) + Math.sin(i / 2.3) / 2).toFixed(3);
    const wrapped = range(ROWS, (row) => range(width, (column) => wave(width * row + column)).join(' '));
    await expect(readText(wrapped)).rejects.toThrow(`one series, with ${width} samples to a row`);
    expect((await readText(wrapped, { columns: [1, 2] })).records).toHaveLength(2);
    for (const lag of [0, 0.3, 1, 5]) {
      const array = range(ROWS, (row) => range(width, (gauge) => wave(row - lag * gauge)).join(' '));
      expect((await readText(array)).records).toHaveLength(width);
    }
  });

  it('asks for the rate of a file that has no times, or only a count', async () => {
    await expect(read({ file: write(PLAIN) })).rejects.toThrow(/sampling rate.*--rate/);
    await expect(read({ file: write(range(ROWS, (i) => `${i} ${level(i)}`)) })).rejects.toThrow(/--rate/);
  });

  it('takes bad rows as missing when told to, and says so', async () => {
    const { samples, warnings } = await readText(PLAIN.with(100, '0.1,oops'), { skipBadRows: true });
    expect(samples).toEqual(BOTH.map((values) => values.with(99, NaN)));
    expect(warnings).toEqual([expect.stringMatching(/taken as missing: 1.*line 101/)]);
  });
});

describe('properties', () => {
  const parse = async (cells) => {
    const table = await openTable(
      write(['a;b', ...cells.map((cell) => `1;${cell}`)]),
      { decimal: 'point' },
      () => {},
    );
    return (await readColumns(table, [1], Infinity))[0];
  };

  it('rounds every number as the language itself does', () => {
    const finite = fc.oneof(
      fc.double({ noNaN: true, min: -1e300, max: 1e300 }),
      fc.integer().map((n) => n / 7919),
    );
    const written = fc
      .tuple(finite, fc.nat(20), fc.constantFrom('toExponential', 'toFixed'))
      .map(([value, digits, style]) => value[style](digits));
    return fc.assert(
      fc.asyncProperty(fc.array(written, { minLength: 50, maxLength: 200 }), async (cells) => {
        expect(await parse(cells)).toEqual(cells.map(Number));
      }),
    );
  });

  it('loses no row and no line number where chunks and blocks end', async () => {
    const lines = range(90_000, (i) => level(i));
    expect((await readText(lines.join('\r\n'))).samples[0].join()).toBe(lines.join());
    await expect(readText(lines.with(88_000, 'x').join('\r\n'))).rejects.toThrow(/line 88001/);
  });

  it('reads any text or refuses it, and never crashes', () => {
    const piece = fc.oneof(
      fc.constantFrom(
        ...',;\t"\r\n #-.:e'.split(''),
        '\n',
        '\n',
        'NaN',
        '1e999',
        'time',
        '2024-03-15',
        '10:00:01',
        '1/2/3',
      ),
      fc.nat(99).map(String),
      fc.string({ unit: 'binary', maxLength: 3 }),
    );
    const timed = [
      'time,a',
      ...range(60, (i) => `2024-03-15 10:00:${String(i).padStart(2, '0')},${level(i)}`),
    ];
    const edited = (lines) =>
      fc
        .array(fc.tuple(fc.nat(900), fc.nat(30), piece), { maxLength: 5 })
        .map((edits) =>
          edits.reduce(
            (text, [at, cut, insert]) => text.slice(0, at) + insert + text.slice(at + cut),
            lines.join('\n'),
          ),
        );
    const text = fc.oneof(
      fc.array(piece, { maxLength: 80, size: 'max' }).map((pieces) => pieces.join('')),
      edited(PLAIN.slice(0, 70)),
      edited(timed),
    );
    return fc.assert(
      fc.asyncProperty(text, fc.constantFrom(undefined, 1), async (content, rate) => {
        const outcome = await readText(content, { rate }).catch((error) => error);
        if (outcome instanceof Error) expect(outcome, outcome.stack).toBeInstanceOf(InputError);
        else for (const { record } of outcome.records) expect(record.rate).toBeGreaterThan(0);
      }),
      { numRuns: 200 },
    );
  });
});
