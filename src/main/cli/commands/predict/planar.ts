import { formatLength } from '@core/text/format';
import { predictPlanar } from '@core/beach/planar';
import { predictSingleWave } from '@core/beach/single-wave';
import type { Command } from 'commander';
import { type FormatOptions, parseNumber, parseNumberList, withFormatOptions } from '../../options';
import {
  type BreakingOptions,
  HEIGHT_COLUMNS,
  parseSlope,
  printPrediction,
  SLOPE_HELP,
  withBreakingOptions,
} from './common';

interface BeachOptions extends FormatOptions {
  slope: number;
  depths: number[];
}

interface PlanarOptions extends BeachOptions, BreakingOptions {
  hrms: number;
  startDepth?: number;
  period?: number;
}

function beachCommand(predict: Command, name: string): Command {
  return predict
    .command(name)
    .requiredOption('--slope <slope>', SLOPE_HELP, parseSlope)
    .requiredOption('--depths <m,m,...>', 'the depths to predict at', parseNumberList);
}

export function addPlanarCommand(predict: Command): void {
  const command = beachCommand(predict, 'planar')
    .description("a random sea on a plane beach, by Dally's closed form")
    .requiredOption('--hrms <m>', 'rms wave height at the start', parseNumber)
    .option(
      '--start-depth <m>',
      'a depth outside the surf zone (default: deep water, which needs --period)',
      parseNumber,
    )
    .option('--period <s>', "mean period: Shuto's laws then carry the sea to the surf zone", parseNumber);
  withFormatOptions(withBreakingOptions(command)).action((options: PlanarOptions) => {
    const { slope, hrms: hRms, startDepth, period, gamma, decay, stableRatio } = options;
    const json = predictPlanar(
      { slope, hRms, startDepth, period, gamma, constants: { decay, stableRatio } },
      options.depths,
    );
    const summary = [
      `γ = ${json.gamma.toFixed(3)}. The closed form starts at a depth of ${formatLength(json.closedFormDepth)} m, with Hrms = ${json.closedFormHRms.toFixed(3)} m.`,
    ];
    printPrediction({ json, points: json.points, columns: HEIGHT_COLUMNS, summary }, options);
  });
}

export function addShoalingCommand(predict: Command): void {
  const command = beachCommand(predict, 'shoaling')
    .description("one regular wave on a plane beach, by Shuto's laws and Weggel's breaker index")
    .requiredOption('--height <m>', 'wave height in deep water', parseNumber)
    .requiredOption('--period <s>', 'wave period', parseNumber);
  withFormatOptions(command).action((options: BeachOptions & { height: number; period: number }) => {
    const json = predictSingleWave({ ...options, deepHeight: options.height }, options.depths);
    printPrediction(
      {
        json,
        points: json.points,
        columns: [
          ['depth (m)', ({ depth }) => depth],
          ['H (m)', ({ height }) => height],
          ['H, linear and unbroken (m)', ({ linearHeight }) => linearHeight],
          ['gHT²/h²', ({ ursell }) => ursell],
          ['broken', ({ broken }) => broken],
        ],
        summary: [
          `It breaks at a depth of ${json.breakDepth.toFixed(3)} m, ${json.breakHeight.toFixed(3)} m high (γ = ${json.gamma.toFixed(3)}).`,
        ],
      },
      options,
    );
  });
}
