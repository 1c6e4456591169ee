import { InputError, requirePositive } from '../errors';

export interface AnalysisSettings {
  /** Hz. Short waves lie at or above it and LFW below. 0 analyses the unfiltered record. */
  split: number;
  /** Hz. The lower edge of the LFW band, which keeps the tide out. */
  floor: number;
  crossing: 'down' | 'up';
  /** Fit a parabola through each crest and trough. */
  refineExtremes: boolean;
  /** s. A Welch segment is the power of two of samples nearest to this. */
  segmentDuration: number;
  /** Pressure components whose response Kp is below this are left unamplified. */
  minPressureResponse: number;
  pressureMethod: 'linear' | 'nonlinear';
}

export type SettingName = keyof AnalysisSettings;

export interface Setting<Value = AnalysisSettings[SettingName]> {
  label: string;
  unit?: string;
  hint: string;
  default: Value;
  /** The label of each value, for a setting that is a choice. */
  choices?: Record<string, string>;
  /** It cannot affect a record of elevation. */
  isForPressure?: boolean;
}

/** The schema, the command line's flags and the window's form follow from this list. */
export const SETTINGS: { [Name in SettingName]: Setting<AnalysisSettings[Name]> } = {
  split: {
    label: 'Split',
    unit: 'Hz',
    hint: 'Short waves lie above it and LFW below. 0 analyses the unfiltered record.',
    default: 0.04,
  },
  floor: {
    label: 'LFW floor',
    unit: 'Hz',
    hint: 'The lower edge of the LFW band, which keeps the tide out.',
    default: 0.004,
  },
  crossing: {
    label: 'Zero crossings',
    hint: 'The direction of the crossings that part one wave from the next.',
    default: 'down',
    choices: { down: 'Down', up: 'Up' },
  },
  refineExtremes: {
    label: 'Refine crests and troughs',
    hint: 'Fits a parabola through each extreme. Advised below about 10 samples a wave.',
    default: false,
  },
  segmentDuration: {
    label: 'Welch segment',
    unit: 's',
    hint: 'Rounded to a power of two of samples. Longer is sharper and noisier.',
    default: 256,
  },
  minPressureResponse: {
    label: 'Lowest Kp',
    hint: 'Pressure components with a smaller response are left unamplified.',
    default: 0.2,
    isForPressure: true,
  },
  pressureMethod: {
    label: 'Pressure method',
    hint: 'The nonlinear method restores peaked crests in shallow water, and is more sensitive to noise.',
    default: 'linear',
    choices: { linear: 'Linear', nonlinear: 'Nonlinear' },
    isForPressure: true,
  },
};

export const SETTING_LIST = Object.entries(SETTINGS) as [SettingName, Setting][];

export const DEFAULT_SETTINGS = Object.fromEntries(
  SETTING_LIST.map(([name, setting]) => [name, setting.default]),
) as unknown as AnalysisSettings;

/** The defaults with `changes` over them. Throws an InputError for an impossible choice. */
export function resolveSettings(changes: Partial<AnalysisSettings> = {}): AnalysisSettings {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const settings: AnalysisSettings = { ...DEFAULT_SETTINGS, ...Object.fromEntries(given) };
  const { split, floor, minPressureResponse } = settings;
  for (const [name, value] of Object.entries({ split, floor })) {
    if (!(Number.isFinite(value) && value >= 0)) {
      throw new InputError(`The ${name} frequency must be 0 Hz or more, not ${value}.`);
    }
  }
  if (split > 0 && floor >= split) {
    throw new InputError(
      `The LFW floor (${floor} Hz) must lie below the split (${split} Hz).${changes.split === undefined ? ' Set the split first.' : ''}`,
    );
  }
  for (const [name, { label, choices }] of SETTING_LIST) {
    if (choices && !Object.hasOwn(choices, String(settings[name]))) {
      throw new InputError(`${label} must be ${Object.keys(choices).join(' or ')}, not ${settings[name]}.`);
    }
  }
  requirePositive('The spectrum segment duration', settings.segmentDuration);
  if (!(minPressureResponse > 0 && minPressureResponse <= 1)) {
    throw new InputError(
      `The lowest pressure response must be above 0 and at most 1, not ${minPressureResponse}.`,
    );
  }
  return settings;
}

/** Without those that cannot affect such a record, so that changing one leaves its results current. */
export function relevantSettings(settings: AnalysisSettings, isPressure: boolean): Partial<AnalysisSettings> {
  const matters = ([name, { isForPressure }]: [SettingName, Setting]): boolean =>
    name === 'floor' ? settings.split > 0 : isPressure || !isForPressure;
  return Object.fromEntries(SETTING_LIST.filter(matters).map(([name]) => [name, settings[name]]));
}
