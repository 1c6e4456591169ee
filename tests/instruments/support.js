import { openSamples } from '../../src/main/formats/readers/index';
import { write } from '../import/support.js';

let exported = 0;

/** Writes the files of a text export under one new name, and gives their paths by ending. */
export function writeExport(files) {
  exported++;
  return Object.fromEntries(
    Object.entries(files).map(([ending, content]) => [ending, write(content, `export${exported}${ending}`)]),
  );
}

/** A file's samples as its reader gives them: a list for each role, and one of times. */
export async function samplesOf(file, options = {}) {
  const warnings = [];
  const warn = (message) => warnings.push(message);
  const opened = await openSamples({ file, ...options }, warn);
  const all = { opened, warnings, time: [], longest: 0 };
  for await (const { start, rate, channels } of opened.segments(warn)) {
    for (const { role, samples } of channels) for (const value of samples) (all[role] ??= []).push(value);
    channels[0].samples.forEach((_, i) => all.time.push(start === null ? null : start + i / rate));
    Object.assign(all, { rate, longest: Math.max(all.longest, channels[0].samples.length) });
  }
  return all;
}

/** NaN where either has one. */
export const largestDifference = (a, b) =>
  a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), a.length === b.length ? 0 : NaN);
