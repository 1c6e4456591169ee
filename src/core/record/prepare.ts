import { mean } from '../numeric/statistics';
import { countOf } from '../text/format';
import { type DepthCorrection, depthCorrection, pressureHead } from './pressure';
import { clippingFlags } from './quality/clipping';
import { faultFlags, repairFlags } from './quality/fault-flags';
import { flag, type QualityFlag } from './quality/flag';
import { markFlatLines } from './quality/flat';
import { countWaves, driftFlags, markJumps, type Sea, seaOf } from './quality/level';
import { markOutOfWater, pressureFlags } from './quality/pressure-checks';
import { type Fault, FAULTS, Screen } from './quality/screen';
import { noiseFlags, rangeFlags, waveCountFlags } from './quality/sea-checks';
import { markSpikes } from './quality/spikes';
import { longestBridge, longestStretch, type Stretch } from './quality/stretch';
import { MIN_SAMPLES } from './quality/thresholds';
import { heightChangeFlags, markTransients, unsteadyFlags } from './quality/transients';
import { type RawRecord, type Verdict, VERDICTS } from './raw-record';
import type { AnalysisSettings } from './settings';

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
  /** m, free of NaN: elevation, or head for a pressure record. Null when there is nothing to analyse. */
  series: Float64Array | null;
  /** The index in the raw record of the series' first sample. */
  offset: number;
  /** m: measured by a pressure gauge, or given with the record. */
  depth: number | null;
  /** For a pressure record: the factor on the component at each frequency, and where it stops (Hz). */
  correction: DepthCorrection | null;
}

/** What still counts as a fault in a rejected record that the user accepts, from strict to lenient. */
const OVERRIDDEN_FAULTS: Fault[][] = [['gap', 'instrument', 'out-of-water', 'flat', 'spike'], ['gap']];
/** Ripples within this many σ of the mean level are not counted as waves. */
const WAVE_MARGIN = 0.1;

/** Quality control, and the copy of the samples that the analysis works on. */
export function prepareRecord(record: RawRecord, settings: AnalysisSettings): PreparedRecord {
  const { samples, rate, pressure } = record;
  const metres = pressure ? pressureHead(samples, pressure, record.airPressure) : samples;
  const screen = new Screen(metres, rate);
  const wholeSea = findFaults(screen, record);
  const faulty = screen.ranges(FAULTS);
  const bridge = longestBridge(wholeSea, faulty, rate);
  let stretch = longestStretch(metres, faulty, bridge);
  let sensing = senseDepth(record, stretch, settings);

  const flags = [...faultFlags(screen, stretch), ...repairFlags(screen, stretch)];
  if (stretch.series.length >= MIN_SAMPLES) {
    const sea = screen.found.size > 0 ? seaOf(stretch.series, rate) : wholeSea;
    flags.push(...judgeSea(record, screen, stretch, sea, sensing));
  } else if (!flags.some(({ severity }) => severity === 'rejected')) {
    flags.push(
      flag(
        'too-short',
        'rejected',
        `The record has only ${countOf(stretch.series.length, 'usable sample')}.`,
      ),
    );
  }
  flags.sort((a, b) => VERDICTS.indexOf(b.severity) - VERDICTS.indexOf(a.severity));
  const automaticVerdict = flags[0]?.severity ?? 'good';
  const verdict = record.verdictOverride ?? automaticVerdict;

  if (automaticVerdict === 'rejected' && verdict !== 'rejected') {
    const attempts = OVERRIDDEN_FAULTS.map((faults) => longestStretch(metres, screen.ranges(faults), bridge));
    stretch = attempts.find(({ series }) => series.length >= MIN_SAMPLES) ?? stretch;
    sensing = senseDepth(record, stretch, settings);
  }
  const isAnalysed = verdict !== 'rejected' && stretch.series.length >= MIN_SAMPLES;
  return {
    quality: { verdict, automaticVerdict, flags, bridgedSamples: isAnalysed ? stretch.bridged : 0 },
    series: isAnalysed ? stretch.series : null,
    offset: isAnalysed ? stretch.offset : 0,
    ...(isAnalysed ? sensing : { depth: record.depth ?? null, correction: null }),
  };
}

/** Marks the faulty samples, and returns the sea as it was last seen. */
function findFaults(screen: Screen, { pressure, instrumentFlags, rate }: RawRecord): Sea {
  instrumentFlags?.forEach((isFlagged, index) => isFlagged && screen.mark('instrument', index, index));
  if (pressure) markOutOfWater(screen);
  markFlatLines(screen);
  let sea = seaOf(screen.values, rate);
  markSpikes(screen, sea);
  if (screen.found.has('spike')) sea = seaOf(screen.values, rate);
  markJumps(screen, sea);
  if (screen.found.has('jump')) sea = seaOf(screen.values, rate);
  markTransients(screen, sea);
  return sea;
}

type Sensing = Pick<PreparedRecord, 'depth' | 'correction'>;

function senseDepth(
  { pressure, depth, rate, zeroHeight }: RawRecord,
  { series }: Stretch,
  settings: AnalysisSettings,
): Sensing {
  if (!pressure && typeof zeroHeight === 'number')
    return { depth: mean(series) + zeroHeight, correction: null };
  const head = pressure ? mean(series) : NaN;
  if (!pressure || !(head > 0)) return { depth: depth ?? null, correction: null };
  const measured = head + pressure.sensorHeight;
  const correction = depthCorrection(measured, pressure.sensorHeight, settings.minPressureResponse, rate / 2);
  return { depth: measured, correction };
}

/** The tests on the stretch as a whole. */
function judgeSea(
  record: RawRecord,
  screen: Screen,
  stretch: Stretch,
  sea: Sea,
  sensing: Sensing,
): QualityFlag[] {
  const { rate, pressure } = record;
  const { series, offset } = stretch;
  const { waves, sigma } = sea;
  const { depth, correction } = sensing;
  const count = countWaves(waves, WAVE_MARGIN * sigma);
  // A sensor clips what it measures, before any air pressure is taken off.
  let measured = record.samples.subarray(offset, offset + series.length);
  if (stretch.bridged > 0) {
    measured = measured.map((value, i) => (Number.isNaN(screen.values[offset + i]) ? NaN : value));
  }
  const flags = [
    ...rangeFlags(sigma, series.length / rate / count),
    ...noiseFlags(waves, count),
    ...driftFlags(sea, rate, correction && depth),
    ...clippingFlags(measured, offset),
    ...unsteadyFlags(sea, screen.found.has('transient')),
    ...heightChangeFlags(sea, count),
    ...waveCountFlags(count, screen.ranges(['transient']).length),
  ];
  if (!pressure || !correction || depth === null) return flags;
  // Only the larger waves are counted here, because sensor noise would raise the frequency.
  const frequency = (countWaves(waves, sigma / 2) * rate) / series.length;
  return [...flags, ...pressureFlags(record, pressure, depth, frequency, correction.cutoffFrequency)];
}
