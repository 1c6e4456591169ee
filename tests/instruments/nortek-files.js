// Synthetic Nortek files, written from the documented layouts and with none of the product's code.
import { START } from '../import/support.js';

const RADIAN = Math.PI / 180;
export const VECTOR_MATRIX = [
  [2.7087, -1.3401, -1.3638],
  [0.0144, -2.3835, 2.3955],
  [-0.3372, -0.3438, -0.3499],
];
export const AWAC_MATRIX = [
  [1.5774, -0.7891, -0.7891],
  [0, -1.3662, 1.3662],
  [0.3677, 0.3677, 0.3677],
];
export const LEVEL = { heading: 0, pitch: 0, roll: 0 };

const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const cross = (a, b) =>
  [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);

/** The sea's velocity as an instrument sees it: x points to the heading and rises with pitch, and y rises with roll. */
export function measured(sea, i, { axes, matrix, attitude: { heading, pitch, roll, isDown } }) {
  const enu = [sea.u[i], sea.v[i], sea.w[i]];
  if (axes === 'enu') return enu;
  const [h, p, r] = [heading, pitch, roll + (isDown ? 180 : 0)].map((angle) => angle * RADIAN);
  const x = [Math.sin(h) * Math.cos(p), Math.cos(h) * Math.cos(p), Math.sin(p)];
  const level = [-Math.cos(h), Math.sin(h), 0];
  const y = cross(x, level).map((up, k) => level[k] * Math.cos(r) + up * Math.sin(r));
  const xyz = [x, y, cross(x, y)].map((axis) => dot(axis, enu));
  if (axes === 'xyz') return xyz;
  if (!matrix) {
    const [sin, cos] = [Math.sin(25 * RADIAN), Math.cos(25 * RADIAN)];
    return [xyz[0], -xyz[1], -xyz[0], xyz[1]].map((along) => along * sin + xyz[2] * cos);
  }
  const inverse = [0, 1, 2].map((k) => cross(matrix[(k + 1) % 3], matrix[(k + 2) % 3]));
  return [0, 1, 2].map(
    (beam) =>
      dot(
        inverse.map((column) => column[beam]),
        xyz,
      ) / dot(matrix[0], inverse[0]),
  );
}

/** Of a sea's head of water. */
export const decibars = (sea, i) => (sea.head[i] * 1025 * 9.81) / 10_000;

function checksum(bytes) {
  let sum = 0xb58c;
  for (let at = 0; at < bytes.length; at += 2)
    sum += at + 1 < bytes.length ? bytes.readUInt16LE(at) : bytes[at] << 8;
  return sum % 65_536;
}

/** `fields` has, by offset, a list of words or a Buffer. */
function filled(size, fields) {
  const bytes = Buffer.alloc(size);
  for (const [at, value] of Object.entries(fields)) {
    if (Buffer.isBuffer(value)) value.copy(bytes, +at);
    else [value].flat().forEach((word, i) => bytes.writeUInt16LE(Math.round(word) & 0xffff, +at + 2 * i));
  }
  return bytes;
}

function block(id, size, fields) {
  const bytes = filled(size, { 0: Buffer.of(0xa5, id), 2: size / 2, ...fields });
  bytes.writeUInt16LE(checksum(bytes.subarray(0, -2)), size - 2);
  return bytes;
}

function clock(time) {
  const [year, month, day, hour, minute, second] = new Date(1000 * time).toISOString().slice(2).split(/\D/);
  return Buffer.from(minute + second + day + hour + year + month, 'hex');
}

const tenths = ({ heading, pitch, roll }) => [heading, pitch, roll].map((angle) => 10 * angle);
const times = (factor, values) => values.map((value) => factor * value);

function setup(serial, { axes, matrix, sensors = 7 }, user) {
  return [
    block(5, 48, { 4: Buffer.from(serial) }),
    block(4, 224, { 4: [sensors, 1000], 30: times(4096, matrix.flat()) }),
    block(0, 512, { 18: 3, 32: ['enu', 'xyz', 'beam'].indexOf(axes), ...user }),
  ];
}

