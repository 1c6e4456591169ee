/** The short waves' variance and the roller's, carried at the scale of the groups (Roelvink 1993). */
import type { Grid } from './grid';
import { TABLE_ROWS, type WaveTable } from './wave-table';

/** Beyond these values of (H/γh)², 1 − exp(−(H/γh)^10) is 0 or 1 to within 1e-5. */
const [NONE_BREAK, ALL_BREAK] = [0.1, 1.65];

export class Groups {
  /** m², by cell: H²/8. */
  readonly energy: Float64Array;
  /** m³/s²: Sxx/ρ. */
  readonly stress: Float64Array;
  /** m²/s²: the mean square of the orbital speed at the bed. */
  readonly orbitalSquare: Float64Array;
  private readonly roller: Float64Array;
  private readonly rows: Int32Array;
  private readonly flux: Float64Array;

  /** `breakingRate` is 2α·f, in 1/s. Water no deeper than `dryDepth` (m) carries no waves. */
  constructor(
    private readonly grid: Grid,
    private readonly table: WaveTable,
    private readonly breakingRate: number,
    private readonly dryDepth: number,
  ) {
    const array = (): Float64Array => new Float64Array(grid.x.length);
    this.energy = array();
    this.stress = array();
    this.orbitalSquare = array();
    this.roller = array();
    this.flux = array();
    this.rows = new Int32Array(grid.x.length);
  }

  /** One step of `dt` (s) over the first `count` cells, after which the first holds the variance `entering`. */
  step(dt: number, entering: number, depth: Float64Array, count: number): void {
    const { energy, roller, stress, orbitalSquare, rows, flux, table, breakingRate, dryDepth } = this;
    const { groupSpeed, rollerSpeed, rowsPerRootDepth } = table;
    const { width } = this.grid;
    for (let i = 0; i < count; i++) {
      rows[i] = Math.min(TABLE_ROWS - 1, (Math.sqrt(depth[i]) * rowsPerRootDepth + 0.5) | 0);
      flux[i] = energy[i] * groupSpeed[rows[i]];
    }
    let waveIn = 0;
    let rollerIn = 0;
    for (let i = 0; i < count; i++) {
      const row = rows[i];
      const perWidth = dt / width[i];
      // Lax–Wendroff with van Leer's limiter: second order, and never negative.
      const ahead = i + 1 < count ? flux[i + 1] - flux[i] : flux[i] - flux[i - 1];
      const behind = i > 0 ? flux[i] - flux[i - 1] : ahead;
      const halfSlope = ahead * behind > 0 ? (ahead * behind) / (ahead + behind) : 0;
      const waveOut = flux[i] + halfSlope * (1 - groupSpeed[row] * perWidth);
      const rollerOut = roller[i] * rollerSpeed[row];
      let variance = i === 0 ? entering : Math.max(0, energy[i] + perWidth * (waveIn - waveOut));
      let rolling = roller[i] + perWidth * (rollerIn - rollerOut);
      waveIn = waveOut;
      rollerIn = rollerOut;

      const h = depth[i];
      if (h <= dryDepth) {
        variance = rolling = 0;
      } else if (i > 0) {
        const ratio = variance * table.breakingRatio[row];
        let breaking = 0;
        if (ratio > NONE_BREAK) {
          const square = ratio * ratio;
          const share = ratio > ALL_BREAK ? 1 : 1 - Math.exp(-square * square * ratio);
          breaking = (dt * breakingRate * share * Math.sqrt(8 * variance)) / h;
        }
        // No wave or roller is higher than the water is deep.
        const most = (h * h) / 8;
        variance = Math.min(most, variance / (1 + breaking + dt * table.viscousRate[row]));
        rolling = Math.min(most, (rolling + breaking * variance) / (1 + dt * table.rollerRate[row]));
      }
      energy[i] = variance;
      roller[i] = rolling;
      stress[i] = variance * table.waveStress[row] + rolling * table.rollerStress[row];
      orbitalSquare[i] = variance * table.orbitalSquare[row];
    }
  }
}
