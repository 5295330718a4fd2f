import type { Graph } from "../graph";
import { degrees } from "../properties";
import type { Spend } from "./hard/race";

const NONE = -1;

/**
 * Backtracking that takes the vertex with the most colours next to it (Brélaz's DSATUR), and among those the one that
 * has run out of colours most often. It starts again at growing intervals, so that it finds a small obstacle in a large
 * graph.
 */
export function bySaturation(graph: Graph, colours: number, spend: Spend): number[] | undefined {
  const { start, neighbour } = graph.incidence;
  const [n, width] = [graph.vertexCount, colours + 1];
  const colour = new Array<number>(n).fill(NONE);
  /** Counts each colour next to each vertex, and last the different ones. */
  const seen = new Int32Array(n * width);
  const paint = (v: number, c: number, change: number): void => {
    colour[v] = change > 0 ? c : NONE;
    for (let slot = start[v]; slot < start[v + 1]; slot++) {
      const at = neighbour[slot] * width;
      seen[at + c] += change;
      if (seen[at + c] === (change > 0 ? 1 : 0)) seen[at + colours] += change;
    }
  };
  const trouble = degrees(graph);
  const path: number[] = [];
  const used = [0];
  for (let [from, steps, patience] = [0, 0, 4 * n]; path.length < n || from > 0; ) {
    if (from === 0) {
      let [pick, most] = [NONE, NONE];
      for (let i = 0; i < n; i++) {
        const saturation = seen[i * width + colours];
        if (colour[i] !== NONE || saturation < most || (saturation === most && trouble[i] <= trouble[pick])) continue;
        pick = i;
        most = saturation;
      }
      if (most === colours) trouble[pick]++;
      path.push(pick);
      spend(50 + 3 * n + 10 * (start[pick + 1] - start[pick]));
    }
    const depth = path.length - 1;
    const v = path[depth];
    if (from > 0) paint(v, from - 1, -1);
    let c = from;
    while (c < colours && seen[v * width + c] > 0) c++;
    if (c < colours && c <= used[depth]) {
      paint(v, c, 1);
      used[depth + 1] = Math.max(used[depth], c + 1);
      from = 0;
      continue;
    }
    path.pop();
    if (depth === 0) return undefined;
    from = colour[path[depth - 1]] + 1;
    if (++steps < patience) continue;
    for (const w of path.splice(0)) paint(w, colour[w], -1);
    [from, steps, patience] = [0, 0, 2 * patience];
  }
  return colour;
}