/** Bursts of `length` samples, an hour apart, each with the next part of the sea. */
function eachBurst(sea, length = sea.u.length, blocksOf) {
  return Array.from({ length: sea.u.length / length }, (_, burst) =>
    blocksOf(
      START + 3600 * burst,
      Array.from({ length }, (__, i) => burst * length + i),
      burst,
    ),
  ).flat(Infinity);
}

/** Each gives a list of blocks. */
export function vectorFile(sea, given = {}) {
  const options = {
    axes: 'beam',
    matrix: VECTOR_MATRIX,
    attitude: LEVEL,
    quality: () => [120, 95],
    ...given,
  };
  const { attitude, isFine, quality } = options;
  const status = Buffer.of((attitude.isDown ? 1 : 0) + (isFine ? 2 : 0));
  const sampleOf = (i, count) => {
    const millibars = Math.round(1000 * decibars(sea, i));
    const [amplitude, correlation] = quality(i);
    return block(0x10, 24, {
      2: Buffer.of(0, count, millibars >> 16),
      6: millibars,
      10: times(isFine ? 10_000 : 1000, measured(sea, i, options)),
      16: Buffer.of(120, amplitude, 120, 95, 95, correlation),
    });
  };
  return [
    ...setup('VEC 1234', options, { 16: 512 / sea.rate }),
    ...eachBurst(sea, options.length, (start, indices) => [
      block(0x12, 42, { 4: clock(start - 1), 12: Buffer.of(50, 50, 50) }),
      indices.map((i, count) => [
        count % sea.rate
          ? []
          : block(0x11, 28, { 4: clock(start + count / sea.rate), 14: tenths(attitude), 23: status }),
        sampleOf(i, count),
      ]),
    ]),
  ];
}

/** Three cells, of which only the first holds the sea. */
export function profilerFile(sea, given = {}) {
  const options = { axes: 'beam', matrix: AWAC_MATRIX, attitude: LEVEL, interval: 1 / sea.rate, ...given };
  const { attitude, isHr, interval } = options;
  const profiles = Array.from(sea.u, (_, i) => {
    const cells = measured(sea, i, options).flatMap((speed) => [1000 * speed, 777, 777]);
    const time = START + i * interval;
    return block(isHr ? 0x2a : 0x21, isHr ? 92 : 60, {
      4: clock(time),
      18: tenths(attitude),
      24: Buffer.of(0, +Boolean(attitude.isDown)),
      26: 1000 * decibars(sea, i),
      ...(isHr
        ? { 10: 1000 * (time % 1), 34: Buffer.of(3, 3), 54: cells, 81: Buffer.of(90, 0, 0, 90, 0, 0, 90) }
        : { 30: cells }),
    });
  });
  return [...setup('AQD 4321', options, { 34: 3 }), ...profiles];
}

/** The sea is sampled at the rate of the echoes, twice that of the rest. */
export function awacFile(sea, given = {}) {
  const options = {
    axes: 'enu',
    matrix: AWAC_MATRIX,
    attitude: LEVEL,
    hasEcho: true,
    serial: 'WPR 1685',
    ...given,
  };
  const { attitude, hasEcho, isOnBuoy, serial } = options;
  const waveAxes = isOnBuoy ? 'enu' : serial.startsWith('WPR') ? 'beam' : options.axes;
  const echo = (i) => (hasEcho ? 1000 * (sea.depth - sea.height + sea.elevation[i]) : 0);
  const sampleOf = (i) =>
    block(isOnBuoy ? 0x36 : 0x30, 24, {
      ...(isOnBuoy && { 2: 1234 }),
      4: [1000 * decibars(sea, i), echo(i)],
      10: [...times(1000, measured(sea, i, { ...options, axes: waveAxes })), echo(i + 1)],
      18: Buffer.of(90, 90, 90, 100),
    });
  return [
    ...setup(serial, options, { 34: 1, 54: 3600, 58: 2, 436: sea.rate / 2 - 1 }),
    ...eachBurst(sea, options.length, (start, indices) => [
      block(0x20, 130, { 4: clock(start - 60), 24: Buffer.of(0, +Boolean(attitude.isDown)) }),
      block(0x31, 60, {
        4: clock(start),
        10: indices.length / 2,
        18: tenths(attitude),
        32: Buffer.of(20, 20, 20),
      }),
      indices.filter((i) => i % 2 === 0).map(sampleOf),
    ]),
  ];
}

