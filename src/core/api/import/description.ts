import type { AnalysisSettings } from '../../record/settings';
import { DATE_ORDERS, type DateOrder } from '../../text/parse-time';

export { DATE_ORDERS, type DateOrder };

export const SEPARATORS = ['comma', 'semicolon', 'tab', 'bar', 'blank'] as const;
export type Separator = (typeof SEPARATORS)[number];

export const TIME_FORMATS = [
  'date',
  'clock',
  'parts',
  'yearday',
  'yearday-hhmm',
  'hms',
  'hhmmss',
  'epoch',
  'epoch-ms',
  'epoch-us',
  'epoch-ns',
  'digits',
  'datenum',
  'excel',
  'seconds',
  'milliseconds',
  'minutes',
  'hours',
  'days',
] as const;
export type TimeFormat = (typeof TIME_FORMATS)[number];

export const QUANTITIES = ['elevation', 'pressure', 'u', 'v', 'east', 'north'] as const;
export type MeasuredQuantity = (typeof QUANTITIES)[number];

/** What each column or each row of a matrix is, as MATLAB or `ncdump` shows it. */
export const MATRIX_READINGS = ['burst-columns', 'burst-rows', 'gauge-columns', 'gauge-rows'] as const;
export type MatrixReading = (typeof MATRIX_READINGS)[number];

/** A column's name, or its place in the file counted from 1. */
export type ColumnChoice = string | number;

/** How to get a table out of a file. Whatever is left out is found from the file. */
export interface ReadOptions {
  separator?: Separator;
  decimal?: 'point' | 'comma';
  encoding?: string;
  dateOrder?: DateOrder;
  /** Lines to pass over at the top. */
  skipLines?: number;
  /** Take a row that cannot be read as missing samples, where it would stop the import. */
  skipBadRows?: boolean;
  sheet?: string;
  /** In a NetCDF or MATLAB file: a variable that has the length to read, where there are several. */
  variable?: string;
  matrix?: MatrixReading;
}

export interface TimeOptions {
  /** The parts of a time that is split over columns, from the largest. Otherwise later columns are seconds to add. */
  time?: ColumnChoice[] | 'none';
  timeFormat?: TimeFormat;
  /** Of times that carry no zone: an IANA name, or an offset such as +01:00. */
  timeZone?: string;
}

/** A slow series from a second file. Without `file`, air pressure comes from a column of the same one. */
export interface SeriesFile extends ReadOptions, TimeOptions {
  file?: string;
  column?: ColumnChoice;
  unit?: string;
}

/** One value for all, or a list with one for each. */
export type OneOrEach<Value> = Value | (Value | null)[];

export const POSITION_FIELDS = ['x', 'y', 'bedLevel', 'depth'] as const;
export type PositionField = (typeof POSITION_FIELDS)[number];

/** One data file, and what it holds. */
export interface Source extends ReadOptions, TimeOptions {
  file: string;
  /** Hz */
  rate?: number;
  /** s. The length of a term. */
  burst?: number;
  /** The column that numbers the bursts. */
  burstColumn?: ColumnChoice | 'none';
  /** s from the start of one burst to the next, in a file that has no times. */
  burstInterval?: number;
  /** The column that tells apart the gauges whose rows take turns. */
  gaugeColumn?: ColumnChoice | 'none';
  /** ISO time of the first sample of a file that has no dates. */
  start?: string;
  term?: string;
  /** m, by term. */
  waterLevel?: OneOrEach<number>;
  /** Dated water levels on the profile's datum, for the terms that are given none. */
  tide?: SeriesFile;
  /** Degrees from the shore normal, by term. */
  waveAngle?: OneOrEach<number>;
  columns?: ColumnChoice[];
  /** A name for each of `columns`, or else for each data column. Null leaves a column out. */
  gauges?: (string | null)[];
  /** By column. u is shoreward and v 90° anticlockwise from it; east and north are a buoy's displacement. */
  quantity?: OneOrEach<MeasuredQuantity>;
  /** By column, as are the next two. The value in `unit` is gain · sample + offset. */
  unit?: OneOrEach<string>;
  gain?: OneOrEach<number>;
  offset?: OneOrEach<number>;
  /** The elevation is the water's height above the sensor, so its mean gives the depth. */
  aboveSensor?: boolean;
  /** m above the bed, of the current meter, by gauge. */
  velocityHeight?: OneOrEach<number>;
  /** Degrees clockwise from north, of the u axis: 90 where u and v are east and north. */
  bearing?: number;
  /** m, by gauge. */
  depth?: OneOrEach<number>;
  /** m above the bed, by gauge. */
  sensorHeight?: OneOrEach<number>;
  /** The variables of the file that hold these for each gauge. A minus before a name negates it. */
  positions?: Partial<Record<PositionField, string>>;
  /** kg/m³ */
  density?: number;
  /** A constant in the unit of the samples (0 confirms gauge pressure), or a series. */
  airPressure?: number | SeriesFile;
  /** Values that stand for a missing sample, beside the usual ones. */
  missing?: number[];
  /** A column that is neither empty nor 0 where the instrument distrusts a sample. */
  flagColumn?: ColumnChoice;
  synthetic?: boolean;
}

/** Its own file, and those of its air pressure and tide. */
export function filesNamedBy({ file, airPressure, tide }: Source): string[] {
  return [
    file,
    ...[airPressure, tide].flatMap((series) => (typeof series === 'object' && series.file) || []),
  ];
}

export interface ProfileSource extends ReadOptions {
  file: string;
  /** The columns of x and z. */
  columns?: [ColumnChoice, ColumnChoice];
  /** The file's x grows seaward, so it is negated. */
  seaward?: boolean;
  /** The file holds depths, so they are negated. */
  depths?: boolean;
}

/** A campaign description: the JSON file, the command line's flags and the import view all come to this. */
export interface Description {
  name?: string;
  notes?: string;
  /** The code page of the description's own file, where that is not UTF-8. */
  encoding?: string;
  /** For the sources that have dates, and no tide of their own. */
  tide?: SeriesFile;
  profile?: ProfileSource | { x: number[]; z: number[] };
  gauges?: {
    name: string;
    x?: number | null;
    y?: number | null;
    bedLevel?: number | null;
    heading?: number | null;
  }[];
  settings?: Partial<AnalysisSettings>;
  sources: Source[];
}
