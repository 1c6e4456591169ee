import type { Profile } from '../beach/profile';
import type { SeaStage } from '../beach/sea-stages';
import type { RecordResult } from '../record/analyze';
import type { Measurement } from '../record/measurement/measurement';
import type { ChannelInfo } from '../record/measurement/channel';
import type { Recipe } from '../record/measurement/recipe';
import type { Instrument, RawRecord } from '../record/raw-record';
import type { AnalysisSettings, SettingName } from '../record/settings';

export interface Gauge {
  id: number;
  name: string;
  /** m, shoreward. */
  x: number | null;
  /** m along the shore, 90° anticlockwise from x. */
  y: number | null;
  /** m. Null takes it from the profile. */
  bedLevel: number | null;
  /** Degrees clockwise from north: where the shoreward normal points. */
  heading: number | null;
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

export interface StoredChannel extends ChannelInfo {
  /** Of its samples. */
  id: number;
  sampleCount: number;
}

/** A record without its samples. A gauge has at most one in a term. */
export interface RecordInfo {
  id: number;
  gaugeId: number;
  termId: number;
  /** The files or generator that it came from. */
  source: string;
  synthetic: boolean;
  /** s from the term's start to the first sample, by the instrument's clock. */
  start: number;
  /** Hz, of the surface channel. */
  rate: number;
  sampleCount: number;
  /** The surface channel is the first. */
  channels: StoredChannel[];
  recipe: Recipe;
  instrument: Instrument | null;
}

/** A figure of the user's own. */
export interface SavedFigure {
  id: number;
  name: string;
  definition: Record<string, unknown>;
}

/** Gauges, terms and figures stand in the user's order. */
export interface Campaign {
  name: string;
  notes: string;
  profile: Profile | null;
  settings: AnalysisSettings;
  /** The settings that the user has set. The others hold their defaults. */
  chosenSettings: SettingName[];
  gauges: Gauge[];
  terms: Term[];
  records: RecordInfo[];
  figures: SavedFigure[];
  /** The highest ids ever given, so that none is given twice. */
  lastIds: Record<'gauge' | 'term' | 'record' | 'figure', number>;
}

export type Scope = 'record' | 'term' | 'campaign';

/** An analysis's stored result, without its arrays. */
export interface Product {
  analysis: string;
  scope: Scope;
  /** The record's or the term's id, or 0 for the campaign. */
  subjectId: number;
  /** A hash of the analysis's revision and inputs, or FAILED_KEY. */
  key: string;
  softwareVersion: string;
  value: object;
}

/** The key of an analysis that failed. It matches no other, so the product stays stale. */
export const FAILED_KEY = '';

/** The product of the record analysis, with the settings that made it. */
export interface StoredResult extends Pick<Product, 'key' | 'softwareVersion'> {
  recordId: number;
  settings: AnalysisSettings;
  result: RecordResult;
}

/** Results by record id. */
export type Results = ReadonlyMap<number, StoredResult>;

/** Where a record on its way into a campaign belongs. Its gauge and term are matched by name and label, or created. */
export interface Arrival {
  gauge: string;
  term: Pick<Term, 'label'> & Partial<Pick<Term, 'start' | 'waterLevel' | 'waveAngle'>>;
  source: string;
  synthetic?: boolean;
  /** ms since 1970 by the instrument's clock, not rounded. The channels' starts count from it. Left out, the term's. */
  start?: number | null;
}

/** From a generator, which gives a finished series instead of channels. */
export type IncomingSeries = Arrival & { record: RawRecord };

/** Those with the same gauge and term become one record. */
export type IncomingRecord = (Arrival & Measurement) | IncomingSeries;

/** What a description, a set of files or a generator adds to a campaign. Records come one at a time. */
export interface IncomingCampaign<Item extends IncomingRecord = IncomingRecord> {
  name?: string;
  notes?: string;
  profile?: Profile;
  settings?: Partial<AnalysisSettings>;
  gauges?: (Pick<Gauge, 'name'> & Partial<Omit<Gauge, 'id'>>)[];
  /** The absolute paths of all the files that it is read from, which no export may then replace. */
  files?: string[];
  records: AsyncIterable<Item> | Iterable<Item>;
}
