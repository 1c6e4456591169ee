import type { RecordResult, SectionName } from '../../record/analyze';
import type { Confidence } from '../../record/confidence';
import type { WaveStatistics } from '../../record/waves';
import type { Unavailable } from '../../unavailable';
import type { RecordRow } from '../rows';
import { type Field, quantitiesOf, type Quantity } from './quantity';

type Section<Name extends SectionName> = NonNullable<RecordResult[Name]>;

const INTERVALS: Record<string, keyof Confidence> = {
  'spectral.hm0': 'hm0',
  'orbital.h13': 'hs',
  'lfw.hm0': 'lfwHm0',
};

/** With `uncertain`, its means have standard errors. */
function section<Name extends SectionName>(
  key: Name,
  group: string,
  fields: Field<Section<Name>>[],
  uncertain = false,
): Quantity[] {
  const partOf = ({ result }: RecordRow): Section<Name> | Unavailable | undefined =>
    result ? (result[key] ?? { reason: result.reasons[key]! }) : undefined;
  return quantitiesOf(key, group, partOf, fields).map((quantity, index) => {
    const { field } = fields[index];
    const known = INTERVALS[quantity.id];
    // A result that an earlier version saved has none, until it is made again.
    if (known) return { ...quantity, interval: ({ result }) => result?.confidence?.[known] ?? null };
    if (!uncertain || !field.endsWith('Mean')) return quantity;
    return {
      ...quantity,
      standardError: ({ result }) => result?.[key]?.[`${field}StandardError` as never] ?? null,
    };
  });
}

function waveEntries(kind: string, suffix: string): Field<WaveStatistics>[] {
  return [
    {
      field: 'count',
      symbol: `N${suffix}`,
      name: `Number of ${kind} waves`,
      unit: '',
      digits: 0,
      definition: `The number of whole ${kind} waves in the record.`,
    },
    {
      field: 'hMean',
      symbol: `Hmean${suffix}`,
      name: `Mean ${kind} wave height`,
      unit: 'm',
      digits: 3,
      definition: `The mean crest-to-trough height of the ${kind} waves.`,
    },
    {
      field: 'hRms',
      symbol: `Hrms${suffix}`,
      name: `Rms ${kind} wave height`,
      unit: 'm',
      digits: 3,
      definition: `The root-mean-square height of the ${kind} waves.`,
    },
    {
      field: 'hMax',
      symbol: `Hmax${suffix}`,
      name: `Highest ${kind} wave`,
      unit: 'm',
      digits: 3,
      definition: `The height of the highest ${kind} wave.`,
    },
    {
      field: 'tMean',
      symbol: `Tmean${suffix}`,
      name: `Mean ${kind} wave period`,
      unit: 's',
      digits: 2,
      definition: `The mean period of the ${kind} waves.`,
    },
    {
      field: 't13',
      symbol: `T1/3${suffix}`,
      name: `Significant ${kind} period`,
      unit: 's',
      digits: 2,
      definition: `The mean period of the highest third of the ${kind} waves.`,
    },
  ];
}

