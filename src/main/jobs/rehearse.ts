import { analyzeRecord, type RecordResult } from '@core/record/analyze';
import { DEFAULT_SETTINGS } from '@core/record/settings';

/** Twelve minutes at 2 Hz: enough for groups and LFW, and its length takes every written-out pass of the transform. */
const [SAMPLES, RATE] = [1440, 2];
const ROUNDS = 3;

/**
 * Has a thread compile the analysis on a short synthetic record. A real one would run ten times as long on slow code,
 * and have each loop compiled twice: as it runs, and for the next call. Gives the sections that were not reached.
 */
export function rehearse(): RecordResult['reasons'] {
  const sea = new Float64Array(SAMPLES);
  // A resonator of 7 s, driven by a chirp that is as good as noise.
  for (let i = 2; i < SAMPLES; i++) sea[i] = 1.7 * sea[i - 1] - 0.9 * sea[i - 2] + 0.1 * Math.sin(i * i);
  // Whole centimetres repeat, as a gauge's readings do.
  const samples = sea.map((value) => Math.round(100 * value) / 100);
  const results = Array.from({ length: ROUNDS }, () =>
    analyzeRecord({ samples, rate: RATE }, DEFAULT_SETTINGS),
  );
  return results[0].reasons;
}
