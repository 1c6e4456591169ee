import { mean } from '../numeric/statistics';
import { type LfwObservation, MIN_LFW_TERMS } from '../beach/lfw-relation';
import { countOf } from '../text/format';
import { offshoreGauge, rowsByTerm, whyNoStations } from './stations';
import { isUsable, type RecordRow } from './rows';
import { mergeRemarks } from './term-remarks';
import type { Campaign, Gauge, Term } from './types';
import { surfZoneOf, zoneAt } from './zones';

/** One line of Veltcheva & Nakamura's (2000) Table 1. Heights in m and periods in s. */
export interface TermSummary {
  term: Term;
  /** At the offshore gauge. */
  hs: number | null;
  period: number | null;
  groupHeight: number | null;
  groupPeriod: number | null;
  /** The mean over the usable records in the surf zone. */
  lfwHeight: number | null;
  /** Why the term cannot enter the LFW fit, or null. */
  reason: string | null;
}

export function termSummaries(campaign: Campaign, rows: RecordRow[]): TermSummary[] {
  const offshore = offshoreGauge(rows);
  return rowsByTerm(rows).map(([term, termRows]) => summarize(campaign, term, termRows, offshore));
}

function summarize(
  campaign: Campaign,
  term: Term,
  termRows: RecordRow[],
  offshore: Gauge | null,
): TermSummary {
  const zone = surfZoneOf(campaign, termRows);
  const isInside = ({ x }: Gauge): boolean => (zoneAt(zone, x) ?? 'outside') !== 'outside';
  const usable = termRows.filter(isUsable);
  const { orbital, groups } = usable.find(({ gauge }) => gauge.id === offshore?.id)?.result ?? {};
  const heights = usable.flatMap(({ gauge, result }) =>
    isInside(gauge) && result.lfw ? [result.lfw.hMean] : [],
  );
  const fault = (): string | null => {
    if (!offshore) return whyNoStations(termRows);
    if (!groups) return `The offshore gauge, ${offshore.name}, has no usable wave groups.`;
    if (isInside(offshore)) return `The offshore gauge, ${offshore.name}, is inside the surf zone.`;
    return heights.length === 0 ? 'No usable record with LFW lies in the surf zone.' : null;
  };
  return {
    term,
    hs: orbital?.h13 ?? null,
    period: orbital?.tMean ?? null,
    groupHeight: groups?.hMean ?? null,
    groupPeriod: groups?.tMean ?? null,
    lfwHeight: heights.length > 0 ? mean(heights) : null,
    reason: fault(),
  };
}

/** The terms that can enter the LFW fit, and what to tell the user about the rest. */
export function lfwTerms<Summary extends TermSummary>(
  summaries: Summary[],
): { terms: (Summary & LfwObservation)[]; remarks: string[] } {
  const terms = summaries.filter((summary): summary is Summary & LfwObservation => summary.reason === null);
  const remarks = mergeRemarks(summaries.map(({ term, reason }) => [term.label, reason ? [reason] : []]));
  if (terms.length < MIN_LFW_TERMS) {
    remarks.unshift(
      `Too few terms for the campaign's own fit: it has ${countOf(terms.length, 'usable term')} and needs ${MIN_LFW_TERMS}. Only the Hazaki relation is offered.`,
    );
  }
  return { terms, remarks };
}
