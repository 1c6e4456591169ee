/** Groups cross from one gauge to the next in ∫dx/cg. Where their envelopes show another lag, a clock or a position is wrong. */
import type { GaugeSeries } from './align';
import { type Comparison, correlate } from './correlate';
import { type ArraySite, groupsOf, timesToGauges } from './site';

/** Two neighbours, by their places in the array. Lags are in s, and positive where the shoreward gauge is later. */
export interface ClockPair {
  from: number;
  to: number;
  expectedLag: number;
  /** Null, like the correlation, where the records share too little time. */
  measuredLag: number | null;
  correlation: number | null;
  /** The measured lag may differ from the expected one by this much. */
  tolerance: number;
  /** The correlation is high enough to mean something. A low one proves nothing either way. */
  isConclusive: boolean;
  suspect: boolean;
}

/** A gauge whose clock cannot be trusted against the others. */
export interface ClockDoubt {
  gauge: number;
  /** s to add to its clock, to agree with that of `reference`. It is 0 for the reference itself. */
  correction: number;
  reference: number;
}

/** A correlation counts from this value, and from this many standard errors. */
const MIN_CORRELATION = 0.4;
const MIN_STANDARD_ERRORS = 4;
/** The tolerance is the larger of these shares of the travel time and of a wave period: oblique waves and currents take that much. */
const TOLERANCE = 0.25;
/** A weak peak is a vague one: the tolerance grows by this many wave periods as the correlation falls from 1 to 0. */
const VAGUENESS = 0.5;
/** Lags are searched this many wave periods each way, and at least this many s. */
const REACH = { periods: 60, seconds: 120 };
/** Without a conclusive peak, the best within this many periods of the expected lag is given. */
const NEAR_PERIODS = 6;
/** Groups that repeat give several peaks. Of those within this share of the highest, the nearest to the expected lag counts. */
const RIVAL_SHARE = 0.9;

export function checkClocks(site: ArraySite, series: GaugeSeries[]): ClockPair[] {
  const period = site.energyPeriod;
  const times = timesToGauges(site, groupsOf(period));
  return series.slice(1).map((_, from) => {
    const to = from + 1;
    const expectedLag = times[to] - times[from];
    const reach = expectedLag + Math.max(REACH.periods * period, REACH.seconds);
    const comparison = correlate(series[from].groups, series[to].groups, reach);
    const peak = comparison && bestPeak(comparison, expectedLag, period);
    const vagueness = VAGUENESS * period * (1 - (peak?.correlation ?? 0));
    const tolerance = TOLERANCE * Math.max(expectedLag, period) + vagueness;
    const pair = { from, to, expectedLag, tolerance };
    if (!peak) return { ...pair, measuredLag: null, correlation: null, isConclusive: false, suspect: false };
    // Broken waves follow the depth, which the long waves change almost at once, and reflected ones run the other way.
    const mayBeInstant = site.gauges[to].isInSurf || expectedLag < period / 2;
    const earliest = (mayBeInstant ? 0 : expectedLag) - tolerance;
    const isOff = peak.measuredLag < earliest || peak.measuredLag > expectedLag + tolerance;
    return { ...pair, ...peak, suspect: peak.isConclusive && isOff };
  });
}

interface Peak {
  measuredLag: number;
  correlation: number;
}

function bestPeak(
  comparison: Comparison,
  expected: number,
  period: number,
): (Peak & { isConclusive: boolean }) | null {
  const peaks = peaksOf(comparison).sort((a, b) => b.correlation - a.correlation);
  const miss = ({ measuredLag }: Peak): number => Math.abs(measuredLag - expected);
  const least = Math.max(MIN_CORRELATION, MIN_STANDARD_ERRORS / Math.sqrt(comparison.independentValues));
  if (peaks[0]?.correlation >= least) {
    const rivals = peaks.filter(({ correlation }) => correlation >= RIVAL_SHARE * peaks[0].correlation);
    return { ...rivals.sort((a, b) => miss(a) - miss(b))[0], isConclusive: true };
  }
  const near = peaks.find((peak) => miss(peak) <= NEAR_PERIODS * period);
  return near ? { ...near, isConclusive: false } : null;
}

/** Each at the vertex of the parabola through it and its neighbours. */
function peaksOf({ lags, correlations }: Comparison): Peak[] {
  return correlations.flatMap((value, i) => {
    const [rise, fall] = [value - correlations[i - 1], value - correlations[i + 1]];
    if (!(rise > 0 && fall >= 0)) return [];
    const shift = (rise - fall) / (2 * (rise + fall));
    return {
      measuredLag: lags[i] + shift * (lags[i + 1] - lags[i]),
      correlation: Math.min(1, value + (shift * (rise - fall)) / 4),
    };
  });
}

/**
 * Along each chain of conclusive pairs, the gauges fall into sets that share a clock. The largest set is trusted. Where
 * two are equally large all are doubted, and the corrections follow the seaward one.
 */
export function doubtsFrom(pairs: ClockPair[]): ClockDoubt[] {
  const chains: ClockPair[][] = [[]];
  for (const pair of pairs) {
    if (pair.isConclusive) chains.at(-1)!.push(pair);
    else chains.push([]);
  }
  return chains.filter((chain) => chain.some(({ suspect }) => suspect)).flatMap(doubtsAlong);
}

function doubtsAlong(chain: ClockPair[]): ClockDoubt[] {
  const clocks = [{ lateness: 0, gauges: [chain[0].from] }];
  let clock = clocks[0];
  for (const { to, suspect, measuredLag, expectedLag, tolerance } of chain) {
    if (suspect) {
      const lateness = clock.lateness + measuredLag! - expectedLag;
      const same = clocks.find((other) => Math.abs(other.lateness - lateness) <= tolerance);
      clock = same ?? { lateness, gauges: [] };
      if (!same) clocks.push(clock);
    }
    clock.gauges.push(to);
  }
  const [best, ...others] = clocks.sort((a, b) => b.gauges.length - a.gauges.length);
  const doubted = best.gauges.length > others[0].gauges.length ? others : clocks;
  return doubted
    .flatMap(({ lateness, gauges }) =>
      gauges.map((gauge) => ({ gauge, correction: best.lateness - lateness, reference: best.gauges[0] })),
    )
    .sort((a, b) => a.gauge - b.gauge);
}
