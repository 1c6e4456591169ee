import { extent, linspace } from '../../numeric/statistics';
import { deepWaterLength } from '../../theory/dispersion';
import { type Path, planePath } from '../transect';
import type { WaveList } from '../../distributions/wave-list';
import { shoalWave } from './shoal-wave';

/** The waves at one place. Their periods are those that they started with. */
export interface ShoaledWaves extends WaveList {
  brokenFraction: number;
}

/** The waves at each wanted point of a path, marched one by one from its start. */
export function shoalAlong({ heights, periods }: WaveList, path: Path): ShoaledWaves[] {
  const places = path.indices.map(() => ({
    heights: new Float64Array(heights.length),
    periods,
    brokenFraction: 0,
  }));
  heights.forEach((height, wave) => {
    const track = shoalWave(height, periods[wave], path.transect);
    path.indices.forEach((node, place) => {
      places[place].heights[wave] = track.heights[node];
      places[place].brokenFraction += track.broken[node] / heights.length;
    });
  });
  return places;
}

/** In L0: a wave that starts this deep has not yet felt the bed. */
const DEEP = 1.5;
/** Rows of the table are at most this factor apart in steepness. */
const STEEPNESS_STEP = 1.04;

/**
 * Deep-water waves at each depth (m) of a plane slope. There H/H0 depends on H0/L0 and d/L0 alone,
 * so one wave is marched for each of a range of steepnesses, and the others are interpolated.
 */
export function shoalFromDeepWater(
  { heights, periods }: WaveList,
  slope: number,
  depths: number[],
): ShoaledWaves[] {
  const lengths = periods.map(deepWaterLength);
  const logSteepness = heights.map((height, wave) => Math.log(height / lengths[wave]));
  const [gentlest, steepest] = extent(logSteepness);
  const rows = linspace(
    gentlest,
    steepest + 1e-9,
    2 + Math.ceil((steepest - gentlest) / Math.log(STEEPNESS_STEP)),
  );
  const shallowest = Math.min(DEEP / 2, Math.min(...depths) / extent(lengths)[1]);
  const { transect } = planePath(slope, [DEEP, shallowest]);
  const unitPeriod = deepWaterLength(1) ** -0.5;
  const tracks = rows.map((row) => shoalWave(Math.exp(row), unitPeriod, transect));
  const rowStep = (rows.at(-1)! - rows[0]) / (rows.length - 1);
  const nodeStep = Math.log(DEEP / shallowest) / (transect.x.length - 1);
  const logDeep = lengths.map((length) => Math.log(DEEP * length));

  return depths.map((depth) => {
    const logDepth = Math.log(depth);
    let brokenCount = 0;
    const local = heights.map((height, wave) => {
      const across = (logSteepness[wave] - gentlest) / rowStep;
      const along = Math.max(0, (logDeep[wave] - logDepth) / nodeStep);
      const row = Math.min(Math.floor(across), rows.length - 2);
      const node = Math.min(Math.floor(along), transect.x.length - 2);
      brokenCount += tracks[Math.round(across)].broken[Math.round(along)];
      const lower = gainAt(tracks[row].heights, node, along - node);
      const upper = gainAt(tracks[row + 1].heights, node, along - node);
      return height * (lower + (across - row) * (upper - lower));
    });
    return { heights: local, periods, brokenFraction: brokenCount / heights.length };
  });
}

function gainAt(heights: Float64Array, node: number, part: number): number {
  return (heights[node] + part * (heights[node + 1] - heights[node])) / heights[0];
}