function signatureBlock(id, data) {
  const header = filled(10, { 0: Buffer.of(0xa5, 10, id, 0x10), 4: [data.length, checksum(data)] });
  header.writeUInt16LE(checksum(header.subarray(0, 8)), 8);
  return Buffer.concat([header, data]);
}

/** Four beams and two cells. Its pressure is absolute less `offset`, under air of 10.1325 dbar. */
export function signatureFile(sea, given = {}) {
  const options = { axes: 'beam', attitude: LEVEL, offset: 9.5, ...given };
  const { axes, attitude, hasEcho, offset } = options;
  const rows = [
    [1.1831, 0, -1.1831, 0],
    [0, -1.1831, 0, 1.1831],
    [0.5517, 0, 0.5517, 0],
    [0, 0.5517, 0, 0.5517],
  ];
  const cells = rows.flatMap((row, r) => row.map((value, c) => `M${r + 1}${c + 1}=${value}`));
  const text = `\x10ID,STR="Signature1000",SN=77\r\nGETBURST,NC=2,SR=${sea.rate}\r\nGETXFBURST,ROWS=4,${cells}\r\nGETUSER,POFF=${offset}\r\n`;
  const records = Array.from(sea.u, (_, i) => {
    const date = new Date(1000 * (START + i / sea.rate));
    const [a, b, c, d = c] = measured(sea, i, options);
    const data = filled(136, {
      0: Buffer.of(3, 76),
      2: [0xef + (hasEcho ? 0x500 : 0), 77],
      8: Buffer.of(
        date.getUTCFullYear() - 1900,
        date.getUTCMonth(),
        date.getUTCDate(),
        date.getUTCHours(),
        date.getUTCMinutes(),
        date.getUTCSeconds(),
      ),
      14: 10 * date.getUTCMilliseconds(),
      20: 1000 * (decibars(sea, i) + 10.1325 - offset),
      24: [...times(10, tenths(attitude)), 0x4002 + 1024 * ['enu', 'xyz', 'beam'].indexOf(axes)],
      58: Buffer.of(256 - 4),
      71: Buffer.of((options.orientation ?? (attitude.isDown ? 5 : 4)) << 1),
      76: [a, b, c, d].flatMap((speed) => [10_000 * speed, 777]),
      100: Buffer.of(90, 0, 90, 0, 90, 0, 90, 0),
    });
    data.writeFloatLE(sea.depth - sea.height + sea.elevation[i], 116);
    return signatureBlock(0x15, data);
  });
  return [signatureBlock(0xa0, Buffer.from(text)), ...records];
}

const stamp = (time) => {
  const [year, month, day, hour, minute, second, fraction] = new Date(1000 * time).toISOString().split(/\D/);
  return `${month} ${day} ${year} ${hour} ${minute} ${second}${time % 1 ? `.${fraction}` : ''}`;
};
const TIME = ['Month    (1-12)', 'Day', 'Year', 'Hour', 'Minute', 'Second'];
const beams = (name, ends = ['', '', '']) => ends.map((end, i) => `${name} (Beam${i + 1}${end})     (m/s)`);
const fixed = (values) => values.map((value) => value.toFixed(4)).join('  ');

