import { type Axes, AXES, type BeamMatrix } from './axes';

/** What the .hdr of a text export says. */
export interface TextHeader {
  /** The first value of a key, such as "Sampling rate". Empty where it is missing. */
  valueOf(key: string): string;
  /** The names of the columns of the file with this ending. Null where it lists none. */
  columnsOf(ending: string): string[] | null;
  axes: Axes | undefined;
  matrix: BeamMatrix | null;
}

const TIME_COLUMNS = ['Month', 'Day', 'Year', 'Hour', 'Minute', 'Second'];
const ofBeams = (name: string, detail = ''): string[] =>
  [1, 2, 3].map((beam) => `${name} (Beam${beam}${detail})`);
const ATTITUDE_COLUMNS = ['Heading', 'Pitch', 'Roll'];

/** An AWAC's .wad, where each row has its time. */
export const DATED_WAVE_COLUMNS = [
  ...TIME_COLUMNS,
  ...['Pressure', 'AST Distance1', 'AST Distance2', 'AST Quality', 'Analog input'],
  ...ofBeams('Velocity'),
  ...ofBeams('Amplitude'),
];

/** For a header that has lost its lists of columns. */
const VECTOR_COLUMNS: Record<string, string[]> = {
  '.dat': [
    ...['Burst counter', 'Ensemble counter'],
    ...ofBeams('Velocity', '|'),
    ...['Amplitude', 'SNR', 'Correlation'].flatMap((name) => ofBeams(name)),
    ...['Pressure', 'Analog input 1', 'Analog input 2', 'Checksum'],
  ],
  '.sen': [
    ...TIME_COLUMNS,
    ...['Error code', 'Status code', 'Battery voltage', 'Soundspeed'],
    ...ATTITUDE_COLUMNS,
    ...['Temperature', 'Analog input', 'Checksum'],
  ],
};

export function parseHeader(text: string): TextHeader {
  const lines = text.split(/\r\n|\r|\n/);
  const lineOf = (key: string): number => lines.findIndex((line) => line.startsWith(`${key} `));
  const valueOf = (key: string): string => lines[lineOf(key)]?.slice(key.length).trim() ?? '';
  const matrixAt = lineOf('Transformation matrix');
  const matrix = lines
    .slice(matrixAt, matrixAt + 3)
    .map((line) => (line.match(/-?\d+\.?\d*/g) ?? []).map(Number));
  return {
    valueOf,
    columnsOf(ending) {
      const at = lines.findIndex((line) => line.trim().toLowerCase().endsWith(`${ending}]`));
      const names: string[] = [];
      for (const line of at < 0 ? [] : lines.slice(at + 1)) {
        const [, number, name] = /^\s*(\d+)\s+(\S.*)/.exec(line) ?? [];
        if (+number !== names.length + 1) break;
        names.push(name);
      }
      if (names.length > 0) return names;
      return (lineOf('Sampling rate') >= 0 && VECTOR_COLUMNS[ending]) || null;
    },
    axes: AXES.find((axes) => axes === valueOf('Coordinate system').toLowerCase()),
    matrix: matrixAt >= 0 && matrix.filter((row) => row.length === 3).length === 3 ? matrix : null,
  };
}
