import type { MeasuredQuantity, Source } from '@core/api/import/description';
import { InputError } from '@core/errors';
import { withoutBlanks } from '@core/fields';
import { CHANNEL_NAMES, isFlag, isSurface } from '@core/record/measurement/channel';
import { Question } from '../../formats/readers/question';
import type { InstrumentFile, Segment } from '../../formats/readers/segment';
import type { ReadHooks } from '../../formats/readers/table';
import { planChannels, type PlannedChannel, type StatedSeries } from '../columns/channels';
import { blankCodes } from '../columns/missing';
import { zoneConverter } from '../time/clock';
import { RATE_TOLERANCE } from '../time/sampling';
import { stretchesOf } from '../time/stretch';
import { type SourcePlan, withDefaults } from './plan';

export const gaugeNameOf = ({ instrument: { model, serial } }: InstrumentFile): string =>
  serial ? `${model} ${serial}` : model;

export async function firstSegment(file: InstrumentFile, warn: ReadHooks['warn']): Promise<Segment> {
  for await (const segment of file.segments(warn)) return segment;
  throw new InputError(`${file.name} holds no samples.`);
}

/** An instrument's file is one gauge, and its format says all but where the instrument stood. */
export async function planInstrument(
  file: InstrumentFile,
  given: Source,
  warn: ReadHooks['warn'],
): Promise<SourcePlan> {
  const source = withDefaults(given, file);
  const channels = channelsOf(file, source, warn);
  // Its faults are told by the full read, which can count them.
  const { start, rate } = await firstSegment(file, () => {});
  if (source.rate && Math.abs(source.rate / rate - 1) > RATE_TOLERANCE) {
    throw new Question(
      `${file.name} was sampled at ${rate} Hz, not ${source.rate} Hz. Leave the rate out.`,
      'rate',
    );
  }
  const plan: SourcePlan = {
    source,
    name: file.name,
    hasColumnNames: true,
    companions: file.companions ?? [],
    siteValues: [],
    channels,
    instrument: file.instrument,
    rate,
    timing: start === null ? 'order' : 'dates',
    stretches: (hooks) => stretchesOf(file.name, plan.segments(hooks), hooks),
    async *segments(hooks) {
      const toUtc = await zoneConverter(file.zoned ? undefined : source.timeZone);
      for await (const segment of file.segments(hooks.warn)) {
        yield { ...segment, start: segment.start === null ? null : toUtc(segment.start) };
      }
    },
    async head(count) {
      const heads = channels.map((): number[] => []);
      for await (const segment of file.segments(() => {})) {
        const wanted = count - heads[0].length;
        segment.channels.forEach(({ samples }, index) => heads[index].push(...samples.subarray(0, wanted)));
        if (heads[0].length === count) break;
      }
      return heads;
    },
    blank(samples) {
      blankCodes(samples, source.missing);
      return [];
    },
  };
  return plan;
}

function channelsOf(file: InstrumentFile, source: Source, warn: ReadHooks['warn']): PlannedChannel[] {
  const { name, atmosphere, bearing } = file;
  const [gauge = gaugeNameOf(file), ...others] = new Set(source.gauges);
  if (others.length > 0 || gauge === null) {
    throw new Question(`${name} is the file of one instrument. Give it one gauge name.`, 'gauges');
  }
  if (source.flagColumn ?? (typeof source.airPressure === 'object' && !source.airPressure.file)) {
    throw new InputError(`${name} is ${file.format}, and has no columns of flags or air pressure to choose.`);
  }
  const surface = file.channels.find(isSurface)!;
  if (source.quantity && ![source.quantity].flat().includes(surface.role as MeasuredQuantity)) {
    throw new Question(`${name} holds ${surface.role}. Leave the quantity out.`, 'quantity');
  }
  const measured = file.channels.filter((channel) => !isFlag(channel) && channel.role !== 'air');
  const series = measured.map((channel): StatedSeries => ({
    label: CHANNEL_NAMES[channel.role].toLowerCase(),
    role: channel.role as MeasuredQuantity,
    gauge,
    unit: channel.unit,
    atmosphere,
    recipe: isSurface(channel) ? file.recipe : withoutBlanks({ bearing }),
  }));
  const planned = planChannels(name, series, source, warn);
  return file.channels.map(
    (channel) => planned[measured.indexOf(channel)] ?? { ...channel, gauge, recipe: {} },
  );
}
