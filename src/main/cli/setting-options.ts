import { BAND_SETTINGS } from '@core/record/choose-bands';
import { type AnalysisSettings, SETTING_LIST, type SettingName, SETTINGS } from '@core/record/settings';
import { type Command, Option } from 'commander';
import { parseNumber } from './options';

/** A flag for each setting, under its name in kebab case. */
export function addSettingOptions(command: Command): void {
  for (const [name, { unit = 'value', hint, choices, default: value }] of SETTING_LIST) {
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    const isChosen = BAND_SETTINGS.some((band) => band === name);
    const help = `${hint} (default: ${value}${isChosen ? ', or to suit the sea' : ''})`;
    if (typeof value === 'boolean') command.option(flag, hint);
    else if (choices) command.addOption(new Option(`${flag} <choice>`, help).choices(Object.keys(choices)));
    else command.option(`${flag} <${unit.toLowerCase()}>`, help, parseNumber);
  }
}

/** The settings among a command's flags, and the other flags. */
export function takeSettings<Flags extends Partial<AnalysisSettings>>(
  flags: Flags,
): [Partial<AnalysisSettings>, Omit<Flags, SettingName>] {
  const { settings = [], others = [] } = Object.groupBy(Object.entries(flags), ([name]) =>
    name in SETTINGS ? 'settings' : 'others',
  );
  return [Object.fromEntries(settings), Object.fromEntries(others) as Omit<Flags, SettingName>];
}
