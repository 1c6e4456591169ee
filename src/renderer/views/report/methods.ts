import { bandChoiceOf } from '@core/campaign/analyses/bands';
import { isPressureRecord, isUsable, type RecordRow, recordStart } from '@core/campaign/rows';
import { extent } from '@core/numeric/statistics';
import { SEA_WATER_DENSITY } from '@core/record/pressure';
import { DEFAULT_SETTINGS, type SettingName, SETTINGS } from '@core/record/settings';
import { countOf, formatTime } from '@core/text/format';
import { type Status, STATUSES, statusOf } from '../review/status';
import { sensorHeights, settingText } from './campaign-tables';
import { plain, valuesText } from './text-table';

type Sentence = string | false;

const LIST = new Intl.ListFormat('en-GB');
const MINUTE = 60_000;

const inForce = (rows: RecordRow[], name: SettingName): string => settingText(rows, name, SETTINGS[name]);
const toTwoFigures = (value: number): string => plain(Number(value.toPrecision(2)));
const was = (count: number): string => `${count.toLocaleString('en')} ${count === 1 ? 'was' : 'were'}`;

/** " from … to … UTC", from the first sample to the last. Empty unless all are dated. */
export function periodOf(rows: RecordRow[]): string {
  if (rows.some(({ term }) => term.start === null)) return '';
  const times = rows.flatMap((row) => {
    const [start, { sampleCount, rate }] = [recordStart(row)!, row.record];
    return [start, start + (1000 * sampleCount) / rate];
  });
  const [from, to] = extent(times).map((time) => formatTime(MINUTE * Math.round(time / MINUTE)));
  return ` from ${from} to ${to} UTC`;
}

/** What was done, from the settings in force and the recipes, for an author to paste. */
export function methodsParagraph(rows: RecordRow[], versions: string[]): string {
  const usable = rows.filter(isUsable);
  const sentences = [
    ...measuring(rows),
    `The records were processed with Surfbeat ${LIST.format(versions)}.`,
    ...screening(rows),
    ...correctingPressure(usable.filter(({ record }) => isPressureRecord(record))),
    ...(usable.length > 0 ? analysing(usable) : []),
  ];
  return sentences.filter(Boolean).join(' ');
}

function measuring(rows: RecordRow[]): Sentence[] {
  const kinds = [...Map.groupBy(rows, ({ record }) => (isPressureRecord(record) ? 'pressure' : 'elevation'))];
  const series = kinds.map(([kind, own]) => {
    const gauges = countOf(new Set(own.map(({ gauge }) => gauge)).size, 'gauge');
    const rates = valuesText(own.map(({ record }) => record.rate));
    return `${kind === 'pressure' ? 'pressure' : 'surface elevation'} at ${gauges}, sampled at ${rates} Hz`;
  });
  const lengths = valuesText(rows.map(({ record }) => Math.round(record.sampleCount / record.rate)));
  const synthetic = rows.filter(({ record }) => record.synthetic).length;
  return [
    `The data are ${countOf(rows.length, 'record')} of ${lengths} s${periodOf(rows)}: ${series.join(', and ')}.`,
    synthetic > 0 &&
      (synthetic === rows.length ? 'They are synthetic.' : `Of these, ${was(synthetic)} synthetic.`),
  ];
}

