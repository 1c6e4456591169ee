import type { Arrival } from '@core/campaign/types';
import { InputError } from '@core/errors';
import type { Measurement } from '@core/record/measurement/measurement';
import type { ReadHooks } from '../../formats/readers/table';
import { AIR, readAirPressure } from './air-pressure';
import { cutByCount, placeRows, TermReader } from './cutting';
import { readSeriesFiles } from './dated-series';
import { withoutDeadGauges } from './dead-gauges';
import { isDated, type SourcePlan } from './plan';
import { SharedProgress } from './progress';
import { recordsOf } from './records';
import { endOf, joinStreams, planOf, startOf, type Stream, streamsOf } from './streams';
import { BURST_GAP, findBursts, planTerms, requireTermCount } from './term-spans';
import { hasSurface, sharesGauge, TermNamer } from './terms';
import { readTide, TIDE } from './tide';

type Records = AsyncIterable<Arrival & Measurement>;

/** The share of a timed file's progress that goes to reading its times. */
const SURVEY_SHARE = 0.2;
const WHOLE_FILE = [{ firstRow: 0, rows: Infinity }];

/** The records of all the files, a term at a time. A file with times is read twice, first for those alone. */
export function readSources(plans: SourcePlan[], hooks: ReadHooks): Records {
  return withoutDeadGauges(cutSources(plans, hooks), hooks.warn);
}

async function* cutSources(plans: SourcePlan[], hooks: ReadHooks): Records {
  const progress = new SharedProgress(plans, hooks);
  const air = await readSeriesFiles(plans, AIR, (choice) => readAirPressure(choice, hooks.warn));
  const tides = await readSeriesFiles(plans, TIDE, (choice) => readTide(choice, hooks.warn));
  const streams = new Map<SourcePlan, Stream[]>();
  for (const plan of plans.filter(isTimed)) {
    streams.set(plan, await streamsOf(plan, progress.hooksFor(plan, 0, SURVEY_SHARE)));
  }
  const groups = await groupStreams([...streams.values()].flat(), hooks);
  const namer = new TermNamer();
  const newReader = (): TermReader => new TermReader((plan) => progress.hooksFor(plan, SURVEY_SHARE, 1));
  const nameTerm = (plan: SourcePlan, start: number | null, isOnly: boolean): Arrival['term'] =>
    hasSurface(plan) ? namer.next(plan, start, isOnly) : namer.nextBeside(plan, start, isOnly);

  async function* cutTogether(together: Stream[], readers: TermReader[], isWhole: boolean): Records {
    const termLength = termLengthOf(together);
    // A current meter that starts late must not split the terms of its gauge.
    const gauges = together.filter((stream) => hasSurface(planOf(stream)));
    const leading = gauges.length > 0 ? gauges : together;
    const spans = planTerms(
      leading.map(({ stretches }) => findBursts(stretches)),
      termLength,
    );
    if (!termLength && leading.length === 1 && spans.length > 1 && !leading[0].stretches[0].isBurst) {
      hooks.warn(
        `${planOf(leading[0]).name}: pauses of ${BURST_GAP} s or more split the series into ${spans.length} terms.`,
      );
    }
    requireTermCount(spans.length);
    const lastEnd = Math.max(...leading.map(endOf));
    const placed = together.map((stream) => placeRows(stream, spans));
    together.forEach((stream, index) => warnOfTrimming(stream, placed[index].flat(), hooks));
    for (const [place, { start, end }] of spans.entries()) {
      let shared: Arrival['term'] | undefined;
      for (const [index, stream] of together.entries()) {
        if (placed[index][place].length === 0) continue;
        const samples = await readers[index].read(placed[index][place], stream.rate);
        const { plan } = samples;
        if (!leading.includes(stream) && !shared) continue;
        const term = leading.includes(stream)
          ? nameTerm(plan, isDated(plan) ? start : null, isWhole && spans.length === 1)
          : namer.join(plan, shared!);
        shared ??= term;
        term.waterLevel ??= tides.get(plan)?.({ start, end: Math.min(end, lastEnd) }) ?? null;
        yield* recordsOf(samples, term, air.get(plan), hooks.warn);
      }
    }
  }

  async function* cutAlone(plan: SourcePlan): Records {
    const bursts =
      plan.timing === 'bursts' ? await plan.stretches(progress.hooksFor(plan, 0, SURVEY_SHARE)) : WHOLE_FILE;
    const isOnly = !plan.source.burst && bursts.length === 1;
    for await (const samples of cutByCount(plan, bursts, progress.hooksFor(plan, 0, 1))) {
      yield* recordsOf(samples, nameTerm(plan, null, isOnly), undefined, hooks.warn);
    }
  }

  for (const plan of [...plans.filter(hasSurface), ...plans.filter((other) => !hasSurface(other))]) {
    const own = streams.get(plan);
    if (!own) {
      yield* cutAlone(plan);
      continue;
    }
    const place = groups.findIndex((group) => group.plans.has(plan));
    const [group] = place < 0 ? [] : groups.splice(place, 1);
    const readers = group?.streams.map(newReader) ?? [newReader()];
    try {
      if (group) yield* cutTogether(group.streams, readers, true);
      for (const stream of own.filter(({ isTrusted }) => !isTrusted)) {
        yield* cutTogether([stream], readers, own.length === 1);
      }
    } finally {
      await Promise.all(readers.map((reader) => reader.close()));
    }
  }
  namer.checkLists();
  hooks.progress(1);
}

