import { withScratch } from '../../numeric/scratch';
import { pressureHead } from '../pressure';
import type { RawRecord } from '../raw-record';
import { markFlatLines } from './flat';
import { type Range, rangesOutside } from './flag';
import { markHeldValues } from './held';
import { mainWaveLength, markJumps, type Swings, swingsOf } from './level';
import { markLifts } from './lifts';
import { markOutOfWater } from './pressure-checks';
import { Screen } from './screen';
import { markSmallSpikes } from './small-spikes';
import { markSpikes } from './spikes';
import { levelAtSeams, Splice, trimmedRanges } from './splice';
import { stillWaterIn } from './still-water';
import { markTransients } from './transients';

/** A record without its trims and still water, with its faulty samples marked. Indices are those of the splice. */
export interface Screened {
  record: RawRecord;
  splice: Splice;
  /** m: elevation, or head. */
  metres: Float64Array;
  screen: Screen;
  /** As they were last seen. */
  swings: Swings;
  /** Samples. */
  waveLength: number;
  /** In the raw record. */
  still: Range[];
}

/** The tests of single samples. `still` is still water that is already known. */
export function findFaults(whole: RawRecord, still: Range[] = []): Screened {
  const { rate, pressure } = whole;
  const splice = new Splice(
    rangesOutside([...trimmedRanges(whole.trims ?? [], rate), ...still], whole.samples.length),
  );
  const record = spliced(whole, splice);
  const metres = pressure ? pressureHead(record.samples, pressure, record.airPressure) : record.samples;
  const screen = new Screen(metres, rate, splice.seams);
  record.instrumentFlags?.forEach((isFlagged, index) => isFlagged && screen.mark('instrument', index, index));
  if (pressure) markOutOfWater(screen);
  markFlatLines(screen);
  levelAtSeams(screen.values, screen.seams, rate);
  let swings = swingsOf(screen.values, rate);
  let waveLength = mainWaveLength(swings);

  if (still.length === 0 && !screen.found.has('out-of-water')) {
    const trusted = record.instrumentFlags
      ? metres.map((value, i) => (record.instrumentFlags![i] ? NaN : value))
      : metres;
    const found = stillWaterIn(trusted, waveLength, rate).map((range) => splice.rangeOf(range));
    if (found.length > 0) return findFaults(whole, found);
  }
  for (const test of [markSpikes, markSmallSpikes, markHeldValues, markLifts, markJumps, markTransients]) {
    const { marked } = screen;
    withScratch(() => test(screen, swings, waveLength));
    if (screen.marked === marked) continue;
    swings = swingsOf(screen.values, rate);
    waveLength = mainWaveLength(swings);
  }
  return { record, splice, metres, screen, swings, waveLength, still };
}

/** The series that quality control reads. */
function spliced(record: RawRecord, splice: Splice): RawRecord {
  const { samples, airPressure, instrumentFlags } = record;
  return {
    ...record,
    samples: splice.of(samples),
    airPressure: airPressure && splice.of(airPressure),
    instrumentFlags: instrumentFlags && Uint8Array.from(splice.of(Float64Array.from(instrumentFlags))),
  };
}