function screening(rows: RecordRow[]): Sentence[] {
  const count = (holds: (row: RecordRow) => unknown): number => rows.filter(holds).length;
  const FATES: Partial<Record<Status, string>> = {
    suspect: 'kept as suspect',
    dry: 'dry',
    excluded: 'excluded by hand',
    rejected: 'rejected',
  };
  const fates = STATUSES.flatMap((status) => {
    const number = count((row) => statusOf(row) === status);
    return FATES[status] && number > 0 ? `${was(number)} ${FATES[status]}` : [];
  });
  const overruled = count(
    ({ record: { recipe }, result }) =>
      !recipe.excluded && recipe.verdict && recipe.verdict !== result?.quality.automaticVerdict,
  );
  const cut = count((row) => isUsable(row) && row.record.recipe.trims);
  const calibrated = count(({ record }) => record.recipe.calibration);
  return [
    calibrated > 0 && `A gain or offset was applied to ${countOf(calibrated, 'record')}.`,
    'Each record was screened for gaps, spikes, flat lines, jumps in level and clipping.',
    count(({ result }) => result?.quality.bridgedSamples) > 0 && 'Short faults were bridged.',
    count((row) => isUsable(row) && row.result.duration < row.record.sampleCount / row.record.rate) > 0 &&
      'The sound stretches of a broken record were analysed together, and no wave, group or spectral segment spans a fault.',
    fates.length > 0 ? `Of the records, ${LIST.format(fates)}.` : 'All were kept.',
    overruled > 0 && `The automatic verdict was overruled for ${countOf(overruled, 'record')}.`,
    cut > 0 && `Stretches were cut by hand from ${countOf(cut, 'record')}.`,
  ];
}

function correctingPressure(rows: RecordRow[]): Sentence[] {
  if (rows.length === 0) return [];
  const records = rows.map(({ record }) => record);
  const density = valuesText(records.map(({ recipe }) => recipe.density ?? SEA_WATER_DENSITY));
  const cutoffs = valuesText(
    rows.flatMap(({ result }) => result?.cutoffFrequency ?? []),
    toTwoFigures,
  );
  const hasAir = records.some(
    ({ recipe, channels }) => recipe.airPressure || channels.some(({ role }) => role === 'air'),
  );
  return [
    `Pressure${hasAir ? ', less that of the air,' : ''} was converted to surface elevation by linear wave theory, with a water density of ${density} kg/m³ and sensors ${valuesText(sensorHeights(records))} m above the bed.`,
    rows[0].settings.pressureMethod === 'nonlinear' &&
      'The nonlinear correction of Bonneton and Lannes (2017) was then applied.',
    `The correction stopped where the pressure response fell below ${inForce(rows, 'minPressureResponse')} (at ${cutoffs} Hz), and no tail was added.`,
  ];
}

function analysing(rows: RecordRow[]): Sentence[] {
  const split = rows.filter(({ settings }) => settings.split > 0);
  const { crossing, refineExtremes } = rows[0].settings;
  const freedom = valuesText(
    rows.flatMap(({ result }) => result?.spectral?.degreesOfFreedom ?? []),
    (value) => value.toFixed(0),
  );
  return [
    split.length > 0
      ? `Each detrended record was split by Fourier filtering at ${inForce(split, 'split')} into short waves and low-frequency waves (LFW), the latter from ${inForce(split, 'floor')} up.`
      : 'Each record was detrended, and not filtered.',
    split.some((row) => bandChoiceOf(row) && row.settings.split !== DEFAULT_SETTINGS.split) &&
      `Where ${DEFAULT_SETTINGS.split} Hz did not suit a term’s sea, its split was about half the peak frequency of the incoming waves.`,
    split.length > 0 && 'For the LFW band, the ends of a record were first continued by linear prediction.',
    `Spectra were estimated by the method of Welch (1967), with Hann windows, half overlap and segments of the power of two of samples nearest to ${inForce(rows, 'segmentDuration')} that fitted the record, giving ${freedom} degrees of freedom.`,
    'The peak period Tp is that of this spectrum, and Hm0 is four times the standard deviation of the short waves.',
    'Individual waves were found by the orbital criterion (Giménez et al. 1994), one for each full turn of the analytic signal’s phase, and Hs is the mean height of their highest third.',
    `Zero-crossing statistics use ${crossing}-crossings.`,
    refineExtremes && 'Crests and troughs were refined by a parabola through the nearest samples.',
    `Following Veltcheva and Nakamura (2000), wave groups were found by the same orbital criterion in the Hilbert envelope, low-passed at half the carrier frequency${split.length > 0 ? ', and individual LFW in their own band' : ''}.`,
  ];
}
