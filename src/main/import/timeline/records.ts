import type { Arrival } from '@core/campaign/types';
import { type Channel, CHANNEL_NAMES, isFlag, isSurface } from '@core/record/measurement/channel';
import type { Measurement } from '@core/record/measurement/measurement';
import type { Recipe } from '@core/record/measurement/recipe';
import type { ReadHooks } from '../../formats/readers/table';
import { guessedCode } from '../columns/missing';
import { airChannel, type AirPressureSeries, blankImpossibleAir } from './air-pressure';
import type { TermSamples } from './cutting';
import { isDated } from './plan';

/** One record for each gauge of a file's term. */
export function recordsOf(
  { plan, samples, rate, start, files }: TermSamples,
  term: Arrival['term'],
  airSeries: AirPressureSeries | undefined,
  warn: ReadHooks['warn'],
): (Arrival & Measurement)[] {
  const origin = files.length > 2 ? `${files[0]} to ${files.at(-1)}` : files.join(' and ');
  const all = plan.channels.map((planned, index) => ({
    ...planned,
    rate,
    start: 0,
    samples: samples[index],
  }));
  for (const channel of all) {
    if (isFlag(channel)) channel.samples.forEach((flag, index) => (channel.samples[index] = flag ? 1 : 0));
    else for (const code of plan.blank(channel.samples)) warn(guessedCode(plan.name, code));
  }

  return [...Map.groupBy(all, ({ gauge }) => gauge)].flatMap(([gauge, planned]) => {
    const alive = planned.filter((channel) => !isSilent(channel));
    for (const { role } of planned.filter((channel) => !alive.includes(channel) && !isFlag(channel))) {
      warn(
        `${plan.name}: the ${CHANNEL_NAMES[role].toLowerCase()} of gauge ${gauge} is left out where it is missing or 0 for a whole term.`,
      );
    }
    if (alive.every(isFlag)) return [];
    const channels: Channel[] = alive.map(({ gauge: _, recipe: __, ...channel }) => channel);
    if (airSeries && channels.some(({ role }) => role === 'pressure')) {
      channels.push(airChannel(airSeries, { start, rate, count: samples[0].length }));
    }
    const air = channels.findLast(({ role }) => role === 'air');
    if (air && !airSeries) blankImpossibleAir(plan.name, air, warn);
    if (air?.samples.some(Number.isNaN)) {
      warn(
        `${plan.name}: the air pressure does not cover all the samples. Those without it count as missing.`,
      );
    }
    return {
      gauge,
      term,
      source: origin,
      synthetic: plan.source.synthetic ?? false,
      start: isDated(plan) ? 1000 * start : null,
      channels: channels.filter((channel) => channel.role !== 'air' || channel === air),
      recipe: joinRecipes(alive.map(({ recipe }) => recipe)),
      instrument: plan.instrument,
    };
  });
}

/** Flags that flag nothing, or a dead current meter, which is often written as zeros. */
function isSilent(channel: Channel): boolean {
  return channel.role !== 'air' && !isSurface(channel) && !channel.samples.some(Boolean);
}

function joinRecipes(parts: Recipe[]): Recipe {
  const calibration = Object.assign({}, ...parts.map((part) => part.calibration));
  return Object.assign({}, ...parts, Object.keys(calibration).length > 0 && { calibration });
}