function header(keys, { axes, matrix }, files) {
  const rule = '-'.repeat(69);
  const all = {
    ...keys,
    'Coordinate system': axes.toUpperCase(),
    'Transformation matrix': matrix.map(fixed).join(`\r\n${' '.repeat(38)}`),
  };
  return [
    ...['[C:\\Data\\beach.vec]', rule, 'User setup', rule],
    ...Object.entries(all).map(([key, value]) => key.padEnd(38) + value),
    ...['', 'Data file format', rule],
    ...Object.entries(files).flatMap(([ending, names]) => [
      `[C:\\Data\\beach${ending}]`,
      ...names.map((name, i) => `${String(i + 1).padStart(2)}   ${name}`),
      '',
    ]),
  ].map((line) => `${line}\r`);
}

/** The lines of each file, by its ending. */
export function vectorExport(sea, given = {}) {
  const options = { axes: 'xyz', matrix: VECTOR_MATRIX, attitude: LEVEL, ...given };
  const { heading, pitch, roll, isDown } = options.attitude;
  const keys = {
    'Sampling rate': `${sea.rate} Hz`,
    'Burst interval': options.length ? '3600 sec' : 'CONTINUOUS',
    'Serial number': 'VEC 1234',
  };
  return {
    '.hdr': header(keys, options, {
      '.dat': [
        'Burst counter',
        'Ensemble counter',
        ...beams('Velocity', ['|X|East', '|Y|North', '|Z|Up']),
        ...['Amplitude', 'SNR', 'Correlation'].flatMap((name) => beams(name)),
        'Pressure  (dbar)',
        'Analog input 1',
        'Analog input 2',
        'Checksum  (1=failed)',
      ],
      '.sen': [
        ...TIME,
        'Error code',
        'Status code',
        'Battery voltage',
        'Soundspeed',
        'Heading',
        'Pitch',
        'Roll',
        'Temperature',
        'Analog input',
        'Checksum',
      ],
    }),
    '.dat': eachBurst(sea, options.length, (_, indices, burst) =>
      indices.map(
        (i, count) =>
          `  ${burst + 1} ${count + 1} ${fixed(measured(sea, i, options))} 120 120 120 30.1 30.1 30.1 95 95 95 ${fixed([decibars(sea, i)])} 0 0 0`,
      ),
    ),
    '.sen': eachBurst(sea, options.length, (start, { length }) =>
      Array.from(
        { length: length / sea.rate + 1 },
        (_, s) =>
          `${stamp(start + s)} 00000000 0111000${isDown ? 1 : 0} 13.2 1500.0 ${heading} ${pitch} ${roll} 12.0 0 0`,
      ),
    ),
  };
}

export function awacExport(sea, given = {}) {
  const options = { axes: 'enu', matrix: AWAC_MATRIX, attitude: LEVEL, ...given };
  const { heading, pitch, roll } = options.attitude;
  const echo = (i) => sea.depth - sea.height + sea.elevation[i];
  const first = options.isDated ? TIME : ['Burst counter', 'Ensemble counter'];
  return {
    '.hdr': header({ 'Wave - Sampling rate': `${sea.rate / 2} Hz`, 'Serial number': 'WPR 1685' }, options, {
      '.whd': [...TIME, 'Burst counter', 'No of wave data records', 'Heading', 'Pitch', 'Roll'],
      '.wad': [
        ...first,
        'Pressure',
        'AST Distance1 (Beam4)',
        'AST Distance2 (Beam4)',
        'AST Quality (Beam4)',
        'Analog input',
        ...beams('Velocity'),
        ...beams('Amplitude'),
      ],
    }),
    '.wad': eachBurst(sea, options.length, (start, indices, burst) =>
      indices
        .filter((i) => i % 2 === 0)
        .map((i, count) => {
          const place = options.isDated ? stamp(start + (2 * count) / sea.rate) : `${burst + 1} ${count + 1}`;
          return `${place} ${fixed([decibars(sea, i), echo(i), echo(i + 1)])} 100 0 ${fixed(measured(sea, i, { ...options, axes: 'beam' }))} 90 90 90`;
        }),
    ),
    '.whd': eachBurst(
      sea,
      options.length,
      (start, { length }, burst) => `${stamp(start)} ${burst + 1} ${length / 2} ${heading} ${pitch} ${roll}`,
    ),
  };
}
