import type { IncomingRecord } from '@core/campaign/types';
import { InputError } from '@core/errors';
import type { ReadHooks } from '../../formats/readers/table';
import { type AirPressureSeries, readAirPressure } from './air-pressure';
import { cutByCount, placeRows, StreamReader } from './cutting';
import { recordsOf } from './records';
import { isDated, type SourcePlan } from './source-plan';
import { joinStreams, planOf, type Stream, streamsOf } from './streams';
import { TermNamer } from './terms';
import { BURST_GAP, findBursts, planWindows, requireTermCount } from './windows';

/** The share of a timed file's progress that goes to reading its times. */
const SURVEY_SHARE = 0.2;

/** The records of all the files, a term at a time. A file with times is read twice, first for those alone. */
export async function* readSources(plans: SourcePlan[], hooks: ReadHooks): AsyncIterable<IncomingRecord> {
  const progress = new SharedProgress(plans, hooks);
  const air = await readAirFiles(plans, hooks);
  const streams = new Map<SourcePlan, Stream[]>();
  for (const plan of plans.filter(isTimed)) {
    streams.set(plan, await streamsOf(plan, progress.hooksFor(plan, 0, SURVEY_SHARE)));
  }
  // Dated files are aligned with those that have the same label, or none.
  const trusted = [...streams.values()].flat().filter((stream) => stream.isTrusted);
  const labelled = Map.groupBy(trusted, (stream) => planOf(stream).source.term);
  const groups = new Map([...labelled].map(([label, group]) => [label, joinStreams(group, hooks.warn)]));
  const namer = new TermNamer();

  async function* cutTogether(together: Stream[], isWhole: boolean): AsyncIterable<IncomingRecord> {
    const termLength = termLengthOf(together);
    const bursts = together.map(({ pieces }) => findBursts(pieces));
    const windows = planWindows(bursts, termLength);
    if (!termLength && together.length === 1 && windows.length > 1) {
      hooks.warn(
        `${planOf(together[0]).table.name}: pauses of ${BURST_GAP} s or more split the series into ${windows.length} terms.`,
      );
    }
    requireTermCount(windows.length);
    const placements = together.map((stream) => placeRows(stream, windows));
    together.forEach((stream, index) => warnOfTrimming(stream, placements[index].flat(), hooks));
    const readers = together.map(
      ({ rate }) => new StreamReader(rate, (plan) => progress.hooksFor(plan, SURVEY_SHARE, 1)),
    );
    try {
      for (const [term, { start }] of windows.entries()) {
        for (const [index, reader] of readers.entries()) {
          if (placements[index][term].length === 0) continue;
          const cut = await reader.read(placements[index][term]);
          const date = isDated(cut.plan) ? start : null;
          const label = namer.next(cut.plan, date, isWhole && windows.length === 1);
          yield* recordsOf(cut, label, air.get(cut.plan), hooks.warn);
        }
      }
    } finally {
      await Promise.all(readers.map((reader) => reader.close()));
    }
  }

  for (const plan of plans) {
    const own = streams.get(plan);
    if (!own) {
      for await (const cut of cutByCount(plan, progress.hooksFor(plan, 0, 1))) {
        yield* recordsOf(cut, namer.next(plan, null, !plan.source.burst), undefined, hooks.warn);
      }
      continue;
    }
    const group = own[0].isTrusted && groups.get(plan.source.term);
    if (group) {
      groups.delete(plan.source.term);
      yield* cutTogether(group, true);
    }
    for (const stream of own.filter(({ isTrusted }) => !isTrusted))
      yield* cutTogether([stream], own.length === 1);
  }
  namer.checkLists();
  hooks.progress(1);
}

const isTimed = ({ timing, source }: SourcePlan): boolean => timing !== null || source.start !== undefined;

function termLengthOf(streams: Stream[]): number | undefined {
  const lengths = new Set(
    streams.flatMap(({ pieces }) => pieces.flatMap(({ plan }) => plan.source.burst ?? [])),
  );
  if (lengths.size <= 1) return [...lengths][0];
  throw new InputError(
    `Files with dates share their terms, so they need one term length, not ${[...lengths].join(' and ')} s.`,
  );
}

function warnOfTrimming(stream: Stream, placed: { rows: number }[], hooks: ReadHooks): void {
  const count = (parts: { rows: number }[]): number => parts.reduce((total, { rows }) => total + rows, 0);
  const seconds = (count(stream.pieces) - count(placed)) / stream.rate;
  if (seconds >= 1) {
    hooks.warn(
      `${planOf(stream).table.name}: ${Math.round(seconds)} s lie outside the common terms and are left out.`,
    );
  }
}

async function readAirFiles(
  plans: SourcePlan[],
  hooks: ReadHooks,
): Promise<Map<SourcePlan, AirPressureSeries>> {
  const byChoice = new Map<string, AirPressureSeries>();
  const byPlan = new Map<SourcePlan, AirPressureSeries>();
  for (const plan of plans) {
    const { airPressure, timeZone, dateOrder } = plan.source;
    if (typeof airPressure !== 'object' || !airPressure.file) continue;
    if (!isDated(plan)) {
      throw new InputError(
        `${plan.table.name} has no dates to match with the air pressure. Give its start time.`,
      );
    }
    const options = { dateOrder, ...airPressure };
    const key = JSON.stringify([options, timeZone]);
    if (!byChoice.has(key))
      byChoice.set(key, await readAirPressure(airPressure.file, options, timeZone, hooks.warn));
    byPlan.set(plan, byChoice.get(key)!);
  }
  return byPlan;
}

/** Progress over several files, each with an equal share. */
class SharedProgress {
  private readonly done: Map<SourcePlan, number>;
  private readonly hooks: ReadHooks;
  private total = 0;

  constructor(plans: SourcePlan[], hooks: ReadHooks) {
    this.done = new Map(plans.map((plan) => [plan, 0]));
    this.hooks = hooks;
  }

  hooksFor(plan: SourcePlan, from: number, to: number): ReadHooks {
    const progress = (fraction: number): void => {
      const gain = Math.max(0, from + (to - from) * fraction - this.done.get(plan)!);
      this.done.set(plan, this.done.get(plan)! + gain);
      this.total += gain;
      this.hooks.progress(Math.min(1, this.total / this.done.size));
    };
    return { ...this.hooks, progress };
  }
}
