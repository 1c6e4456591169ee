import { lowerBound } from '../../numeric/interpolate';
import { depthAt } from '../bed';
import type { Flow } from './flow';
import type { Grid } from './grid';
import type { Groups } from './groups';

/** At one position, by frame. */
export interface Probe {
  /** m above still water. Where the beach is dry it is the bed's. */
  level: Float64Array;
  /** m²/s, shoreward. */
  discharge: Float64Array;
  /** m²: the short waves' variance. */
  energy: Float64Array;
  /** m below still water. */
  depth: number;
}

export interface Recording {
  /** Frames a second. The first is at the forcing's first sample. */
  rate: number;
  probes: Probe[];
  /** By frame, the water's edge: its x, and its level above still water (m). Null where the profile ends under water. */
  shoreline: { x: Float64Array; level: Float64Array } | null;
  /** m: water shallower than this counts as dry beach. */
  edgeDepth: number;
  /** m above still water: the mean level at the start. A profile that ends under water lets it drift a little. */
  startLevel: number;
}

export class Recorder implements Recording {
  readonly probes: Probe[];
  readonly shoreline: Recording['shoreline'];
  startLevel = 0;
  /** Each position lies this part of the way from this cell to the next. */
  private readonly places: { cell: number; part: number }[];

  constructor(
    private readonly grid: Grid,
    positions: number[],
    private readonly frames: number,
    readonly rate: number,
    readonly edgeDepth: number,
  ) {
    const { x, bed } = grid;
    const series = (): Float64Array => new Float64Array(frames);
    this.places = positions.map((position) => {
      const cell = Math.max(0, Math.min(x.length - 2, lowerBound(x, position) - 1));
      return { cell, part: (position - x[cell]) / (x[cell + 1] - x[cell]) };
    });
    this.probes = positions.map((position) => ({
      level: series(),
      discharge: series(),
      energy: series(),
      depth: depthAt(bed, position)!,
    }));
    this.shoreline = grid.isOpen ? null : { x: series(), level: series() };
  }

  record(frame: number, { depth, discharge }: Flow, { energy }: Groups): void {
    const { grid, places, probes, shoreline, edgeDepth } = this;
    this.startLevel += (depth[0] - grid.depth[0]) / this.frames;
    for (let i = 0; i < probes.length; i++) {
      const { cell, part } = places[i];
      const probe = probes[i];
      // A dry cell says nothing of the surface beside it, which may stand far below its bed.
      const isWet = depth[cell] > edgeDepth;
      const from = isWet === depth[cell + 1] > edgeDepth ? part : Number(!isWet);
      const surface = between(depth, cell, from) - between(grid.depth, cell, from);
      probe.level[frame] = Math.max(surface, -probe.depth);
      probe.discharge[frame] = (between(discharge, cell, part) + between(discharge, cell + 1, part)) / 2;
      probe.energy[frame] = between(energy, cell, part);
    }
    if (!shoreline) return;
    let wet = 0;
    while (wet + 1 < depth.length && depth[wet + 1] > edgeDepth) wet++;
    const isInside = wet + 1 < depth.length && depth[wet] > edgeDepth;
    const part = isInside ? (depth[wet] - edgeDepth) / (depth[wet] - depth[wet + 1]) : 0;
    shoreline.x[frame] = isInside ? between(grid.x, wet, part) : grid.x[wet];
    shoreline.level[frame] = depth[wet] - grid.depth[wet];
  }
}

function between(values: Float64Array, index: number, part: number): number {
  return values[index] + part * (values[index + 1] - values[index]);
}
