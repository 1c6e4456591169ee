import { type BandChoice, bandsInForce, chooseBands } from '../../record/choose-bands';
import { verdictOverrideOf } from '../../record/measurement/apply-recipe';
import { type AnalysisSettings, DEFAULT_SETTINGS } from '../../record/settings';
import { median } from '../../numeric/statistics';
import { isAvailable } from '../../unavailable';
import type { RecordRow } from '../rows';
import type { Campaign, Term } from '../types';
import { type Analysis, productOf } from './analysis';
import { surfaceInput } from './record-input';

interface Parameters {
  isDeployment: boolean;
  given: Partial<AnalysisSettings>;
  names: string[];
}

/** The gauges of a term that are asked in turn, until one sees a clear sea. */
const CANDIDATES = 3;
/** A deployment has this many dated terms, most of them evenly spaced, over this long (ms). */
const DEPLOYMENT_TERMS = 6;
const DEPLOYMENT_SPAN = 5 * 3_600_000;
const SPACING_TOLERANCE = 0.02;

/** One split, floor and Welch segment for all the gauges of a term, where the user has set no split. */
export const bandsAnalysis: Analysis<Parameters, BandChoice> = {
  name: 'bands',
  activity: 'Choosing bands',
  revision: 2,
  scope: 'term',
  gather(rows, { chosenSettings, settings, terms }) {
    if (chosenSettings.includes('split')) return null;
    const asked = candidatesOf(rows);
    const given = (['floor', 'segmentDuration'] as const).filter((name) => chosenSettings.includes(name));
    return {
      records: asked.map(({ record }) => surfaceInput(record)),
      parameters: {
        isDeployment: isDeployment(terms),
        given: Object.fromEntries(given.map((name) => [name, settings[name]])),
        names: asked.map(({ gauge }) => gauge.name),
      },
    };
  },
  compute: (records, { given, names, isDeployment: isField }) =>
    bandsInForce(given, chooseBands(records, names, isField)),
};

/** Null where the user set the split, and until the choice is made. */
export function bandChoiceOf(row: RecordRow): BandChoice | null {
  const choice = productOf(bandsAnalysis, row);
  return choice && isAvailable(choice) ? choice : null;
}

/** The reason for a chosen split that is not the usual one. */
export function bandRemarksOf(row: RecordRow): string[] {
  const choice = bandChoiceOf(row);
  return choice && choice.split !== DEFAULT_SETTINGS.split ? [choice.why] : [];
}

/** The campaign's settings, with the bands that were chosen for the row's term. */
export function settingsFor(row: RecordRow, { settings, chosenSettings }: Campaign): AnalysisSettings {
  const choice = chosenSettings.includes('split') ? null : bandChoiceOf(row);
  if (!choice) return settings;
  const { split, floor, segmentDuration } = choice;
  return { ...settings, split, floor, segmentDuration };
}

/** Seaward first, or else deepest. Where nothing tells, either end of the list may be the seaward one. */
function candidatesOf(all: RecordRow[]): RecordRow[] {
  const rows = all.filter(({ record }) => verdictOverrideOf(record.recipe) !== 'rejected');
  for (const placeOf of [({ gauge }: RecordRow) => gauge.x, ({ depth }: RecordRow) => depth && -depth]) {
    const placed = rows.filter((row) => placeOf(row) !== null).sort((a, b) => placeOf(a)! - placeOf(b)!);
    if (placed.length > rows.length / 2) return placed.slice(0, CANDIDATES);
  }
  return [...new Set([0, rows.length - 1, rows.length >> 1].flatMap((index) => rows[index] ?? []))];
}

const deployments = new WeakMap<Term[], boolean>();

/** A logger in the field takes its bursts by the clock. Runs in a flume come when they are ready. */
function isDeployment(terms: Term[]): boolean {
  if (!deployments.has(terms)) {
    const starts = terms.flatMap(({ start }) => start ?? []).sort((a, b) => a - b);
    const spacings = starts.slice(1).map((start, i) => start - starts[i]);
    const usual = median(spacings);
    const even = spacings.filter((spacing) => Math.abs(spacing - usual) <= SPACING_TOLERANCE * usual);
    const isLong = starts.length >= DEPLOYMENT_TERMS && starts.at(-1)! - starts[0] >= DEPLOYMENT_SPAN;
    deployments.set(terms, isLong && even.length > spacings.length / 2);
  }
  return deployments.get(terms)!;
}
