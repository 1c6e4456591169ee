/** Steps the groups and the flow together, and records them at chosen places. */
import { InputError } from '../../errors';
import { extent, mean } from '../../numeric/statistics';
import { GRAVITY } from '../../theory/dispersion';
import { linearWave, type WaveAtStart } from '../ray';
import type { SurfbeatConstants } from './constants';
import { Flow } from './flow';
import type { Forcing } from './forcing';
import type { Grid } from './grid';
import { Groups } from './groups';
import { Recorder, type Recording } from './recorder';
import { waveTable } from './wave-table';

export interface Simulation {
  grid: Grid;
  forcing: Forcing;
  wave: WaveAtStart;
  /** Of the groups' force, for directional spread. */
  forcingShare: number;
  constants: SurfbeatConstants;
  /** How many times to record, evenly over the forcing's length. */
  frames: number;
  /** s over which a force counts as steady. */
  memory: number;
  positions: number[];
}

const COURANT = 0.8;
/** In Hrms: the depth below which water stands still, and that which marks the shoreline. */
const DRY_DEPTH = 0.002;
const EDGE_DEPTH = 0.03;
/** The run begins with the forcing's end: this many crossings of the grid by a long wave, and as many memories. */
const SPIN_UP = 3;
/** Cells times steps: about a minute. */
const MAX_WORK = 1e9;

export function simulate(simulation: Simulation, progress: (fraction: number) => void = () => {}): Recording {
  const { grid, forcing, frames, memory, positions } = simulation;
  const hRms = Math.sqrt(8 * mean(forcing.energy));
  const { groups, flow } = modelOf(simulation, hRms);
  const interval = forcing.energy.length / forcing.rate / frames;
  const crossing = grid.width.reduce(
    (sum, width, i) => sum + width / Math.sqrt(GRAVITY * Math.max(hRms, grid.depth[i])),
    0,
  );
  const lead = Math.ceil((SPIN_UP * (crossing + memory)) / interval);
  /** s: the forcing rises from nothing, so that its start makes no bore. */
  const ramp = (lead * interval) / (2 * SPIN_UP);
  const recorder = new Recorder(grid, positions, frames, 1 / interval, EDGE_DEPTH * hRms);

  let steps = 0;
  for (let frame = -lead; frame < frames; frame++) {
    flow.isSettled = frame >= 0;
    if (flow.isSettled) recorder.record(frame, flow, groups);
    // The step never lengthens again, since a changing step feeds the scheme's shortest waves.
    steps = Math.max(steps, Math.ceil((interval * flow.fastestCrossing()) / COURANT));
    if (!(steps * (frames + lead) * grid.x.length < MAX_WORK)) {
      throw new InputError(
        'This run would take too many steps. Start in shallower water, lower the split, or use fewer cells or a shorter record.',
      );
    }
    const dt = interval / steps;
    for (let step = 0; step < steps; step++) {
      const time = frame * interval + step * dt;
      const elapsed = time + lead * interval + dt;
      const rise = Math.min(1, elapsed / ramp);
      const weight = dt / Math.min(memory, Math.max(dt, elapsed / SPIN_UP));
      flow.step(dt, rise * valueAt(forcing.incoming, (time + dt / 2) * forcing.rate), groups, weight);
      groups.step(dt, rise * valueAt(forcing.energy, (time + dt) * forcing.rate), flow.depth, flow.count);
    }
    progress((frame + lead + 1) / (frames + lead));
  }
  return recorder;
}

function modelOf(
  { grid, wave, forcingShare, constants }: Simulation,
  hRms: number,
): { groups: Groups; flow: Flow } {
  const [, deepest] = extent(grid.depth);
  const dryDepth = DRY_DEPTH * hRms;
  const table = waveTable(wave, deepest, deepest + 2 * hRms, constants);
  const speedAt = (depth: number): number => linearWave(wave)(Math.max(dryDepth, depth))!.speed;
  return {
    groups: new Groups(grid, table, (2 * constants.alpha) / wave.period, dryDepth),
    flow: new Flow(grid, {
      friction: constants.friction,
      forcingShare,
      dryDepth,
      groupSpeeds: [speedAt(wave.depth), speedAt(grid.depth.at(-1)!)],
    }),
  };
}

/** Of a series that repeats, at a position in samples. */
function valueAt(series: Float64Array, position: number): number {
  const whole = Math.floor(position);
  const index = ((whole % series.length) + series.length) % series.length;
  return series[index] + (position - whole) * (series[(index + 1) % series.length] - series[index]);
}
