import { DEEP_SEA_LIMITS, DEFAULT_DEEP_SEA } from '@core/distributions/joint/deep-water';
import { BEACH_LIMITS, type DeepSeaChoice } from '@core/beach/joint/transform';
import { InputError } from '@core/errors';
import { type Command, Option } from 'commander';
import { JOINT_HEADER, jointCells, jointFields } from '../joint-fields';
import { within } from '../limited-number';
import { type FormatOptions, withFormatOptions } from '../options';
import { print, warn } from '../output';
import { withService } from '../with-service';

type Options = FormatOptions &
  Omit<DeepSeaChoice, 'swellLimit'> & { swellLimit: number | false; slope?: number; relativeDepth?: number };

export function addJointCommand(program: Command): void {
  const { sigma, correlation, swellLimit, steepness, seed } = DEEP_SEA_LIMITS;
  withFormatOptions(program.command('joint'))
    .description('model the joint distribution of height and period, in deep water and up a plane slope')
    .option('--sigma <s>', 'σ′η, the rms elevation in level steps', within(sigma), DEFAULT_DEEP_SEA.sigma)
    .addOption(
      new Option('--correlation <r>', 'instead of --sigma: the r(H,T) wanted in deep water')
        .argParser(within(correlation))
        .conflicts('sigma'),
    )
    .option(
      '--swell-limit <m>',
      'the longest period, in mean periods',
      within(swellLimit),
      DEFAULT_DEEP_SEA.swellLimit!,
    )
    .option('--no-swell-limit', 'keep the swell')
    .option(
      '--steepness <alpha>',
      'mean height over mean length',
      within(steepness),
      DEFAULT_DEEP_SEA.steepness,
    )
    .option('--no-breaking', 'keep deep-water waves steeper than 1/7')
    .option('--seed <n>', 'of the random waves', within(seed), DEFAULT_DEEP_SEA.seed)
    .option(
      '--slope <m>',
      'of the bed; alone, it gives r and mean height against depth',
      within(BEACH_LIMITS.slope),
    )
    .option(
      '--relative-depth <d>',
      'depth over the deep-water mean height',
      within(BEACH_LIMITS.relativeDepth),
    )
    .action(joint);
}

async function joint({ json, csv, slope, relativeDepth, swellLimit, ...choice }: Options): Promise<void> {
  if (relativeDepth !== undefined && slope === undefined)
    throw new InputError('--relative-depth needs --slope.');
  const sea = { ...choice, swellLimit: swellLimit || null };
  const { sigma, start, local, curve, warnings } = await withService((service) =>
    service.call('transformDeepSea', { sea, slope, relativeDepth }),
  );
  warnings.forEach(warn);
  const shown = slope !== undefined && !local ? curve : [];
  print(
    {
      json: {
        ...jointFields(local ?? start),
        brokenFraction: local?.brokenFraction ?? 0,
        sigma,
        slope: slope ?? null,
        relativeDepth: relativeDepth ?? null,
        deepWater: jointFields(start),
        ...(shown.length > 0 && { curve: shown.map(({ x: _, ...place }) => place) }),
        warnings,
      },
      header: ['d/Hm', 'mean height/Hm', 'broken fraction', ...JOINT_HEADER],
      rows: [
        ['deep', start.hMean, 0, ...jointCells(start)],
        ...(local ? [[local.depth, local.hMean, local.brokenFraction, ...jointCells(local)]] : []),
        ...shown.map(({ depth, hMean, brokenFraction, correlation }) => [
          depth,
          hMean,
          brokenFraction,
          correlation,
          null,
          null,
        ]),
      ],
      summary: [`Modelled with σ′η = ${sigma}. Hm is the mean height in deep water.`],
    },
    { json, csv },
  );
}
