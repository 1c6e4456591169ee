/** A gauge's bed level and depth give a water level, which its neighbours and the term must share. */
import { median } from '../numeric/statistics';
import { countOf, formatLength } from '../text/format';

/** Lengths in m. */
export interface GaugeLevel {
  gauge: string;
  bed: number;
  depth: number;
  hm0: number;
  /** Of a sensor that measures the depth. Null where the depth is given. */
  sensorHeight: number | null;
}

export interface TermLevels {
  label: string;
  /** m: the term's own. */
  given: number | null;
  gauges: GaugeLevel[];
}

/** Whose level it is, whose it is held against, and what may be wrong. */
type Words = Record<'subject' | 'others' | 'suspects', string>;

/** A level that is apart from the others, in one term or several. */
export interface Disagreement {
  words: Words;
  /** m above the others, in the median over `terms`. */
  by: number;
  terms: string[];
  /** In how many terms the level could be compared. */
  compared: number;
}

/** Set-up and set-down part two gauges' levels by up to this share of Hm0. */
const SETUP_SHARE = 0.25;
/** A survey and a sensor's height are good to this many m, or in a flume to this share of the depth. */
const SURVEY_ERROR = { metres: 0.2, share: 0.1 };
/** A sensor under less water than this share of Hm0 falls dry, and its mean is no level. */
const WET_SHARE = 0.5;

const OF_GIVEN_LEVEL: Words = {
  subject: 'that is given',
  others: 'the one that the gauges measure',
  suspects: 'the air pressure, and that it shares the datum of the bed levels',
};

export function fallsDry({ depth, hm0, sensorHeight }: GaugeLevel): boolean {
  return sensorHeight !== null && !(depth - sensorHeight > WET_SHARE * hm0);
}

export function disagreementsOf(terms: TermLevels[]): Disagreement[] {
  const bySubject = Map.groupBy(terms.flatMap(missesOf), ({ words }) => words.subject);
  return [...bySubject.values()].flatMap((all) => {
    const apart = all.filter(({ isApart }) => isApart);
    return [...Map.groupBy(apart, ({ by }) => by > 0).values()].map((own) => ({
      words: own[0].words,
      by: median(own.map(({ by }) => by)),
      terms: own.map(({ term }) => term),
      compared: all.length,
    }));
  });
}

export function describeDisagreement(
  { words: { subject, others, suspects }, by, terms, compared }: Disagreement,
  distance = `${formatLength(Math.abs(by))} m`,
): string {
  const some = terms.length === 1 ? terms[0] : `${countOf(terms.length, 'term')}, first in ${terms[0]}`;
  const when = terms.length < compared ? `, in ${some}` : '';
  return `The water level ${subject} lies ${distance} ${by > 0 ? 'above' : 'below'} ${others}${when}. Check ${suspects}.`;
}

function missesOf(term: TermLevels): { term: string; words: Words; by: number; isApart: boolean }[] {
  const { label, given } = term;
  // Whatever enters a derived level is compared. Only a measurement can speak against a given one.
  const gauges = term.gauges.filter((own) => given === null || (own.sensorHeight !== null && !fallsDry(own)));
  const levels = [...gauges.map(({ bed, depth }) => bed + depth), ...(given === null ? [] : [given])];
  if (levels.length < 2) return [];
  const largest = (key: 'hm0' | 'depth'): number => Math.max(...gauges.map((own) => own[key]));
  const allowed =
    SETUP_SHARE * largest('hm0') + Math.min(SURVEY_ERROR.metres, SURVEY_ERROR.share * largest('depth'));
  const middle = median(levels);
  const others = gauges.length === 1 ? 'the one that is given' : 'that of the other gauges';
  const subjects = gauges.map((gauge) => wordsOf(gauge, others));
  if (given !== null && gauges.length > 1) subjects.push(OF_GIVEN_LEVEL);
  return subjects.map((words, place) => {
    // Of two, each is held against the other. Among more, the middle one is not moved by a wrong one.
    const by = levels[place] - (levels.length === 2 ? levels[1 - place] : middle);
    return { term: label, words, by, isApart: Math.abs(by) > allowed };
  });
}

function wordsOf({ gauge, sensorHeight }: GaugeLevel, others: string): Words {
  const [subject, suspects] =
    sensorHeight === null
      ? [`from the depth given for gauge ${gauge}`, 'that depth and its bed level']
      : [`that gauge ${gauge} measures`, 'its bed level, sensor height, air pressure and calibration'];
  return { subject, others, suspects };
}
