import type { Profile } from '../beach/profile';
import type { SeaStage } from '../beach/sea-stages';
import type { RecordResult } from '../record/analyze';
import type { PressureSensor, RawRecord, Verdict } from '../record/raw-record';
import type { AnalysisSettings } from '../record/settings';

export interface Gauge {
  id: number;
  name: string;
  /** m, shoreward. */
  x: number | null;
  /** m. Null takes it from the profile. */
  bedLevel: number | null;
}

/** One observation period. */
export interface Term {
  id: number;
  label: string;
  /** ms since 1970, UTC. */
  start: number | null;
  /** m, on the profile's datum. */
  waterLevel: number | null;
  /** Degrees from the shore normal at the seaward gauge. */
  waveAngle: number | null;
  /** The user's break point (x in m), which replaces the automatic one. */
  breakPointOverride: number | null;
  stageOverride: SeaStage | null;
}

/** A record without its samples. A gauge has at most one in a term. */
export interface RecordInfo {
  id: number;
  gaugeId: number;
  termId: number;
  /** The file or generator that it came from. */
  source: string;
  synthetic: boolean;
  /** Hz */
  rate: number;
  sampleCount: number;
  depth: number | null;
  pressure: PressureSensor | null;
  verdictOverride: Verdict | null;
}

/** Gauges and terms stand in the user's order. */
export interface Campaign {
  name: string;
  notes: string;
  profile: Profile | null;
  settings: AnalysisSettings;
  gauges: Gauge[];
  terms: Term[];
  records: RecordInfo[];
}

/** A result with what made it. */
export interface StoredResult {
  recordId: number;
  /** See `analysisKey`. */
  key: string;
  settings: AnalysisSettings;
  softwareVersion: string;
  result: RecordResult;
}

/** Results by record id. */
export type Results = ReadonlyMap<number, StoredResult>;

/** A record on its way into a campaign. Its gauge and term are matched by name and label, or created. */
export interface IncomingRecord {
  gauge: string;
  term: Pick<Term, 'label'> & Partial<Pick<Term, 'start' | 'waterLevel' | 'waveAngle'>>;
  source: string;
  synthetic?: boolean;
  record: RawRecord;
}

/** What a description, a set of files or a generator adds to a campaign. Records come one at a time. */
export interface IncomingCampaign {
  name?: string;
  notes?: string;
  profile?: Profile;
  settings?: Partial<AnalysisSettings>;
  gauges?: (Pick<Gauge, 'name'> & Partial<Pick<Gauge, 'x' | 'bedLevel'>>)[];
  records: AsyncIterable<IncomingRecord> | Iterable<IncomingRecord>;
}
