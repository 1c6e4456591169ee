import type { Direction } from '../../record/direction/direction';
import { isAvailable, type Unavailable } from '../../unavailable';
import { directionOf } from '../analyses/direction';
import type { RecordRow } from '../rows';
import { quantitiesOf, type Quantity } from './quantity';

const GROUP = 'Direction';
const IN_DEGREES = { unit: '°', digits: 0 };

/** One column must not mix bearings with angles to the shore, so each is given only where it is what it says. */
function where(holds: (direction: Direction) => boolean, reason = '') {
  return (row: RecordRow): Direction | Unavailable | undefined => {
    const direction = directionOf(row)?.direction;
    return direction && isAvailable(direction) && !holds(direction) ? { reason } : direction;
  };
}

export const DIRECTION_QUANTITIES: Quantity[] = [
  ...quantitiesOf<Direction>(
    'direction',
    GROUP,
    where(({ reference }) => reference === 'north', 'North is not known. Give the gauge a heading.'),
    [
      {
        field: 'peak',
        symbol: 'θp',
        name: 'Peak direction',
        ...IN_DEGREES,
        definition: 'From which the waves at the spectral peak come, clockwise from north.',
      },
      {
        field: 'mean',
        symbol: 'θm',
        name: 'Mean direction',
        ...IN_DEGREES,
        definition: 'From which the short waves come, clockwise from north, weighted by their energy.',
      },
    ],
  ),
  ...quantitiesOf<Direction>(
    'direction',
    GROUP,
    where(({ meanAngle }) => meanAngle !== null, 'It needs a velocity, and the heading of its gauge.'),
    [
      {
        field: 'meanAngle',
        symbol: 'αm',
        name: 'Mean angle to the shore normal',
        unit: '°',
        digits: 1,
        definition: 'The direction in which the short waves travel, anticlockwise from the shoreward normal.',
      },
    ],
  ),
  ...quantitiesOf<Direction>('direction', GROUP, (row) => directionOf(row)?.direction, [
    {
      field: 'spread',
      symbol: 'σθ',
      name: 'Directional spread',
      ...IN_DEGREES,
      definition:
        '√(2(1 − √(a1² + b1²))), with a1 and b1 weighted by energy over the short waves (Kuik et al. 1988).',
    },
    {
      field: 'peakSpread',
      symbol: 'σθp',
      name: 'Directional spread at the peak',
      ...IN_DEGREES,
      definition: '√(2(1 − √(a1² + b1²))) at the spectral peak.',
    },
  ]),
];
