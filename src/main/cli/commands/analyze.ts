import { InputError } from '@core/errors';
import {
  DATE_ORDERS,
  MATRIX_READINGS,
  QUANTITIES,
  SEPARATORS,
  type Source,
  TIME_FORMATS,
} from '@core/api/import/description';
import { parseSource } from '@core/api/import/schema';
import type { AnalysisSettings } from '@core/record/settings';
import { type Command, Option } from 'commander';
import { readLooseFiles } from '../../import/loose-files';
import { expandWildcards } from '../../import/wildcards';
import {
  collect,
  type FormatOptions,
  parseInteger,
  parseNumber,
  parseNumberList,
  withFormatOptions,
} from '../options';
import { printResults } from '../print-results';
import { addSettingOptions, takeSettings } from '../setting-options';
import { withTemporaryProject } from '../with-workspace';

type Flags = FormatOptions &
  Partial<AnalysisSettings> &
  Omit<Source, 'file' | 'columns' | 'gauges' | 'time' | 'airPressure' | 'tide'> & {
    column?: string[];
    gauge?: string[];
    time?: string;
    airPressure?: string;
    airColumn?: string;
    airUnit?: string;
    tide?: string;
    tideColumn?: string;
    tideUnit?: string;
  };

const choice = (flags: string, help: string, choices: readonly string[]): Option =>
  new Option(flags, help).choices(choices);

function oneOrEach(text: string): number | number[] {
  return text.includes(',') ? parseNumberList(text) : parseNumber(text);
}

/** A list by column. The flag may also be repeated. */
function words(text: string, before: string | string[] = []): string | string[] {
  const all = [before, text.split(',')].flat().map((word) => word.trim());
  return all.length === 1 ? all[0] : all;
}

function parsePositions(text: string): Record<string, string> {
  return Object.fromEntries(
    text
      .split(',')
      .map((pair) => pair.split('=').map((word) => word.trim()))
      .map(([field, variable = '']) => [field, variable]),
  );
}

