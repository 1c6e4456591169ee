import { countOf } from '../../text/format';
import { samplesIn, flag, lengthOf, percent, type QualityFlag, type Range, rangesOutside } from './flag';
import { type Fault, FAULTS, type Screen } from './screen';
import type { Reach, SoundParts } from './stretch';
import * as limits from './thresholds';

const MESSAGES: Record<Fault, (samples: string, places: string) => string> = {
  gap: (samples, places) => `Missing: ${samples} in ${places}.`,
  instrument: (samples, places) => `Flagged by the instrument: ${samples} in ${places}.`,
  'out-of-water': (samples, places) => `The sensor is out of the water: ${samples} in ${places}.`,
  flat: (samples, places) => `The signal is flat, as a stuck or held value is: ${samples} in ${places}.`,
  spike: (samples, places) => `Spikes: ${samples} in ${places}.`,
  jump: (_, places) => `The mean level jumps in ${places}.`,
  transient: (samples, places) => `Transients, too large to be waves of this sea: ${samples} in ${places}.`,
  lift: (samples, places) =>
    `The level moves and returns, as if the sensor were lifted: ${samples} in ${places}.`,
};

/** One flag for each kind of fault. Short ones alone leave a record good. */
export function faultFlags(screen: Screen, sound: SoundParts, { bridge }: Reach): QualityFlag[] {
  const total = screen.values.length - screen.seams.length;
  const isLost = isTooLittle(sound, screen);
  return FAULTS.filter((fault) => screen.found.has(fault)).map((fault) => {
    const ranges = screen.ranges([fault]);
    const count = samplesIn(ranges);
    let message = MESSAGES[fault](countOf(count, 'sample'), countOf(ranges.length, 'place'));
    if (fault === 'out-of-water' && count === total) message += ' Check the air pressure and its unit.';
    if (fault === 'instrument' && count === total) message += ' A flag must be empty or 0 for a good sample.';
    const isShort = ranges.every((range) => lengthOf(range) <= bridge);
    const isDry = fault === 'out-of-water' && count > limits.REJECTED_DRY_SHARE * total;
    const isMinor = isShort && fault !== 'transient';
    const isCause = isLost && !isShort && count > total / 2;
    return flag(fault, isDry || isCause ? 'rejected' : isMinor ? 'good' : 'suspect', message, ranges);
  });
}

function isTooLittle({ count }: SoundParts, { values, rate }: Screen): boolean {
  return (
    count < limits.MIN_SAMPLES ||
    (count < limits.MIN_KEPT_SHARE * values.length && count < limits.MIN_KEPT_SECONDS * rate)
  );
}

/** What the faults together leave of the record. */
export function repairFlags(screen: Screen, sound: SoundParts, { bridge }: Reach): QualityFlag[] {
  const { values, rate, seams } = screen;
  const { spans, count, bridged } = sound;
  const flags: QualityFlag[] = [];
  const leftOut = rangesOutside([...spans, ...seams.map((seam): Range => [seam, seam])], values.length);
  if (count > 0 && leftOut.some((range) => lengthOf(range) > bridge)) {
    const kept = `${Math.round(count / rate)} s (${percent(count / values.length)} of the record)`;
    const stretches = spans.length === 1 ? 'one stretch' : `${spans.length} stretches`;
    // A scrap between two trims is left out through no fault of the record.
    const severity = screen.ranges(FAULTS).some((fault) => lengthOf(fault) > bridge) ? 'suspect' : 'good';
    flags.push(
      isTooLittle(sound, screen) && severity === 'suspect'
        ? flag('shortened', 'rejected', `The long faults leave only ${kept}.`, leftOut)
        : flag('shortened', severity, `The analysis takes ${kept}, in ${stretches}.`, leftOut),
    );
  }
  const share = bridged / count;
  if (share > limits.SUSPECT_BRIDGED_SHARE) {
    const severity = share > limits.REJECTED_BRIDGED_SHARE ? 'rejected' : 'suspect';
    flags.push(flag('bridged', severity, `Short faults take up ${percent(share)} of the samples.`));
  }
  return flags;
}
