/** The shallow-water equations on a staggered grid that wets and dries (Stelling & Duinmeijer 2003). */
import { GRAVITY } from '../../theory/dispersion';
import type { Grid } from './grid';
import type { Groups } from './groups';

export interface FlowChoices {
  /** cf */
  friction: number;
  /** The share of the groups' force, about its mean, that drives the flow. */
  forcingShare: number;
  /** m. No water leaves a cell that holds less. */
  dryDepth: number;
  /** m/s: Cg·cos θ in still water, at the first and the last cell. */
  groupSpeeds: [number, number];
}

/** No face takes more than this share of a cell's water in one step, so no depth falls below 0. */
const MAX_DRAIN = 0.5;

/** Face i lies seaward of cell i. */
export class Flow {
  /** m, by cell. */
  readonly depth: Float64Array;
  /** m²/s, by face. */
  readonly discharge: Float64Array;
  /** The cells that water has reached, and one more. */
  count: number;
  /** Once set, the means at an open end stay as they are, since means that follow the waves reflect them. */
  isSettled = false;
  /** m/s, by face. */
  private readonly velocity: Float64Array;
  /** m/s², by face: the running mean of the waves' force. */
  private readonly meanForce: Float64Array;
  /** Running means at an open end. */
  private meanLevel = 0;
  private meanStress = 0;

  constructor(
    private readonly grid: Grid,
    private readonly choices: FlowChoices,
  ) {
    this.depth = grid.depth.map((depth) => Math.max(0, depth));
    const faces = (): Float64Array => new Float64Array(grid.x.length + 1);
    this.discharge = faces();
    this.velocity = faces();
    this.meanForce = faces();
    this.count = Math.min(grid.x.length, this.depth.findLastIndex((depth) => depth > 0) + 2);
  }

  /** 1/s: the most cells that any disturbance crosses in a second. */
  fastestCrossing(): number {
    const { depth, velocity, count } = this;
    let fastest = 0;
    for (let i = 0; i < count; i++) {
      const speed =
        Math.sqrt(GRAVITY * depth[i]) + Math.max(Math.abs(velocity[i]), Math.abs(velocity[i + 1]));
      fastest = Math.max(fastest, speed / this.grid.width[i]);
    }
    return fastest;
  }

  /** One step of `dt` (s). `incoming` (m) is the long wave that enters, and `weight` this step's in the running means. */
  step(dt: number, incoming: number, groups: Groups, weight: number): void {
    const { depth, discharge, grid } = this;
    this.accelerate(dt, groups, weight);
    this.passEnds(incoming, groups, this.isSettled ? 0 : weight);
    for (let i = 0; i < this.count; i++) {
      depth[i] = Math.max(0, depth[i] + (dt * (discharge[i] - discharge[i + 1])) / grid.width[i]);
    }
    if (this.count < depth.length && depth[this.count - 1] > 0) this.count++;
  }

  private accelerate(dt: number, { stress, orbitalSquare }: Groups, weight: number): void {
    const { depth, discharge, velocity, meanForce, count } = this;
    const { x, width, depth: still } = this.grid;
    const { friction, forcingShare, dryDepth } = this.choices;
    // Both are of the cell seaward of the face, from before this step.
    let seawardDischarge = (discharge[0] + discharge[1]) / 2;
    let seawardVelocity = velocity[0];
    for (let i = 1; i < count; i++) {
      const u = velocity[i];
      const shorewardDischarge = (discharge[i] + discharge[i + 1]) / 2;
      const advection =
        Math.max(0, seawardDischarge) * (u - seawardVelocity) +
        Math.min(0, shorewardDischarge) * (velocity[i + 1] - u);
      seawardDischarge = shorewardDischarge;
      seawardVelocity = u;

      const seaward = depth[i - 1];
      const shoreward = depth[i];
      let next = 0;
      if (seaward > dryDepth || shoreward > dryDepth) {
        const perGap = 1 / (x[i] - x[i - 1]);
        const perDepth = 2 / (seaward + shoreward);
        const isWet = seaward > dryDepth && shoreward > dryDepth;
        const force = isWet ? (stress[i - 1] - stress[i]) * perGap * perDepth : 0;
        meanForce[i] += weight * (force - meanForce[i]);
        const driving = isWet ? meanForce[i] + forcingShare * (force - meanForce[i]) : 0;
        const rise = shoreward - still[i] - (seaward - still[i - 1]);
        const speed = Math.sqrt(u * u + orbitalSquare[i]);
        next =
          (u + dt * (driving - (GRAVITY * rise + advection * perDepth) * perGap)) /
          (1 + dt * friction * speed * perDepth);
      }
      const source = next > 0 ? i - 1 : i;
      const most = depth[source] > dryDepth ? (MAX_DRAIN * width[source]) / dt : 0;
      next = Math.max(-most, Math.min(most, next));
      // The surface upstream over the bed midway. Twice the cell's depth is the most, as at the edge of a step.
      const overFace = depth[source] - still[source] + (still[i - 1] + still[i]) / 2;
      const carrying = Math.max(0, Math.min(overFace, 2 * depth[source]));
      velocity[i] = carrying > 0 ? next : 0;
      discharge[i] = Math.max(-most * depth[i], Math.min(most * depth[i - 1], next * carrying));
    }
  }

  /** Free waves leave through either end, and bound ones through an open shoreward end too. */
  private passEnds(incoming: number, { stress }: Groups, weight: number): void {
    const { depth, discharge, velocity, grid } = this;
    const [entering, leaving] = this.choices.groupSpeeds;
    const outgoing = depth[0] - grid.depth[0] - incoming;
    discharge[0] = entering * incoming - Math.sqrt(GRAVITY * grid.depth[0]) * outgoing;
    velocity[0] = discharge[0] / Math.max(depth[0], grid.depth[0] / 2);
    if (!grid.isOpen) return;
    const last = depth.length - 1;
    const speed = Math.sqrt(GRAVITY * grid.depth[last]);
    const level = depth[last] - grid.depth[last];
    this.meanLevel += weight * (level - this.meanLevel);
    this.meanStress += weight * (stress[last] - this.meanStress);
    discharge[last + 1] =
      speed * (level - this.meanLevel) + (stress[last] - this.meanStress) / (speed + leaving);
    velocity[last + 1] = discharge[last + 1] / Math.max(depth[last], grid.depth[last] / 2);
  }
}
