import type { Command } from 'commander';
import { addBenchmarkCommand } from './predict/benchmark';
import { addCampaignCommand } from './predict/campaign';
import { addElevationCommand, addNearshoreCommand } from './predict/elevation';
import { addLfwCommand } from './predict/lfw';
import { addPlanarCommand, addShoalingCommand } from './predict/planar';
import { addProfileCommand } from './predict/profile';
import { addSurfbeatCommand } from './predict/surfbeat';
import { addZonesCommand } from './predict/zones';

const COMMANDS = [
  addCampaignCommand,
  addProfileCommand,
  addSurfbeatCommand,
  addPlanarCommand,
  addShoalingCommand,
  addZonesCommand,
  addLfwCommand,
  addNearshoreCommand,
  addElevationCommand,
  addBenchmarkCommand,
];

export function addPredictCommands(program: Command): void {
  const predict = program
    .command('predict')
    .description('run the surf-zone models, on typed-in conditions or a project');
  for (const add of COMMANDS) add(predict);
}