export const RECORD_QUANTITIES: Quantity[] = [
  ...section('orbital', 'Orbital waves', [
    {
      field: 'h13',
      symbol: 'Hs',
      name: 'Significant wave height',
      unit: 'm',
      digits: 3,
      definition:
        'The mean height of the highest third of the short waves, cut by the orbital criterion: one wave for each full turn of the phase.',
    },
    ...waveEntries('orbital', ''),
    {
      field: 'carrierPeriod',
      symbol: 'T0',
      name: 'Carrier period',
      unit: 's',
      digits: 2,
      definition: '2π over the least-squares slope of the unwrapped phase.',
    },
  ]),
  ...section(
    'groups',
    'Wave groups',
    [
      {
        field: 'hMean',
        symbol: 'Hgr',
        name: 'Mean group height',
        unit: 'm',
        digits: 3,
        definition:
          'The mean crest-to-trough range of the envelope, low-passed at half the carrier frequency and cut by the orbital criterion.',
      },
      {
        field: 'tMean',
        symbol: 'Tgr',
        name: 'Mean group period',
        unit: 's',
        digits: 1,
        definition: 'The mean duration of the wave groups.',
      },
      {
        field: 'count',
        symbol: 'Ngr',
        name: 'Number of groups',
        unit: '',
        digits: 0,
        definition: 'The number of whole wave groups in the record.',
      },
    ],
    true,
  ),
  ...section(
    'lfw',
    'Low-frequency waves',
    [
      {
        field: 'hMean',
        symbol: 'HLFW',
        name: 'Mean LFW height',
        unit: 'm',
        digits: 3,
        definition:
          'The mean height of the waves between the floor and the split frequency, cut by the orbital criterion.',
      },
      {
        field: 'tMean',
        symbol: 'TLFW',
        name: 'Mean LFW period',
        unit: 's',
        digits: 1,
        definition: 'The mean period of the low-frequency waves.',
      },
      {
        field: 'hm0',
        symbol: 'Hm0,LFW',
        name: 'Spectral LFW height',
        unit: 'm',
        digits: 3,
        definition: '4√m0 of the band between the floor and the split frequency.',
      },
      {
        field: 'count',
        symbol: 'NLFW',
        name: 'Number of LFW',
        unit: '',
        digits: 0,
        definition: 'The number of whole low-frequency waves in the record.',
      },
    ],
    true,
  ),
  ...section('spectral', 'Spectrum', [
    {
      field: 'hm0',
      symbol: 'Hm0',
      name: 'Spectral wave height',
      unit: 'm',
      digits: 3,
      definition: '4√m0 of the short-wave band, from the whole-record periodogram.',
    },
    {
      field: 'tp',
      symbol: 'Tp',
      name: 'Peak period',
      unit: 's',
      digits: 2,
      definition: 'The period of the highest bin of the Welch spectrum of the short waves.',
    },
    {
      field: 'tm01',
      symbol: 'Tm01',
      name: 'Mean spectral period',
      unit: 's',
      digits: 2,
      definition: 'm0/m1 of the short-wave band.',
    },
    {
      field: 'tm02',
      symbol: 'Tm02',
      name: 'Spectral zero-crossing period',
      unit: 's',
      digits: 2,
      definition: '√(m0/m2) of the short-wave band.',
    },
    {
      field: 'te',
      symbol: 'Te',
      name: 'Energy period',
      unit: 's',
      digits: 2,
      definition: 'm₋₁/m0 of the short-wave band.',
    },
    {
      field: 'nu',
      symbol: 'ν',
      name: 'Spectral narrowness',
      unit: '',
      digits: 3,
      definition: '√(m0·m2/m1² − 1): 0 for a single line.',
    },
    {
      field: 'epsilon',
      symbol: 'ε',
      name: 'Spectral width',
      unit: '',
      digits: 3,
      definition: '√(1 − m2²/(m0·m4)). It grows with the sampling rate, through m4.',
    },
    {
      field: 'qp',
      symbol: 'Qp',
      name: 'Peakedness',
      unit: '',
      digits: 2,
      definition: 'Goda’s 2∫fS²df/m0², from the Welch spectrum.',
    },
  ]),
  ...section('zeroCrossing', 'Zero-crossing waves', [
    {
      field: 'h13',
      symbol: 'H1/3,z',
      name: 'Significant zero-crossing height',
      unit: 'm',
      digits: 3,
      definition: 'The mean height of the highest third of the short waves between zero crossings.',
    },
    ...waveEntries('zero-crossing', ',z'),
  ]),
  ...section('shape', 'Shape', [
    {
      field: 'skewness',
      symbol: 'Sk',
      name: 'Skewness',
      unit: '',
      digits: 3,
      definition: '⟨η³⟩/σ³ of the short waves: positive for sharp crests and flat troughs.',
    },
    {
      field: 'asymmetry',
      symbol: 'As',
      name: 'Asymmetry',
      unit: '',
      digits: 3,
      definition: '⟨Hilbert(η)³⟩/σ³ of the short waves: negative when they pitch forward.',
    },
    {
      field: 'kurtosis',
      symbol: 'Ku',
      name: 'Kurtosis',
      unit: '',
      digits: 2,
      definition: '⟨η⁴⟩/σ⁴ of the short waves: 3 for a Gaussian sea.',
    },
  ]),
  ...section('coupling', 'Group–LFW coupling', [
    {
      field: 'zeroLag',
      symbol: 'r(0)',
      name: 'Group–LFW correlation at zero lag',
      unit: '',
      digits: 2,
      definition: 'The correlation of the group envelope and the LFW: negative for a bound long wave.',
    },
    {
      field: 'minimum',
      symbol: 'rmin',
      name: 'Lowest group–LFW correlation',
      unit: '',
      digits: 2,
      definition:
        'The most negative correlation of the group envelope and the LFW within four group periods.',
    },
    {
      field: 'minimumLag',
      symbol: 'τmin',
      name: 'Lag of the lowest correlation',
      unit: 's',
      digits: 1,
      definition: 'The lag of the most negative correlation: positive when the LFW follow the groups.',
    },
  ]),
  {
    id: 'depth',
    symbol: 'h',
    name: 'Water depth',
    unit: 'm',
    digits: 3,
    definition:
      'The mean depth that a pressure gauge measured or the import gave, or else the water level minus the bed level.',
    group: 'Site',
    value: (row) => row.depth,
  },
  {
    id: 'shortestPeriod',
    symbol: 'Tmin',
    name: 'Shortest period seen',
    unit: 's',
    digits: 2,
    definition:
      'The period of a pressure record’s cut-off. Shorter waves hardly reach the sensor, and are not restored.',
    group: 'Site',
    value: ({ result }) => result?.shortestPeriod ?? null,
  },
];
