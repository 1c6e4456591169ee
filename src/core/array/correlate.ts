import { type LagCorrelation, lagCorrelation } from '../record/coupling';
import { sharedPieces } from '../record/long-waves/sound-series';
import { overlapOf, sampledOn, type Timed } from './align';

export interface Comparison extends LagCorrelation {
  /** About how many independent values the correlation rests on. */
  independentValues: number;
}

/** Shorter pieces hold too few groups to correlate. */
const MIN_SAMPLES = 128;
/** A band of even density has √3 independent values to each of its zero crossings. A peaked one has fewer. */
const VALUES_PER_CROSSING = 1.5;
/** A piece is cut to a length with this many binary digits, which loses under 3 % and makes its transform quick. */
const LENGTH_DIGITS = 6;

/** Of two slow series while both are sound, out to ±`maxLag` (s). At a positive lag the second is later. Null if they share too little. */
export function correlate(first: Timed, second: Timed, maxLag: number): Comparison | null {
  const grid = overlapOf([first, second], first);
  const shared = sharedPieces([sampledOn(grid, first), sampledOn(grid, second)], MIN_SAMPLES);
  if (shared.length === 0) return null;
  const [a, b] = [0, 1].map((side) => shared.map(({ pieces }) => cutForSpeed(pieces[side])));
  return {
    ...lagCorrelation(a, b, grid.rate, maxLag),
    independentValues: VALUES_PER_CROSSING * Math.min(crossingsOf(a), crossingsOf(b)),
  };
}

function cutForSpeed(piece: Float64Array): Float64Array {
  const unit = 2 ** (Math.floor(Math.log2(piece.length)) + 1 - LENGTH_DIGITS);
  return piece.subarray(0, piece.length - (piece.length % unit));
}

function crossingsOf(pieces: Float64Array[]): number {
  let count = 0;
  for (const piece of pieces) {
    for (let i = 1; i < piece.length; i++) if (piece[i - 1] * piece[i] < 0) count++;
  }
  return count;
}
