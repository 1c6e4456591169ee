/** One wave along a transect (Memos & Tzanis 2000): Stokes, then Shuto, Weggel's limit, and Dally's decay. */
import { decayStep, weggelHeight } from '../../theory/breaking';
import { shoalingCoefficient, shutoHeight } from '../../theory/shoaling';
import { isCnoidal, shoaledStokesWave, stokesWave, type StokesWave } from '../../theory/stokes';
import type { Transect } from '../transect';

type Place = { x: number; depth: number };

/** At each point of the transect. */
export interface WaveTrack {
  /** m */
  heights: Float64Array;
  /** 1 while it is breaking. */
  broken: Uint8Array;
}

/** The wave is `height` (m) high at the first point, and keeps its period (s). */
export function shoalWave(startHeight: number, period: number, { x, depth, slope }: Transect): WaveTrack {
  const track = { heights: new Float64Array(x.length), broken: new Uint8Array(x.length) };
  const asStokes = (wave: StokesWave | null, depth: number): StokesWave | null =>
    wave && !isCnoidal(wave, depth) ? wave : null;
  let height = startHeight;
  let broken = height >= weggelHeight(slope[0], period, depth[0]);
  let stokes = asStokes(stokesWave(height, period, depth[0]), depth[0]);
  track.heights[0] = height;
  track.broken[0] = Number(broken);

  for (let i = 1; i < x.length; i++) {
    const [from, to] = [
      { x: x[i - 1], depth: depth[i - 1] },
      { x: x[i], depth: depth[i] },
    ];
    if (broken) {
      ({ height, broken } = decay(height, period, from, to));
    } else {
      const shoaled = stokes && shoaledStokesWave(stokes, period, to.depth);
      const next = shoaled?.height ?? shutoHeight(height, period, to.depth, from.depth);
      stokes = asStokes(shoaled, to.depth);
      const excess = next - weggelHeight(slope[i], period, to.depth);
      if (excess < 0) height = next;
      else {
        // It breaks where its height meets the limit, and decays over the rest of the step.
        const margin = weggelHeight(slope[i], period, from.depth) - height;
        const part = margin > 0 ? margin / (margin + excess) : 0;
        const onset = {
          x: from.x + part * (to.x - from.x),
          depth: from.depth + part * (to.depth - from.depth),
        };
        ({ height, broken } = decay(height + part * (next - height), period, onset, to));
        stokes = null;
      }
    }
    // Behind a bar a wave may re-form, or leave the cnoidal range again.
    const hasReformed = !broken && track.broken[i - 1] === 1;
    if (hasReformed || (!broken && !stokes && to.depth > from.depth)) {
      stokes = asStokes(stokesWave(height, period, to.depth), to.depth);
    }
    track.heights[i] = height;
    track.broken[i] = Number(broken);
  }
  return track;
}

/** Half the decay at each end of the step, with the linear energy flux carried between: second-order accurate. */
function decay(height: number, period: number, from: Place, to: Place): { height: number; broken: boolean } {
  const half = (to.x - from.x) / 2;
  const leaving = decayStep(height, from.depth, half).height;
  return decayStep(leaving * shoalingCoefficient(period, to.depth, from.depth), to.depth, half);
}
