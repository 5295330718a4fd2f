// Backtracking for a copy of a pattern. `image` holds the vertex for each step of the plan, and the first is given.
import { after, lowest, sizeOf } from "../generation/bits";
import type { Graph } from "../graph";
import type { Plan } from "./plan";

/** Places the steps from `at` on, among the free vertices. */
export function extendsInRows(plan: Plan, image: Int32Array, at: number, rows: Int32Array, free: number): boolean {
  if (at === plan.length) return true;
  const { degree, joined, apart, twin } = plan[at];
  let candidates = twin < 0 ? free : free & after(image[twin]);
  for (let i = 0; i < joined.length; i++) candidates &= rows[image[joined[i]]];
  for (let i = 0; i < apart.length; i++) candidates &= ~rows[image[apart[i]]];
  for (const needed = degree - joined.length; candidates !== 0; candidates &= candidates - 1) {
    const v = lowest(candidates);
    if (needed > 0 && sizeOf(rows[v] & free) < needed) continue;
    image[at] = v;
    if (extendsInRows(plan, image, at + 1, rows, free ^ (1 << v))) return true;
  }
  return false;
}

/** The same on a graph of any size. Post: `used` is as it was. */
export function extendsInGraph(plan: Plan, image: Int32Array, at: number, graph: Graph, used: Uint8Array): boolean {
  if (at === plan.length) return true;
  const { degree, joined, apart, twin } = plan[at];
  const { start, neighbour } = graph.incidence;
  const degreeOf = (v: number): number => start[v + 1] - start[v];
  // The candidates are the neighbours of the joined image that has fewest, or else all vertices.
  let anchor = -1;
  for (const step of joined) if (anchor < 0 || degreeOf(image[step]) < degreeOf(anchor)) anchor = image[step];
  const [first, end] = anchor < 0 ? [0, graph.vertexCount] : [start[anchor], start[anchor + 1]];
  for (let slot = first; slot < end; slot++) {
    const v = anchor < 0 ? slot : neighbour[slot];
    if (used[v] !== 0 || degreeOf(v) < degree || (twin >= 0 && v < image[twin])) continue;
    const meets = (step: number): boolean => image[step] === anchor || graph.edgeBetween(v, image[step]) !== undefined;
    if (!joined.every(meets) || apart.some(meets)) continue;
    [image[at], used[v]] = [v, 1];
    const found = extendsInGraph(plan, image, at + 1, graph, used);
    used[v] = 0;
    if (found) return true;
  }
  return false;
}
