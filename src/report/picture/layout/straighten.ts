import { range } from "../../../base/subsets";
import type { Graph } from "../../../graph/graph";
import { levelled } from "./isometries";
import { judged } from "./merit";
import type { Plot } from "./plot";

/** An edge that is less steep than this, but not level, looks like a slip of the pen. */
const SLIGHT_SLOPE = 0.1;
const MOST_LOSS = 0.12;

/** Gives the ends of each edge that nearly runs along the other axis one coordinate on this axis. */
function align(graph: Graph, from: Plot, to: Plot, axis: number, longestRow: number): void {
  const apart = (u: number, v: number, on: number): number => Math.abs(from[2 * u + on] - from[2 * v + on]);
  for (const first of range(graph.vertexCount)) {
    const row = new Set([first]);
    for (const u of row)
      for (const v of graph.neighbours(u)) if (apart(u, v, axis) < SLIGHT_SLOPE * apart(u, v, 1 - axis)) row.add(v);
    if (row.size <= longestRow)
      to[2 * first + axis] = [...row].reduce((sum, v) => sum + from[2 * v + axis], 0) / row.size;
  }
}

/** Levelled, and with nearly level or upright edges made so, unless that costs a symmetry, a crossing or much room. */
export function straightened(graph: Graph, start: Plot): Plot {
  const plot = levelled(graph, start);
  const [before, aligned] = [judged(graph, plot), plot.slice()];
  // Among crossings, two edges in line would pass for one that runs through a vertex.
  for (const axis of [0, 1]) align(graph, plot, aligned, axis, before.crossings > 0 ? 2 : Infinity);
  const { turns, crossings, cost } = judged(graph, aligned);
  return turns >= before.turns && crossings <= before.crossings && cost < before.cost + MOST_LOSS ? aligned : plot;
}
