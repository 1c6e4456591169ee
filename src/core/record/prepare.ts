import { takeBack, withScratch } from '../numeric/scratch';
import { mean } from '../numeric/statistics';
import { countOf } from '../text/format';
import { type DepthCorrection, depthCorrection } from './pressure';
import { bendBridges } from './quality/bridges';
import { clippingFlags } from './quality/clipping';
import { faultFlags, repairFlags } from './quality/fault-flags';
import { findFaults } from './quality/find-faults';
import { flag, lengthOf, type QualityFlag, type Range } from './quality/flag';
import { countWaves, driftFlags, type Swings, swingsOf } from './quality/level';
import { dryFlag, pressureFlags } from './quality/pressure-checks';
import { type Fault, FAULTS, type Screen } from './quality/screen';
import { noiseFlags, rangeFlags, waveCountFlags } from './quality/sea-checks';
import { levelAtSeams, Splice } from './quality/splice';
import { stillWaterFlags } from './quality/still-water';
import { reachOf, type SoundParts, soundParts } from './quality/stretch';
import { MIN_SAMPLES } from './quality/thresholds';
import { heightChangeFlags, unsteadyFlags } from './quality/transients';
import { type Instrument, type RawRecord, type Verdict, VERDICTS } from './raw-record';
import type { AnalysisSettings } from './settings';
import { endToEnd, type Stretch } from './stretches';

export type { QualityFlag };

export interface Quality {
  /** The verdict in force: the user's, or else the automatic one. */
  verdict: Verdict;
  automaticVerdict: Verdict;
  /** The gravest first. */
  flags: QualityFlag[];
  /** Samples replaced by interpolation in the analysed copy. */
  bridgedSamples: number;
}

export interface PreparedRecord {
  quality: Quality;
  /** m, free of NaN: elevation, or head for a pressure record, in its stretches. Null when there is nothing to analyse. */
  series: Float64Array | null;
  /** The sound parts of the record, in order. */
  stretches: Stretch[];
  /** The index in the raw record of the series' first sample. */
  offset: number;
  /** m: measured by a pressure gauge, or given with the record. */
  depth: number | null;
  /** For a pressure record: the factor on the component at each frequency, and where it stops (Hz). */
  correction: DepthCorrection | null;
  instrument?: Instrument | null;
  /** s from the first raw sample: see `Screen`. */
  dips?: number[];
}

/** What still counts as a fault in a rejected record that the user accepts, from strict to lenient. */
const OVERRIDDEN_FAULTS: Fault[][] = [['gap', 'instrument', 'out-of-water', 'flat', 'spike'], ['gap']];
/** Ripples within this many σ of the mean level are not counted as waves. */
const WAVE_MARGIN = 0.1;

/** Quality control, and the copy of the samples that the analysis works on. */
export function prepareRecord(record: RawRecord, settings: AnalysisSettings): PreparedRecord {
  const prepared = withScratch(() => judgeAndRepair(record, settings));
  return { ...prepared, series: prepared.series && takeBack(prepared.series) };
}

function judgeAndRepair(whole: RawRecord, settings: AnalysisSettings): PreparedRecord {
  const { record, splice, metres, screen, swings, waveLength, still } = findFaults(whole);
  const { rate, pressure, zeroHeight } = record;
  const isUnbroken = screen.marked + splice.seams.length === 0;
  const reach = isUnbroken ? { bridge: 0, stretch: 0 } : reachOf(swings, screen.ranges(FAULTS), rate);
  const without = (faults: readonly Fault[]): SoundParts =>
    soundParts(metres, screen.ranges(faults), splice.seams, reach);
  let sound = without(FAULTS);
  let sensing = senseDepth(record, sound, settings);

  const dry = pressure || typeof zeroHeight === 'number' ? dryFlag(metres, screen) : null;
  const flags = dry ? [dry] : [...faultFlags(screen, sound, reach), ...repairFlags(screen, sound, reach)];
  if (!dry && isEnough(sound)) {
    flags.push(...judgeSea(record, screen, sound, swings, sensing));
  } else if (!flags.some(({ severity }) => severity === 'rejected')) {
    const longest = lengthOf(sound.spans[0] ?? [0, -1]);
    flags.push(
      flag(
        'too-short',
        'rejected',
        `The record has only ${countOf(longest, 'usable sample')}${sound.spans.length > 1 ? ' in a row' : ''}.`,
      ),
    );
  }
  for (const each of flags) each.ranges = each.ranges.map((range) => splice.rangeOf(range));
  const quality = qualityOf([...flags, ...stillWaterFlags(still, rate)], record, 0);
  const { verdict, automaticVerdict } = quality;

  if (automaticVerdict === 'rejected' && verdict !== 'rejected') {
    sound = OVERRIDDEN_FAULTS.map(without).find(isEnough) ?? sound;
    sensing = senseDepth(record, sound, settings);
  }
  if (verdict === 'rejected' || !isEnough(sound)) {
    return { quality, series: null, stretches: [], offset: 0, depth: record.depth ?? null, correction: null };
  }
  for (const [first, last] of sound.bridged > 0 ? sound.spans : []) {
    const inside = sound.bridges.map(([from, to]): Range => [from - first, to - first]);
    bendBridges(sound.values.subarray(first, last + 1), inside, waveLength);
  }
  const stretches = sound.spans.map((span) => ({ offset: splice.indexOf(span[0]), length: lengthOf(span) }));
  return {
    quality: { ...quality, bridgedSamples: sound.bridged },
    series: seriesOf(sound),
    stretches,
    offset: stretches[0].offset,
    ...sensing,
    instrument: record.instrument,
    dips: screen.dips.map((index) => splice.indexOf(index) / rate),
  };
}

