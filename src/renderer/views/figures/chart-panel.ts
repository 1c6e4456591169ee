/** A view's own chart as a panel. It keeps the gauge, the term and the choices that it was added with. */
import type { ChartPanel, PanelSketch } from '@core/campaign/figures/definition';
import { isUsable } from '@core/campaign/rows';
import { InputError } from '@core/errors';
import type { ChartSpec } from '../../charts/spec';
import { project } from '../../state/project.svelte';
import { viewState, withChoices } from '../../state/remembered.svelte';
import { selection } from '../../state/selection.svelte';
import type { ReportFigure } from '../view-entry';
import type { BuiltPanel } from './built-panel';

/** px of a chart that counts as a panel of weight 1. */
const USUAL_HEIGHT = 200;

const axesOf = ({ x, y }: ChartSpec): string => `${y.label} against ${x.label}`;

/** A panel for each chart of the offer, as it is now. */
export async function chartPanelsOf(offer: ReportFigure): Promise<PanelSketch[]> {
  const now = JSON.stringify({ ...viewState.values, gauge: selection.gauge?.id, term: selection.term?.id });
  // Only what the charts ask for is kept, so that a chart of all terms survives the loss of the selected one.
  const choices: ChartPanel['choices'] = {};
  const watched = new Proxy(JSON.parse(now), {
    get: (values, key: string) => (Object.hasOwn(values, key) ? (choices[key] = values[key]) : undefined),
  });
  const charts = await withChoices(watched, () => offer.build());
  if (charts.length === 0) throw new InputError(`“${offer.label}” has nothing to show.`);
  const weight = Number(((offer.height ?? 1.4 * USUAL_HEIGHT) / USUAL_HEIGHT).toFixed(1));
  return charts.map((chart) => {
    const axes = axesOf(chart);
    const alike = charts.filter((other) => axesOf(other) === axes);
    const place = { axes, name: chart.title, index: alike.indexOf(chart), count: alike.length };
    return { kind: 'chart', offer: offer.id, ...place, choices, weight };
  });
}

/** `started` holds the charts that other panels of the figure have asked for. */
export async function chartPanel(
  { offer: id, axes, name, index, count, choices, title }: ChartPanel,
  offers: ReportFigure[],
  started: Map<string, ReturnType<ReportFigure['build']>>,
): Promise<BuiltPanel> {
  const { campaign, rows, isSynthetic, isOutdated } = project;
  const offer = offers.find((each) => each.id === id);
  if (!offer) throw new InputError(`This version of Surfbeat has no chart “${id}”.`);
  // The selection would fall back to the first gauge or term.
  for (const [kind, list] of [
    ['gauge', campaign.gauges],
    ['term', campaign.terms],
  ] as const) {
    if (kind in choices && !list.some((each) => each.id === choices[kind]))
      throw new InputError(`The ${kind} of “${offer.label}” has been deleted.`);
  }
  const key = JSON.stringify([id, choices]);
  if (!started.has(key))
    started.set(
      key,
      withChoices(choices, () => offer.build()),
    );
  const alike = (await started.get(key)!).filter((chart) => axesOf(chart) === axes);
  // A title changes with a renamed gauge or term, and a place with a deleted one.
  const named = alike.filter((chart) => chart.title === name);
  const spec = named.length === 1 ? named[0] : alike.length === count ? alike[index] : undefined;
  if (!spec) throw new InputError(`“${offer.label}” no longer has the chart “${name}”.`);
  const followsCampaign = spec.synthetic === undefined;
  const isOwn = (kind: 'gauge' | 'term', id: number): boolean => !(kind in choices) || choices[kind] === id;
  const own = followsCampaign
    ? rows.filter(({ gauge, term }) => isOwn('gauge', gauge.id) && isOwn('term', term.id))
    : [];
  const isOneRecord = own.length === 1 && 'gauge' in choices;
  if (isOneRecord && own[0].verdict === 'rejected')
    throw new InputError(`The record of “${spec.title}” is rejected.`);
  return {
    spec: {
      ...spec,
      // Charts with the same axes, such as each gauge's, need their titles to be told apart.
      heading:
        isOneRecord && own[0].verdict === 'suspect'
          ? 'Suspect record'
          : count > 1 && !title
            ? spec.title
            : undefined,
      synthetic: spec.synthetic ?? isSynthetic,
      stale: followsCampaign && isOutdated,
    },
    rows: own.filter(isUsable),
    notes: [],
  };
}
