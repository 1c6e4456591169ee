import type { Color, Dash, Marker } from './spec';

export interface Theme {
  background: string;
  grid: string;
  /** Of the axes and their numbers. */
  axis: string;
  named: Record<Exclude<Color, number>, string>;
  palette: string[];
  /** Dashes and markers alone tell its series apart. */
  isGrey?: boolean;
}

/** These have the same widths, so text that is laid out in one fits in another. */
export const FONT = { family: "Arial, 'Liberation Sans', Arimo, Helvetica, sans-serif", size: 12 };

/** The colour-blind-safe sets of Okabe & Ito and of Paul Tol. Markers and dashes carry the difference in grey. */
export const LIGHT: Theme = {
  background: '#ffffff',
  grid: '#e8ecf0',
  axis: '#5f6c79',
  named: {
    ink: '#1b2530',
    muted: '#5f6c79',
    faint: '#bcc5ce',
    sand: '#b89b62',
    water: '#3d9bd6',
    good: '#b5dfd0',
    suspect: '#e69f00',
    rejected: '#a82c14',
  },
  palette: [
    '#0072b2',
    '#d55e00',
    '#009e73',
    '#cc79a7',
    '#e69f00',
    '#332288',
    '#56b4e9',
    '#882255',
    '#85852a',
  ],
};

/** Black axes and text, as journals want them. */
export const PRINT: Theme = {
  ...LIGHT,
  named: { ...LIGHT.named, ink: '#000000', muted: '#555555' },
  axis: '#000000',
};

export const GREY: Theme = {
  ...PRINT,
  grid: '#e6e6e6',
  named: {
    ...PRINT.named,
    faint: '#bbbbbb',
    sand: '#777777',
    water: '#b0b0b0',
    good: '#e0e0e0',
    suspect: '#909090',
    rejected: '#202020',
  },
  palette: ['#000000', '#999999', '#585858'],
  isGrey: true,
};

export const DARK: Theme = {
  background: '#1c2229',
  grid: '#2a333d',
  axis: '#a3afbb',
  named: {
    ink: '#e4e9ee',
    muted: '#a3afbb',
    faint: '#566370',
    sand: '#c2a56b',
    water: '#56b4e9',
    good: '#24584a',
    suspect: '#d9a22e',
    rejected: '#ff9d87',
  },
  palette: [
    '#4aa3e0',
    '#f0823c',
    '#2fc49a',
    '#e096c0',
    '#f0bb40',
    '#a295f0',
    '#a0dcff',
    '#d9608f',
    '#bcbc58',
  ],
};

const MARKERS: Marker[] = ['circle', 'rect', 'triangle', 'rectRot'];

export const DASHES: Record<Dash, number[]> = {
  solid: [],
  dashed: [7, 4],
  dotted: [2, 3],
  dashDot: [9, 3, 2, 3],
};

export function resolveColor(color: Color, { palette, named }: Theme): string {
  return typeof color === 'number' ? palette[color % palette.length] : named[color];
}

export function markerFor(color: Color): Marker {
  return typeof color === 'number' ? MARKERS[color % MARKERS.length] : 'circle';
}

/** Solid, until the colours run out and come round again. */
export function dashFor(color: Color, { palette, isGrey }: Theme): Dash {
  const dashes = Object.keys(DASHES) as Dash[];
  if (typeof color !== 'number') return 'solid';
  return dashes[(isGrey ? color : Math.floor(color / palette.length)) % dashes.length];
}

export function channelsOf(hex: string): number[] {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
}

export function isDark(hex: string): boolean {
  const [red, green, blue] = channelsOf(hex);
  return 0.299 * red + 0.587 * green + 0.114 * blue < 135;
}

/** rgba(), which every SVG reader knows. */
export function translucent(hex: string, opacity: number): string {
  return `rgba(${channelsOf(hex).join()},${opacity})`;
}

/** A gauge keeps its colour and marker everywhere, whatever is added or deleted beside it. */
export function gaugeColor(gauge: { id: number }): number {
  return gauge.id - 1;
}
