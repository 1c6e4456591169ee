import { DEFAULT_DURATION } from '@core/distributions/heights/limits';
import {
  calculatorGroups,
  calculatorText,
  DEVELOPED_SEA_LAYOUT,
  type Layout,
  REGULAR_WAVE_LAYOUT,
  SEA_STATE_LAYOUT,
} from '@core/distributions/calculator/calculator-lines';
import { developedSea, WIND_LIMITS } from '@core/distributions/calculator/developed-sea';
import {
  REGULAR_WAVE_DEFAULTS,
  REGULAR_WAVE_LIMITS,
  regularWave,
  type RegularWaveInput,
} from '@core/theory/regular-wave';
import { SEA_STATE_LIMITS, seaState, type SeaStateInput } from '@core/distributions/calculator/sea-state';
import type { Command } from 'commander';
import { within } from '../limited-number';
import { type FormatOptions, withFormatOptions } from '../options';
import { print, warn } from '../output';

export function addCalculateCommands(program: Command): void {
  const calculate = program
    .command('calculate')
    .description('a wave calculator: one wave, a sea state or a wind');

  const [wave, defaults] = [REGULAR_WAVE_LIMITS, REGULAR_WAVE_DEFAULTS];
  withFormatOptions(calculate.command('wave'))
    .description(
      'length, speeds, orbital motion, energy, shoaling, refraction and breaking of a regular wave',
    )
    .requiredOption('--period <s>', 'of the wave', within(wave.period))
    .option('--height <m>', 'in deep water', within(wave.height), 1)
    .option('--height-is-local', 'the height is that at --depth')
    .option('--depth <m>', 'of the water (default: deep)', within(wave.depth))
    .option('--angle <degrees>', 'from the shore normal, in deep water', within(wave.angle), defaults.angle)
    .option('--below <m>', 'the surface, for the orbital motion', within(wave.below), defaults.below)
    .option('--slope <m>', "of the bed, for Weggel's limit", within(wave.slope), defaults.slope)
    .option('--density <kg/m3>', 'of the water', within(wave.density), defaults.density)
    .action((options: RegularWaveInput & FormatOptions) =>
      show(REGULAR_WAVE_LAYOUT, regularWave(options), options),
    );

  const sea = SEA_STATE_LIMITS;
  withFormatOptions(calculate.command('sea'))
    .description('exceedance, the highest wave and the power of a Rayleigh sea')
    .requiredOption('--hs <m>', 'significant height', within(sea.hs))
    .requiredOption('--period <s>', 'mean zero-crossing period', within(sea.period))
    .option('--duration <h>', 'for the highest wave', within(sea.duration), DEFAULT_DURATION)
    .option('--height <m>', 'give the chance of a wave above this', within(sea.height))
    .option('--energy-period <s>', 'Te (default: as in a Pierson–Moskowitz sea)', within(sea.energyPeriod))
    .action((options: SeaStateInput & FormatOptions) => show(SEA_STATE_LAYOUT, seaState(options), options));

  withFormatOptions(calculate.command('wind'))
    .description('the fully developed sea of a wind')
    .requiredOption('--speed <m/s>', 'at 10 m', within(WIND_LIMITS.wind))
    .action((options: { speed: number } & FormatOptions) =>
      show(DEVELOPED_SEA_LAYOUT, developedSea(options.speed), options),
    );
}

function show<Answer extends { warnings: string[] }>(
  layout: Layout<Answer>,
  answer: Answer,
  format: FormatOptions,
): void {
  answer.warnings.forEach(warn);
  const lines = calculatorGroups(layout, answer).flatMap((group) => group.lines);
  const rows = lines.map(({ label, value, unit }) => [
    label,
    format.csv ? value : calculatorText(value),
    unit,
  ]);
  print({ json: answer, header: ['quantity', 'value', 'unit'], rows }, format);
}
