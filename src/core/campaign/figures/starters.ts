/** The common figures, ready to use or to change. */
import { isUsable, type RecordRow } from '../rows';
import type { Campaign, Term } from '../types';
import type { FigureSketch, PanelSketch, QuantityPanel } from './definition';

/** What a new figure or panel starts from. */
export interface Situation {
  campaign: Campaign;
  rows: RecordRow[];
  /** The selected one. */
  term: Term;
}

type Arrangement = Pick<
  QuantityPanel,
  'against' | 'againstGauge' | 'seriesBy' | 'style' | 'terms' | 'hasErrorBars'
>;

/** More terms than this are not overlaid across the shore unless asked for. */
const FEW_TERMS = 5;
/** More than this are drawn against time as a line without marks. */
const MANY_TERMS = 60;
/** mm of the figure's height to a panel of weight 1. */
export const PANEL_HEIGHT = 32;
/** mm */
const [AXIS_HEIGHT, PAGE_WIDTH] = [14, 180];
const [HS, LFW] = ['orbital.h13', 'lfw.hm0'];

/** Gauge names with more letters than this need a higher profile to stand in. */
const SHORT_NAME = 4;

/** `scale` makes it lower under a single panel. */
export function profilePanelFor({ gauges }: Campaign, scale = 1): PanelSketch {
  const weight = gauges.some(({ name }) => name.length > SHORT_NAME) ? 1.25 : 0.75;
  return { kind: 'profile', weight: Number((scale * weight).toFixed(2)) };
}

/** The series and terms that suit an x axis. */
export function arrangementFor(against: string, { campaign: { terms }, term }: Situation): Arrangement {
  const areFew = terms.length <= FEW_TERMS;
  const common = { against, againstGauge: null, terms: null, hasErrorBars: against === 'x' };
  if (against === 'x')
    return { ...common, seriesBy: 'term', style: 'joined', terms: areFew ? null : [term.id] };
  if (against === 'time')
    return { ...common, seriesBy: 'gauge', style: terms.length > MANY_TERMS ? 'line' : 'joined' };
  return { ...common, seriesBy: areFew ? 'term' : 'gauge', style: 'marks' };
}

function stackOf(against: string, ids: string[], situation: Situation): FigureSketch {
  const { profile, gauges } = situation.campaign;
  const hasBed = gauges.some(({ x, bedLevel }) => x !== null && (profile ?? bedLevel) !== null);
  const panels: PanelSketch[] = [
    ...ids.map((id) => ({
      kind: 'quantity' as const,
      quantities: [id],
      ...arrangementFor(against, situation),
    })),
    ...(against === 'x' && hasBed ? [profilePanelFor(situation.campaign, ids.length > 1 ? 1 : 0.7)] : []),
  ];
  return { panels, height: Math.max(75, AXIS_HEIGHT + PANEL_HEIGHT * panels.length - 12) };
}

function againstOffshore(situation: Situation): FigureSketch {
  const measuring = situation.campaign.gauges.filter((gauge) =>
    situation.rows.some((row) => row.gauge === gauge && isUsable(row)),
  );
  const [offshore] = measuring.toSorted((a, b) => (a.x ?? Infinity) - (b.x ?? Infinity) || 0);
  const scatter = {
    against: HS,
    againstGauge: offshore?.id ?? null,
    seriesBy: 'gauge',
    style: 'marks',
  } as const;
  return { panels: [{ kind: 'quantity', quantities: [LFW], ...scatter }], height: 75 };
}

export interface Starter {
  name: string;
  sketch(situation: Situation): FigureSketch;
}

export const STARTERS: Starter[] = [
  {
    name: 'Hs, skewness and asymmetry across the shore',
    sketch: (situation) => stackOf('x', [HS, 'shape.skewness', 'shape.asymmetry'], situation),
  },
  { name: 'LFW height across the shore', sketch: (situation) => stackOf('x', [LFW], situation) },
  { name: 'LFW height against offshore Hs', sketch: againstOffshore },
  {
    name: 'Hs, Tp and LFW height against time',
    sketch: (situation) => ({ ...stackOf('time', [HS, 'spectral.tp', LFW], situation), width: PAGE_WIDTH }),
  },
  { name: 'Hs against depth', sketch: (situation) => stackOf('depth', [HS], situation) },
  { name: 'Empty figure', sketch: () => ({ panels: [], height: 40 }) },
];
