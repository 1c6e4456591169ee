import { analyzeRecord, type RecordResult } from '@core/record/analyze';
import { DEFAULT_SETTINGS } from '@core/record/settings';

/** Twelve minutes at 2 Hz: enough for groups and LFW, and its length takes every written-out pass of the transform. */
const [SAMPLES, RATE] = [1440, 2];
const ROUNDS = 3;

/**
 * Has a thread compile the analysis on a short synthetic record, and gives what it could not compute: nothing. A real
 * record would run ten times as long on slow code, and have each loop compiled twice: as it runs, and for the next call.
 */
export function rehearse(): RecordResult['reasons'] {
  const samples = new Float64Array(SAMPLES);
  // A resonator of 7 s, driven by a chirp that is as good as noise.
  for (let i = 2; i < SAMPLES; i++)
    samples[i] = 1.7 * samples[i - 1] - 0.9 * samples[i - 2] + 0.1 * Math.sin(i * i);
  const results = Array.from({ length: ROUNDS }, () =>
    analyzeRecord({ samples, rate: RATE }, DEFAULT_SETTINGS),
  );
  return results[0].reasons;
}