export function addAnalyzeCommand(program: Command): void {
  const command = withFormatOptions(program.command('analyze'))
    .description('analyse data files and print the results, without making a project')
    .argument('<files...>', "text, NetCDF, MATLAB or Excel files, or an instrument's own")
    .optionsGroup('Samples:')
    .option('--rate <hz>', 'sampling rate, for a file without times', parseNumber)
    .option('--burst <s>', 'cut the files into terms of this length', parseNumber)
    .option('--column <name-or-number>', 'a column to analyse, counted from 1; may be repeated', collect)
    .option('--gauge <name>', 'a name for each column in turn; may be repeated', collect)
    .option('--quantity <quantity>', `${QUANTITIES.join(', ')}; one, or a list by column`, words)
    .option(
      '--unit <unit>',
      'm, cm, mm, ft; Pa, kPa, mbar, dbar, psi; m/s, cm/s; one, or a list by column',
      words,
    )
    .option(
      '--gain <factor>',
      'the value in --unit is gain · sample + offset; one, or a list by column',
      oneOrEach,
    )
    .option('--offset <value>', 'in --unit; one, or a list by column', oneOrEach)
    .option('--above-sensor', 'the elevation is water height above the sensor, and gives the depth')
    .option('--depth <m>', 'mean water depth; one, or a list by gauge', oneOrEach)
    .option('--missing <values>', 'further codes for a missing sample', parseNumberList)
    .option('--flag-column <name-or-number>', "the instrument's own flags")
    .optionsGroup('Pressure:')
    .option('--sensor-height <m>', 'above the bed; one, or a list by gauge', oneOrEach)
    .option('--density <kg/m3>', 'of the water (default: 1025)', parseNumber)
    .option('--air-pressure <value-or-file>', "a constant in the samples' unit, or a dated series")
    .option('--air-column <name-or-number>', 'the column of air pressure, in that file or in the data file')
    .option('--air-unit <unit>', 'the unit of that column')
    .optionsGroup('Velocity:')
    .option('--velocity-height <m>', 'of the current meter above the bed; one, or a list by gauge', oneOrEach)
    .option(
      '--bearing <degrees>',
      'of the u axis, clockwise from north (default: u is shoreward)',
      parseNumber,
    )
    .optionsGroup('Site:')
    .option('--tide <file>', 'dated water levels, which give those of the terms')
    .option('--tide-column <name-or-number>', 'the column of the levels in that file')
    .option('--tide-unit <unit>', 'the unit of that column')
    .option(
      '--positions <list>',
      "the file's variables for x, y, bedLevel or depth, as in x=-xloc,bedLevel=zb",
      parsePositions,
    )
    .optionsGroup('Time:')
    .option('--time <columns>', 'the time columns, separated by commas, or "none"')
    .addOption(choice('--time-format <format>', 'how they tell the time', TIME_FORMATS))
    .option('--time-zone <zone>', 'of times that carry none (default: UTC)')
    .addOption(choice('--date-order <order>', 'of day, month and year', DATE_ORDERS))
    .option('--start <time>', 'of the first sample, for a file without dates')
    .optionsGroup('File:')
    .addOption(choice('--separator <name>', 'between columns', SEPARATORS))
    .addOption(choice('--decimal <mark>', 'the decimal mark', ['point', 'comma']))
    .option('--encoding <name>', 'a legacy code page, such as windows-1251')
    .option('--skip-lines <n>', 'lines to pass over at the top', parseInteger)
    .option('--skip-bad-rows', 'take unreadable rows as missing samples')
    .option('--sheet <name>', 'of a workbook')
    .option('--variable <name>', 'in a NetCDF or MATLAB file with series of several lengths')
    .addOption(choice('--matrix <reading>', 'what the columns or rows of a matrix are', MATRIX_READINGS))
    .option('--burst-column <name-or-number>', 'the column that numbers the bursts, or "none"')
    .option(
      '--burst-interval <s>',
      'from the start of one burst to the next, for a file without times',
      parseNumber,
    )
    .option(
      '--gauge-column <name-or-number>',
      'the column that names gauges whose rows take turns, or "none"',
    )
    .optionsGroup('Analysis:')
    .action(analyze);
  addSettingOptions(command);
}

async function analyze(paths: string[], flags: Flags): Promise<void> {
  const { json, csv, ...others } = flags;
  const [settings, reading] = takeSettings(others);
  // The shells of Windows leave wildcards to the program.
  const files = (await Promise.all(paths.map((path) => expandWildcards(path)))).flat();
  const sources = files.map((file) => sourceOf(file, reading));
  return withTemporaryProject(async (workspace) => {
    await workspace.importRecords('the import', async (job) => ({
      ...(await readLooseFiles(sources, { ...job, warn: (message) => workspace.notify(message) })),
      settings,
    }));
    await workspace.analyze();
    // The threads take as long to end as the results to print.
    void workspace.pool.close();
    printResults(workspace.project, { json, csv });
  });
}

function sourceOf(file: string, flags: Flags): Source {
  const { column, gauge, time, airPressure, airColumn, airUnit, tide, tideColumn, tideUnit, ...same } = flags;
  const isConstant = airPressure !== undefined && /^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(airPressure);
  if (isConstant && (airColumn ?? airUnit)) {
    throw new InputError(
      "A constant --air-pressure is in the samples' unit, and takes no --air-column or --air-unit.",
    );
  }
  const series = (airPressure ?? airColumn) && { file: airPressure, column: airColumn, unit: airUnit };
  return parseSource(
    {
      ...same,
      file,
      columns: column,
      gauges: gauge,
      ...(time && { time: time === 'none' ? time : time.split(',') }),
      tide: (tide ?? tideColumn ?? tideUnit) && { file: tide, column: tideColumn, unit: tideUnit },
      airPressure: isConstant ? Number(airPressure) : series,
    },
    'The options',
  );
}
