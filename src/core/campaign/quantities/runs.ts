import { quantitiesOf, type Quantity } from './quantity';
import type { GroupStatistics } from '../../record/long-waves/group-statistics';
import type { RecordRow } from '../rows';
import type { Unavailable } from '../../unavailable';

function runsOf({ result }: RecordRow): GroupStatistics | Unavailable | undefined {
  return result?.runs ?? (result?.reasons.runs ? { reason: result.reasons.runs } : undefined);
}

export const RUN_QUANTITIES: Quantity[] = [
  ...quantitiesOf('runs', 'Wave groups', runsOf, [
    {
      field: 'runLength',
      symbol: 'j1',
      name: 'Run length',
      unit: '',
      digits: 2,
      definition:
        'The mean number of zero-crossing waves in a row that are higher than the median (Goda 1970). 2 for independent heights.',
    },
    {
      field: 'totalRunLength',
      symbol: 'j2',
      name: 'Total run length',
      unit: '',
      digits: 2,
      definition:
        'The mean number of waves from the start of one such run to the start of the next. 4 for independent heights.',
    },
    {
      field: 'groupinessFactor',
      symbol: 'GF',
      name: 'Groupiness factor',
      unit: '',
      digits: 2,
      definition:
        'The standard deviation of the smoothed wave energy (SIWEH) over its mean (Funke and Mansard 1980).',
    },
    {
      field: 'heightCorrelation',
      symbol: 'rHH',
      name: 'Correlation of successive heights',
      unit: '',
      digits: 2,
      definition: "Of each zero-crossing wave's height with the next one's.",
    },
  ]),
];
