/** A chart as plain data. The same spec is drawn on screen, as PNG, SVG and PDF, and written as CSV. */

/** A number picks from the categorical palette, with a marker to match. The rest follow the theme by name. */
export type Color = number | 'ink' | 'muted' | 'faint' | 'sand' | 'water' | 'good' | 'suspect' | 'rejected';
export type Marker = 'circle' | 'rect' | 'triangle' | 'rectRot' | 'crossRot' | 'cross' | 'star';
export type Dash = 'solid' | 'dashed' | 'dotted' | 'dashDot';

/** A null or NaN leaves a gap. */
export type Values = ArrayLike<number | null>;

/** Below a value, an axis is drawn `factor` times shorter. */
export interface Squeeze {
  below: number;
  factor: number;
}

export interface Axis {
  /** The quantity, as in "Significant wave height Hs". */
  label: string;
  /** Empty for a count or a ratio. */
  unit: string;
  /** Drawn instead of the label and the unit. */
  title?: string;
  min?: number;
  max?: number;
  /** Reach 0 even where the data does not. */
  fromZero?: boolean;
  log?: boolean;
  reverse?: boolean;
  /** False leaves the grid lines out, where guides would be taken for them. */
  grid?: boolean;
  /** Values are ms since 1970, shown in UTC. A line breaks where times are missing. */
  time?: boolean;
  /** Names for the values 0, 1, 2, … */
  categories?: string[];
  /** Ticks at these values alone. */
  ticks?: { value: number; label: string }[];
  /** For x, with `min` and `max`. */
  squeeze?: Squeeze;
  /** Without its title and tick labels, which the chart below has. */
  isBare?: boolean;
}

export interface Series {
  /** Series that share a label share one legend entry. */
  label: string;
  /** Measured values are marks or bars, and modelled values are lines. An area is filled down to the axis. */
  style: 'marks' | 'line' | 'bars' | 'band' | 'area';
  x: ArrayLike<number>;
  /** A band has `low` and `high` instead. */
  y?: Values;
  /** The edges of a band, or the ends of error bars. */
  low?: Values;
  high?: Values;
  color: Color;
  /** For marks: a colour and marker for each point, such as its gauge's. */
  pointColors?: Color[];
  /** Names of the points, for the tooltip and the CSV. */
  pointNames?: string[];
  /** Write the names beside the points. */
  showNames?: boolean;
  /** Write the names on the points themselves, as on contours. */
  inlineNames?: boolean;
  marker?: Marker;
  /** Joins marks with a thin line, dotted unless `dash` says otherwise. */
  joined?: boolean;
  /** An outlined marker. */
  hollow?: boolean;
  /** For marks: which points come from a suspect record. They are outlined, and the legend says so. */
  suspect?: boolean[];
  dash?: Dash;
  /** A line's width or a marker's radius, in px. */
  size?: number;
  /** A long line with ascending x: only what the screen can show is drawn, extremes kept. */
  dense?: boolean;
  /** Drawn this much higher than its values, to stack traces. */
  offset?: number;
  hideInLegend?: boolean;
  /** Its points are those of another series, so the CSV leaves it out. */
  isRepeat?: boolean;
}

/** A line across the plot, or with `to` a shaded span. */
export interface Guide {
  axis: 'x' | 'y';
  at: number;
  to?: number;
  label?: string;
  color?: Color;
  dash?: Dash;
}

/** Coloured cells. Series are drawn over them. */
export interface Heat {
  label: string;
  unit: string;
  digits: number;
  /** [y][x] */
  values: Values[];
  /** The edges of each column, from `cellsAround` or `timeCells`. Left out, the axis has categories. */
  xCells?: Range[];
  /** The edges of each row. */
  yCells?: Range[];
  /** A diverging scale runs from blue through white at 0 to red. */
  scale?: 'linear' | 'log' | 'diverging';
  /** The ends of the colour bar. Left out, they follow the values. */
  min?: number;
  max?: number;
  /** With these, a value is an index into them. */
  classes?: { label: string; color: Color }[];
}

export interface ChartSpec {
  title: string;
  /** What a paper would say under it. */
  caption?: string;
  /** Drawn before the legend, as a panel's letter is. */
  heading?: string;
  /** Drawn under the x axis. */
  footnote?: string;
  hideLegend?: boolean;
  x: Axis;
  y: Axis;
  /** Later series are drawn over earlier ones. */
  series: Series[];
  guides?: Guide[];
  heat?: Heat;
  /** One unit is as long on both axes. It needs the same `min` and `max` on them. */
  square?: boolean;
  /** Stamps "Synthetic data" on the chart. Left out, it follows the open campaign. */
  synthetic?: boolean;
  /** Stamps "Stale results" on it. `<Figure>` sets it for a chart that follows the campaign. */
  stale?: boolean;
}

/** A part of an axis. */
export type Range = [from: number, to: number];
