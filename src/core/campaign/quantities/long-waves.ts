import { reflectionOf, separationOf } from '../analyses/array';
import { budgetPart } from '../analyses/lfw-budget';
import { longWavePart } from '../analyses/long-waves';
import { quantitiesOf, type Quantity } from './quantity';

const DIRECTED = 'Incoming and outgoing LFW';
const FORCED = 'Bound LFW';

export const LONG_WAVE_QUANTITIES: Quantity[] = [
  ...quantitiesOf('longWaves.separation', DIRECTED, separationOf, [
    {
      field: 'hm0In',
      symbol: 'Hm0,in',
      name: 'Incoming LFW height',
      unit: 'm',
      digits: 4,
      definition:
        '4σ of the LFW that travel shoreward: from the velocity (Guza et al. 1984), or else from neighbouring gauges (Battjes et al. 2004).',
    },
    {
      field: 'hm0Out',
      symbol: 'Hm0,out',
      name: 'Outgoing LFW height',
      unit: 'm',
      digits: 4,
      definition: '4σ of the LFW that travel seaward.',
    },
    {
      field: 'energyReflection',
      symbol: 'R²',
      name: 'LFW energy reflection',
      unit: '',
      digits: 2,
      definition: 'The outgoing variance over the incoming.',
    },
    {
      field: 'fluxIn',
      symbol: 'Fin',
      name: 'Incoming LFW energy flux',
      unit: 'W/m',
      digits: 3,
      definition: 'ρg·√(gh) times the incoming variance.',
    },
    {
      field: 'fluxOut',
      symbol: 'Fout',
      name: 'Outgoing LFW energy flux',
      unit: 'W/m',
      digits: 3,
      definition: 'ρg·√(gh) times the outgoing variance.',
    },
    {
      field: 'periodIn',
      symbol: 'Tin',
      name: 'Incoming LFW period',
      unit: 's',
      digits: 1,
      definition: 'Tm01 of the incoming LFW.',
    },
    {
      field: 'resolvedShare',
      symbol: 'Resolved',
      name: 'Resolved share of the LFW',
      unit: '',
      digits: 2,
      definition:
        "The share of the LFW variance at frequencies where the gauges' spacing tells incoming from outgoing. 1 with a velocity.",
    },
    {
      field: 'alongshoreRatio',
      symbol: 'v²/u²',
      name: 'Alongshore LFW motion',
      unit: '',
      digits: 2,
      definition: 'var v / var u in the LFW band. Waves that travel along the shore push R² towards 1.',
    },
  ]),
  ...quantitiesOf('longWaves.bound', FORCED, (row) => longWavePart(row, 'bound'), [
    {
      field: 'hm0',
      symbol: 'Hm0,b',
      name: 'Bound wave height',
      unit: 'm',
      digits: 4,
      definition:
        '4σ of the long wave that second-order theory binds to the groups, for long crests on a flat bed (Hasselmann 1962). Too high in shallow water and in a spread sea.',
    },
    {
      field: 'correlation',
      symbol: 'rb',
      name: 'Bound wave correlation',
      unit: '',
      digits: 2,
      definition: 'Of the bound wave of theory with the measured LFW.',
    },
  ]),
  ...quantitiesOf('longWaves.forcing', FORCED, (row) => longWavePart(row, 'forcing'), [
    {
      field: 'boundShare',
      symbol: 'b²',
      name: 'Bound share of the LFW',
      unit: '',
      digits: 2,
      definition:
        'The share of the LFW variance that is locked to the groups: the squared bicoherence of all triads of two short waves and an LFW (Herbers et al. 1994).',
    },
    {
      field: 'biphase',
      symbol: 'φ',
      name: 'Biphase of groups and LFW',
      unit: '°',
      digits: 0,
      definition: 'Of those triads. It is 180° for a bound wave, and falls as the LFW lag behind the groups.',
    },
    {
      field: 'transfer',
      symbol: 'Snl',
      name: 'Energy transfer to the LFW',
      unit: 'W/m²',
      digits: 3,
      definition:
        'What the LFW gain from the short waves, by Boussinesq theory (Herbers et al. 2000). Given in shallow water alone.',
    },
  ]),
  ...quantitiesOf('longWaves.growth', DIRECTED, (row) => budgetPart(row, 'growth'), [
    {
      field: 'exponent',
      symbol: 'α',
      name: 'Growth exponent of the incoming LFW',
      unit: '',
      digits: 2,
      definition:
        "Hm0,in ∝ h^α over the term's gauges outside the surf zone: −1/4 for a free wave, and −5/2 for a bound one.",
    },
    {
      field: 'normalisedSlope',
      symbol: 'β',
      name: 'Normalised bed slope, shoaling',
      unit: '',
      digits: 3,
      definition: '(slope/ω)·√(g/h) over those gauges (Battjes et al. 2004).',
    },
  ]),
  ...quantitiesOf('longWaves.shore', DIRECTED, (row) => budgetPart(row, 'shore'), [
    {
      field: 'coefficient',
      symbol: 'Rshore',
      name: 'LFW reflection at the shore',
      unit: '',
      digits: 2,
      definition: "Hm0,out/Hm0,in at the term's innermost gauge that has both.",
    },
    {
      field: 'normalisedSlope',
      symbol: 'βH',
      name: 'Normalised bed slope, shore',
      unit: '',
      digits: 2,
      definition:
        '(slope/ω)·√(g/H) from that gauge to the shoreline, with H the incoming Hrms (van Dongeren et al. 2007).',
    },
  ]),
  ...quantitiesOf('longWaves.reflection', 'Reflection of short waves', reflectionOf, [
    {
      field: 'hm0In',
      symbol: 'Hm0,i',
      name: 'Incident wave height',
      unit: 'm',
      digits: 4,
      definition:
        'Of the short waves, at the first of two or more gauges that stand close together (Zelt and Skjelbreia 1992).',
    },
    {
      field: 'hm0Out',
      symbol: 'Hm0,r',
      name: 'Reflected wave height',
      unit: 'm',
      digits: 4,
      definition: 'Of the short waves, at the same gauge.',
    },
    {
      field: 'coefficient',
      symbol: 'Kr',
      name: 'Reflection coefficient',
      unit: '',
      digits: 3,
      definition: 'Hm0,r/Hm0,i.',
    },
  ]),
];
