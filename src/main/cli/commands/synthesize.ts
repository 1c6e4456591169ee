import { isProjectPath, PROJECT_EXTENSION } from '@core/api/project';
import { HEIGHT_MODEL_NAMES } from '@core/distributions/heights/model';
import { InputError } from '@core/errors';
import { DEFAULT_RUNS, describeSpread, type Ensemble, ENSEMBLE_LIMITS } from '@core/synthesis/ensemble';
import {
  COMPONENT_LIMITS,
  DEFAULT_SAMPLING,
  describeSea,
  requireValidSea,
  type Sea,
  SEA_LIMITS,
  type SeaComponent,
} from '@core/synthesis/sea';
import { countOf, formatNumber } from '@core/text/format';
import { type Command, InvalidArgumentError } from 'commander';
import { Service } from '../../service/service';
import { averageFields, averageHeaders } from '../average-fields';
import { within } from '../limited-number';
import { type FormatOptions, withFormatOptions } from '../options';
import { print, type Printout, warn } from '../output';
import { withService } from '../with-service';
import { withNewProject } from '../with-workspace';

type Options = FormatOptions & Omit<Sea, 'components'> & { runs: number; output?: string; force?: boolean };

interface ComponentOption {
  flags: string;
  form: SeaComponent['form'];
  fields: (keyof typeof COMPONENT_LIMITS)[];
  required: number;
  help: string;
}

const COMPONENT_OPTIONS: ComponentOption[] = [
  {
    flags: '--mode <fc,width,hm0[,lines]>',
    form: 'white',
    fields: ['centre', 'width', 'hm0', 'lines'],
    required: 3,
    help: 'a white band: centre in Hz, Δf/fc, Hm0 in m, and lines to thin it to',
  },
  {
    flags: '--phillips <tp[,hm0]>',
    form: 'phillips',
    fields: ['peakPeriod', 'hm0'],
    required: 1,
    help: 'an f⁻⁵ spectrum: peak period in s; without Hm0, α = 0.0081',
  },
  {
    flags: '--pm <tp[,hm0]>',
    form: 'piersonMoskowitz',
    fields: ['peakPeriod', 'hm0'],
    required: 1,
    help: 'a Pierson–Moskowitz spectrum',
  },
  {
    flags: '--jonswap <tp[,hm0[,gamma]]>',
    form: 'jonswap',
    fields: ['peakPeriod', 'hm0', 'gamma'],
    required: 1,
    help: 'a JONSWAP spectrum',
  },
  {
    flags: '--tma <tp,hm0,depth[,gamma]>',
    form: 'tma',
    fields: ['peakPeriod', 'hm0', 'depth', 'gamma'],
    required: 3,
    help: 'a TMA spectrum',
  },
];

export function addSynthesizeCommand(program: Command): void {
  const components: SeaComponent[] = [];
  const command = withFormatOptions(program.command('synthesize'))
    .description('make seeded random seas from a sum of spectra, and give their wave heights')
    .optionsGroup('Components, which may be repeated and are summed:');
  for (const option of COMPONENT_OPTIONS) {
    command.option(option.flags, option.help, (text) => components.push(parseComponent(text, option)));
  }
  command
    .optionsGroup('Runs:')
    .option('--runs <n>', 'records in the ensemble', within(ENSEMBLE_LIMITS.runs), DEFAULT_RUNS)
    .option('--seed <n>', 'of the random phases', within(SEA_LIMITS.seed), DEFAULT_SAMPLING.seed)
    .option('--samples <n>', 'in a record', within(SEA_LIMITS.samples), DEFAULT_SAMPLING.samples)
    .option('--rate <hz>', 'sampling rate', within(SEA_LIMITS.rate), DEFAULT_SAMPLING.rate)
    .option(
      '--output <file>',
      `save the first run as .csv or .txt, or as a new .${PROJECT_EXTENSION} project`,
    )
    .option('--force', 'replace an existing project')
    .action((options: Options) => synthesize(components, options));
}

function parseComponent(text: string, { form, fields, required }: ComponentOption): SeaComponent {
  const parts = text.split(',');
  if (parts.length < required || parts.length > fields.length) {
    throw new InvalidArgumentError(`It takes ${required} to ${fields.length} numbers, separated by commas.`);
  }
  const values = parts.map((part, i) => [fields[i], within(COMPONENT_LIMITS[fields[i]])(part)]);
  return { form, ...Object.fromEntries(values) };
}

async function synthesize(components: SeaComponent[], options: Options): Promise<void> {
  const { samples, rate, seed, runs, output, force = false } = options;
  if (components.length === 0)
    throw new InputError('Give at least one component, such as --mode 0.1,0.1,2 or --jonswap 10,2.');
  const sea = { components, samples, rate, seed };
  requireValidSea(sea);
  const ensemble = await withService((service) => service.call('runEnsemble', { sea, runs }));
  if (output !== undefined && isProjectPath(output)) {
    await withNewProject(output, force, async (workspace) => {
      await new Service(workspace).call('addSyntheticRecord', { sea });
      await workspace.analyze();
    });
  } else if (output !== undefined) {
    await withService((service) => service.call('saveSyntheticSea', { sea, path: output }));
  }
  ensemble.warnings.forEach(warn);
  print(printout(sea, ensemble), options);
}

function printout(sea: Sea, ensemble: Ensemble): Printout {
  const { hRms, hRmq, averages, models, density: _, exceedance: __, ...summary } = ensemble;
  const { epsilon, alpha, count, runs } = summary;
  const measured = [hRms.mean, hRmq.mean, epsilon];
  return {
    json: {
      hRms: hRms.mean,
      hRmq: hRmq.mean,
      hRmsDeviation: hRms.deviation,
      hRmqDeviation: hRmq.deviation,
      ...summary,
      ratios: averageFields(averages),
      differences: Object.fromEntries(models.map(({ id, differences }) => [id, averageFields(differences)])),
      synthetic: true,
      sea,
    },
    header: ['source', 'Hrms (m)', 'Hrmq (m)', 'ε', ...averageHeaders('/Hrms')],
    rows: [
      ['Synthetic', ...measured, ...averages],
      ...models.map((model) => [
        HEIGHT_MODEL_NAMES[model.id],
        ...measured.map(() => null),
        ...model.averages,
      ]),
    ],
    summary: [
      `${describeSea(sea)}.`,
      `${countOf(runs, 'run')} of ${countOf(count, 'wave')}: Hrms ${describeSpread(hRms)}, Hrmq ${describeSpread(hRmq)}, α ${formatNumber(alpha, 3)}.`,
    ],
  };
}
