import { type FigureDefinition, type Panel, readDefinition } from '@core/campaign/figures/definition';
import { mixedBandsNote } from '@core/campaign/mixed-bands';
import type { SavedFigure } from '@core/campaign/types';
import { messageOf } from '@core/errors';
import { type Sheet, sharingAxes } from '../../charts/paper/sheet';
import type { ChartSpec } from '../../charts/spec';
import { project } from '../../state/project.svelte';
import type { ReportFigure } from '../view-entry';
import { arranged, lettersOf } from './arrange';
import type { BuiltPanel } from './built-panel';
import { chartPanel } from './chart-panel';
import { profilePanel } from './profile-panel';
import { quantityPanel } from './quantity-panel';

export interface BuiltFigure {
  id: number;
  /** It has no panels when none can be drawn. */
  sheet: Sheet;
  /** Made from the panels. */
  caption: string;
  /** Why a panel is left out. */
  omissions: string[];
  mixedBands: string | null;
  notes: string[];
  /** For each panel of the definition that is drawn: its chart, and the panels that share its x axis. */
  drawn: Map<number, { spec: ChartSpec; neighbours: number[] }>;
}

/** From the results as they are now. `offers` are the charts of all views. */
export async function buildFigure(
  { id, name, definition: stored }: SavedFigure,
  offers: ReportFigure[],
): Promise<BuiltFigure> {
  const definition = readDefinition(stored);
  const outcomes = await buildPanels(definition, offers);
  const omissions = outcomes.flatMap((outcome, i) =>
    outcome.status === 'rejected' ? `Panel ${i + 1} is left out. ${messageOf(outcome.reason)}` : [],
  );
  const built = outcomes.flatMap((outcome, index) =>
    outcome.status === 'fulfilled' ? { ...outcome.value, index, panel: definition.panels[index] } : [],
  );
  const letters = lettersOf(
    built.map(({ panel }) => panel),
    definition.hasLetters,
  );
  const specs = arranged(built, letters);
  const mixedBands = mixedBandsNote(built.flatMap(({ rows }) => rows));
  // Its advice is for the user, and not for the figure's reader.
  const warnings = mixedBands ? [mixedBands.replace(/ Set a split.*/, '')] : [];
  const groups = sharingAxes(built.map(({ spec }) => spec)).map((group) => group.map((i) => built[i].index));

  const hasSuspects = specs.some(({ series }) => series.some(({ suspect }) => suspect?.includes(true)));
  const caption = [
    ...specs.map(({ title, caption }, i) => `${letters[i]} ${title}. ${caption ?? ''}`.trim()),
    ...(hasSuspects ? ['Open marks are suspect records.'] : []),
    ...warnings,
  ];
  return {
    id,
    sheet: {
      ...definition,
      title: name,
      warnings,
      panels: specs.map((spec, i) => ({ spec, weight: built[i].panel.weight })),
    },
    caption: caption.join(' '),
    omissions,
    mixedBands,
    notes: [...new Set(built.flatMap(({ notes }) => notes))],
    drawn: new Map(
      built.map(({ index }, i) => [
        index,
        { spec: specs[i], neighbours: groups.find((group) => group.includes(index))! },
      ]),
    ),
  };
}

/** Each starts before the first await, so that the caller follows whatever it reads. */
function buildPanels(
  { panels }: FigureDefinition,
  offers: ReportFigure[],
): Promise<PromiseSettledResult<BuiltPanel>[]> {
  const { campaign, rows, isOutdated } = project;
  const termIds = panels.map(termIdsOf).filter((ids) => ids !== undefined);
  const terms = campaign.terms.filter(
    ({ id }) => termIds.length === 0 || termIds.some((ids) => ids?.includes(id) ?? true),
  );
  const started = new Map();
  return Promise.allSettled(
    panels.map(async (panel) => {
      if (panel.kind === 'chart') return chartPanel(panel, offers, started);
      if (panel.kind === 'profile') {
        const built = profilePanel(panel, campaign, rows, terms);
        return { ...built, spec: { ...built.spec, synthetic: project.isSynthetic } };
      }
      const built = quantityPanel(panel, campaign, rows);
      const synthetic = built.rows.some(({ record }) => record.synthetic);
      return { ...built, spec: { ...built.spec, synthetic, stale: isOutdated } };
    }),
  );
}

/** Null is all of them, and undefined is no say. */
function termIdsOf(panel: Panel): unknown[] | null | undefined {
  if (panel.kind === 'quantity') return panel.terms;
  return panel.kind === 'chart' && 'term' in panel.choices ? [panel.choices.term] : undefined;
}
