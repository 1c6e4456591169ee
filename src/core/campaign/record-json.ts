import { isoTime } from '../text/format';
import { bandChoiceOf } from './analyses/bands';
import { directionJson } from './analyses/direction';
import { longWavesJson } from './analyses/long-waves-json';
import { type RecordRow, recordStart, startInTerm } from './rows';
import type { Results } from './types';

/** A record as the command line and the JSON export give it. These names are a public contract. */
export function recordJson(row: RecordRow, results: Results): object {
  const { record, gauge, term, result, depth } = row;
  const stored = results.get(record.id);
  return {
    gauge: gauge.name,
    term: term.label,
    synthetic: record.synthetic,
    x: gauge.x,
    y: gauge.y,
    heading: gauge.heading,
    start: isoTime(recordStart(row)),
    startInTerm: startInTerm(record),
    source: record.source,
    rate: record.rate,
    sampleCount: record.sampleCount,
    channels: record.channels.map(({ role }) => role),
    recipe: record.recipe,
    instrument: record.instrument,
    ...result,
    ...directionJson(row),
    longWaves: longWavesJson(row),
    depth,
    settings: stored?.settings ?? null,
    bandsReason: bandChoiceOf(row)?.why ?? null,
    softwareVersion: stored?.softwareVersion ?? null,
  };
}
