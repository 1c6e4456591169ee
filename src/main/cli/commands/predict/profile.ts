import { isProjectPath } from '@core/api/project';
import type { Profile } from '@core/beach/profile';
import { predictOverProfile } from '@core/beach/profile-models';
import { requireProfile } from '@core/campaign/surfzone/term-setup';
import type { Command } from 'commander';
import { readProfile } from '../../../import/site/profile';
import { type FormatOptions, parseNumber, parseNumberList, withFormatOptions } from '../../options';
import { warn } from '../../output';
import { withProject } from '../../with-service';
import {
  type BreakingOptions,
  HEIGHT_COLUMNS,
  printPrediction,
  rangeRemarks,
  RECOMMENDED_COLUMNS,
  withBreakingOptions,
} from './common';

interface ProfileOptions extends FormatOptions, BreakingOptions {
  hrms: number;
  period: number;
  waterLevel: number;
  angle: number;
  scatter: number;
  start?: number;
  at?: number[];
}

export function addProfileCommand(predict: Command): void {
  const command = predict
    .command('profile')
    .description('a typed-in sea over a bed profile, by the recommended model and the others')
    .argument('<profile>', 'a .surfbeat project, or a file of x (shoreward) and z (up) in m')
    .requiredOption('--hrms <m>', 'rms wave height at the start, √(8·m0)', parseNumber)
    .requiredOption('--period <s>', 'peak period', parseNumber)
    .option('--water-level <m>', "on the profile's datum", parseNumber, 0)
    .option('--angle <degrees>', 'from the shore normal at the start', parseNumber, 0)
    .option('--scatter <sd>', 'standard deviation of ln γ from wave to wave', parseNumber, 0)
    .option('--start <x>', 'where the sea is given (default: the seaward end)', parseNumber)
    .option(
      '--at <x,x,...>',
      'the positions to predict at (default: all the way to the shore)',
      parseNumberList,
    );
  withFormatOptions(withBreakingOptions(command)).action(async (path: string, options: ProfileOptions) => {
    const profile = await loadProfile(path);
    const {
      hrms: hRms,
      period,
      waterLevel,
      angle,
      start = profile.x[0],
      gamma = null,
      decay,
      stableRatio,
    } = options;
    const law = { gamma, decay, stableRatio, scatter: options.scatter };
    const json = predictOverProfile({ profile, waterLevel, start, hRms, period, angle, law }, options.at);
    printPrediction(
      {
        json,
        points: json.points,
        columns: [
          ['x (m)', ({ x }) => x],
          HEIGHT_COLUMNS[0],
          ...RECOMMENDED_COLUMNS,
          ...HEIGHT_COLUMNS.slice(1),
          ['Hrms, Battjes-Janssen (m)', ({ battjesJanssen }) => battjesJanssen],
        ],
        lastInCsv: RECOMMENDED_COLUMNS,
        summary: [
          ...rangeRemarks(json),
          "From Hmean on, the columns are the papers' wave-by-wave model. The breaking options apply to it alone.",
        ],
      },
      options,
    );
  });
}

export async function loadProfile(path: string): Promise<Profile> {
  return isProjectPath(path)
    ? withProject(path, ({ workspace }) => requireProfile(workspace.project.campaign))
    : readProfile({ file: path }, warn);
}
