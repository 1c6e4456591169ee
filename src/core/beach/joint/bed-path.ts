/** A point on a wave's way to the shore. Lengths in m. */
export interface BedNode {
  x: number;
  depth: number;
  /** Of the bed just seaward of it; positive where it rises. */
  slope: number;
}

export interface BedPath {
  nodes: BedNode[];
  /** The index in `nodes` of each point that the path was made from. */
  corners: number[];
}

/** From one node to the next the depth changes by at most this factor. */
const DEPTH_STEP = 1.02;

/** The bed through these points, in steps short enough to march a wave. */
export function bedPath(points: { x: number; depth: number }[]): BedPath {
  const nodes: BedNode[] = [{ ...points[0], slope: 0 }];
  const corners = [0];
  for (const [i, to] of points.slice(1).entries()) {
    const from = points[i];
    const slope = to.x > from.x ? (from.depth - to.depth) / (to.x - from.x) : nodes.at(-1)!.slope;
    const steps = Math.ceil(Math.abs(Math.log(to.depth / from.depth)) / Math.log(DEPTH_STEP));
    for (let step = 1; step < steps; step++) {
      const depth = from.depth * (to.depth / from.depth) ** (step / steps);
      nodes.push({ x: from.x + (from.depth - depth) / slope, depth, slope });
    }
    corners.push(nodes.push({ ...to, slope }) - 1);
  }
  nodes[0].slope = nodes[1]?.slope ?? 0;
  return { nodes, corners };
}

/** A plane slope through descending depths. */
export function planePath(slope: number, depths: number[]): BedPath {
  const path = bedPath(depths.map((depth) => ({ x: (depths[0] - depth) / slope, depth })));
  return { ...path, nodes: path.nodes.map((node) => ({ ...node, slope })) };
}