const isTimed = (plan: SourcePlan): boolean => isDated(plan) || plan.timing === 'elapsed';

/** Streams that share their terms, with those of elevation and pressure first. */
interface Group {
  streams: Stream[];
  plans: Set<SourcePlan>;
}

/** Dated files are aligned with those that have the same label, or none. Motion alone goes where its gauge is. */
async function groupStreams(all: Stream[], hooks: ReadHooks): Promise<Group[]> {
  const trusted = all.filter(({ isTrusted }) => isTrusted);
  const isGauge = (stream: Stream): boolean => hasSurface(planOf(stream));
  const labelOf = (stream: Stream): string | undefined => planOf(stream).source.term;
  const gauges = trusted.filter(isGauge);
  const byLabel: Map<unknown, Stream[]> = Map.groupBy(gauges, labelOf);
  for (const motion of trusted.filter((stream) => !isGauge(stream))) {
    const beside = gauges.filter(
      (gauge) =>
        startOf(gauge) < endOf(motion) &&
        startOf(motion) < endOf(gauge) &&
        sharesGauge(planOf(gauge), planOf(motion)),
    );
    const labels = new Set(beside.map(labelOf));
    const keys = labels.has(labelOf(motion)) ? [labelOf(motion)] : labels.size > 0 ? labels : [motion];
    for (const key of keys) byLabel.set(key, [...(byLabel.get(key) ?? []), motion]);
  }
  const groups: Group[] = [];
  for (const streams of byLabel.values()) {
    const joined = await joinStreams(streams, hooks);
    const leading = streams.some(isGauge) ? streams.filter(isGauge) : streams;
    groups.push({
      streams: joined.toSorted((a, b) => +isGauge(b) - +isGauge(a)),
      plans: new Set(leading.map(planOf)),
    });
  }
  return groups;
}

function termLengthOf(streams: Stream[]): number | undefined {
  const lengths = new Set(
    streams.flatMap(({ stretches }) => stretches.flatMap(({ plan }) => plan.source.burst ?? [])),
  );
  if (lengths.size <= 1) return [...lengths][0];
  throw new InputError(
    `Files with dates share their terms, so they need one term length, not ${[...lengths].join(' and ')} s.`,
  );
}

function warnOfTrimming(stream: Stream, placed: { rows: number }[], hooks: ReadHooks): void {
  const count = (parts: { rows: number }[]): number => parts.reduce((total, { rows }) => total + rows, 0);
  const seconds = (count(stream.stretches) - count(placed)) / stream.rate;
  if (seconds >= 1) {
    hooks.warn(
      `${planOf(stream).name}: ${Math.round(seconds)} s lie outside the common terms and are left out.`,
    );
  }
}