/** The verdict is that of the gravest flag, unless the user has set one. */
export function qualityOf(
  found: QualityFlag[],
  { verdictOverride }: RawRecord,
  bridgedSamples: number,
): Quality {
  const flags = found.toSorted((a, b) => VERDICTS.indexOf(b.severity) - VERDICTS.indexOf(a.severity));
  const automaticVerdict = flags[0]?.severity ?? 'good';
  return { verdict: verdictOverride ?? automaticVerdict, automaticVerdict, flags, bridgedSamples };
}

const isEnough = ({ spans }: SoundParts): boolean => spans.some((span) => lengthOf(span) >= MIN_SAMPLES);

const seriesOf = ({ spans, values }: SoundParts): Float64Array =>
  endToEnd(spans.map(([first, last]) => values.subarray(first, last + 1)));

type Sensing = Pick<PreparedRecord, 'depth' | 'correction'>;

function senseDepth(
  { pressure, depth, rate, zeroHeight }: RawRecord,
  sound: SoundParts,
  settings: AnalysisSettings,
): Sensing {
  if (!pressure && typeof zeroHeight === 'number')
    return { depth: mean(seriesOf(sound)) + zeroHeight, correction: null };
  const head = pressure ? mean(seriesOf(sound)) : NaN;
  if (!pressure || !(head > 0)) return { depth: depth ?? null, correction: null };
  const measured = head + pressure.sensorHeight;
  const correction = depthCorrection(
    measured,
    pressure.sensorHeight,
    settings.minPressureResponse,
    rate / 2,
    settings.pressureMethod === 'nonlinear',
  );
  return { depth: measured, correction };
}

/** The tests on the sound parts together. `whole` is what the tests of samples last saw. */
function judgeSea(
  record: RawRecord,
  screen: Screen,
  sound: SoundParts,
  whole: Swings,
  { depth, correction }: Sensing,
): QualityFlag[] {
  const { rate, pressure } = record;
  let swings = whole;
  // A sensor clips what it measures, before any air pressure is taken off.
  let measured = record.samples;
  if (screen.found.size > 0) {
    const splice = new Splice(sound.spans);
    const values = splice.of(sound.values);
    levelAtSeams(values, splice.seams, rate);
    swings = swingsOf(values, rate);
    measured = measured.map((value, i) => (Number.isNaN(screen.values[i]) ? NaN : value));
  }
  const { waves, sigma } = swings;
  const count = countWaves(waves, WAVE_MARGIN * sigma);
  const flags = [
    ...rangeFlags(sigma, sound.count / rate / count),
    ...noiseFlags(waves, count),
    ...driftFlags(swings, rate, correction && depth),
    ...clippingFlags(measured),
    ...unsteadyFlags(swings, screen.found.has('transient')),
    ...heightChangeFlags(swings, count),
    ...waveCountFlags(count, screen.ranges(['transient']).length),
  ];
  if (!pressure || !correction || depth === null) return flags;
  // Only the larger waves are counted here, because sensor noise would raise the frequency.
  const frequency = (countWaves(waves, sigma / 2) * rate) / sound.count;
  return [...flags, ...pressureFlags(record, pressure, depth, frequency)];
}
