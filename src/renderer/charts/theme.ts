import type { Color, Dash, Marker } from './spec';

export interface Theme {
  background: string;
  grid: string;
  named: Record<Exclude<Color, number>, string>;
  palette: string[];
  /** Dashes and markers alone tell its series apart. */
  isGrey?: boolean;
}

export const FONT = { family: "'Helvetica Neue', Arial, 'Liberation Sans', sans-serif", size: 12 };

/** The colour-blind-safe sets of Okabe & Ito and of Paul Tol. Markers and dashes carry the difference in grey. */
export const LIGHT: Theme = {
  background: '#ffffff',
  grid: '#e8ecf0',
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

export const DARK: Theme = {
  background: '#1c2229',
  grid: '#2a333d',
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
