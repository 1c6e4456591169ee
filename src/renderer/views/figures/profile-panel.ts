import type { ProfilePanel } from '@core/campaign/figures/definition';
import { type RecordRow, waterLevelOf } from '@core/campaign/rows';
import type { Campaign, Term } from '@core/campaign/types';
import { levelWarnings } from '@core/campaign/water-levels';
import { InputError } from '@core/errors';
import { extent } from '@core/numeric/statistics';
import { formatLength } from '@core/text/format';
import { beachSeries, crossShoreAxis, waterLine } from '../../charts/cross-shore';
import { hasPlacedGauges, levelAxis } from '../../charts/profile-chart';
import type { Series } from '../../charts/spec';
import type { BuiltPanel } from './built-panel';

/** The bed and the gauges, under the highest and lowest water of `terms`. */
export function profilePanel(
  panel: ProfilePanel,
  campaign: Campaign,
  rows: RecordRow[],
  terms: Term[],
): BuiltPanel {
  const { profile } = campaign;
  if (!hasPlacedGauges(campaign)) throw new InputError('No gauge has both a position and a bed level.');
  const byTerm = Map.groupBy(rows, ({ term }) => term);
  const levels = terms.flatMap((term) => waterLevelOf(term, byTerm.get(term) ?? [], profile) ?? []);
  const [lowest, highest] = extent(levels);
  const beach = beachSeries(campaign, levels.length > 0 ? highest : null);
  const low: Series[] =
    profile && lowest < highest
      ? [{ ...waterLine(profile, lowest), label: 'Lowest water level', dash: 'dashed' }]
      : [];
  const gauges: Series = {
    ...beach.at(-1)!,
    pointColors: undefined,
    marker: 'triangle',
    size: 2.5,
    showNames: panel.hasNames,
  };
  const series = [...beach.slice(0, -1).map((each) => ({ ...each, size: 1 })), ...low, gauges];

  const x = crossShoreAxis(campaign);
  const inView = { ...x, min: panel.x.min ?? x.min, max: panel.x.max ?? x.max };
  const water =
    lowest < highest
      ? `from ${formatLength(lowest)} (dashed) to ${formatLength(highest)}`
      : `at ${formatLength(highest)}`;
  return {
    spec: {
      title: 'Bed and gauges',
      caption: levels.length > 0 ? `Water level ${water} m.` : undefined,
      x,
      y: { ...levelAxis(series, inView, levels), label: 'z' },
      series,
    },
    rows: [],
    notes: levelWarnings(
      terms.flatMap((term) => byTerm.get(term) ?? []),
      profile,
    ),
  };
}
