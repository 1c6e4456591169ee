// Synthetic files in the layouts of loggers and buoys, as lists of lines.
import { level, range, START } from '../import/support.js';

export const psi = (i) => +(20 + level(i)).toFixed(3);

export function seaBirdLines(bursts, length) {
  const rowOf = (burst, row) =>
    range(Math.min(4, length - 4 * row), (i) => psi(burst * length + 4 * row + i).toFixed(6)).join('  ');
  return [
    'SBE 26plus',
    ...range(bursts, (burst) => [
      `* ${burst} ${START - 946_684_800 + 3600 * burst} 0.25 ${length}`,
      ...range(Math.ceil(length / 4), (row) => rowOf(burst, row)),
    ]).flat(),
  ];
}

export const datawellLines = ({ elevation, north, east }) =>
  Array.from(
    elevation,
    (heave, i) => `0, ${[heave, north[i], -east[i]].map((m) => Math.round(100 * m)).join(' , ')}`,
  );

export function spotterLines({ elevation, north, east, rate }, { hasN, flagAt }) {
  const rowOf = (heave, i) => [
    400 * i,
    (START + i / rate).toFixed(2),
    ...[east[i], north[i], heave].map((m) => (1000 * m).toFixed(2)),
    ...(hasN ? ['12.34'] : []),
    ...(flagAt === undefined ? [] : [i === flagAt ? 'I' : ' ']),
  ];
  return [
    `millis,GPS_Epoch_Time(s),outx(mm),outy(mm),outz(mm)${hasN ? ',outn(mm)' : ''}`,
    ...Array.from(elevation, (heave, i) => rowOf(heave, i).join()),
  ];
}
