import { range } from "../../base/subsets";
import { lowest, neighbourhood, reachOf } from "../generation/bits";
import type { Graph } from "../graph";
import { components, isBipartite, isConnected } from "../properties";
import type { Subject } from "./subject";

interface Tree {
  /** Nearest first. */
  readonly reached: readonly number[];
  /** −1 for a vertex that was not reached. */
  readonly depth: Int32Array;
  readonly parent: Int32Array;
}

/** Breadth first, from each of the roots that has not been reached by then. */
function treeFrom(
  { vertexCount, incidence: { start, neighbour } }: Graph,
  roots: readonly number[],
  deepest = Infinity,
): Tree {
  const [depth, parent] = [0, 1].map(() => new Int32Array(vertexCount).fill(-1));
  const reached: number[] = [];
  for (const root of roots) {
    if (depth[root] >= 0) continue;
    depth[root] = 0;
    for (let next = reached.push(root) - 1; next < reached.length && depth[reached[next]] < deepest; next++) {
      const v = reached[next];
      for (let slot = start[v]; slot < start[v + 1]; slot++) {
        const w = neighbour[slot];
        if (depth[w] >= 0) continue;
        depth[w] = depth[v] + 1;
        parent[w] = v;
        reached.push(w);
      }
    }
  }
  return { reached, depth, parent };
}

/** From v up to its root. */
function pathUp({ parent }: Tree, v: number): number[] {
  const path = [];
  for (let at = v; at >= 0; at = parent[at]) path.push(at);
  return path;
}

/** The cycle that an edge outside the tree closes. */
function cycleOf(tree: Tree, u: number, v: number): number[] {
  const [up, down] = [pathUp(tree, u), pathUp(tree, v)];
  while (up.length > 1 && up.at(-2) === down.at(-2)) {
    up.pop();
    down.pop();
  }
  return [...up.reverse(), ...down.slice(0, -1)];
}

/** Pre: the girth is finite. */
export function shortestCycle(graph: Graph): number[] {
  for (let root = 0; ; root++) {
    const tree = treeFrom(graph, [root], graph.girth >> 1);
    const { reached, depth, parent } = tree;
    for (const v of reached) {
      const w = graph
        .neighbours(v)
        .find((w) => depth[w] >= depth[v] && parent[w] !== v && depth[v] + depth[w] < graph.girth);
      if (w !== undefined) return cycleOf(tree, v, w);
    }
  }
}

/** The side of each vertex, or else an odd cycle. */
export function sidesOrOddCycle(graph: Graph): { colours: number[] } | { cycle: number[] } {
  const tree = treeFrom(graph, range(graph.vertexCount));
  const level = graph.edges.find(([u, v]) => tree.depth[u] === tree.depth[v]);
  return level ? { cycle: cycleOf(tree, ...level) } : { colours: Array.from(tree.depth, (depth) => depth & 1) };
}

/**
 * A path from a vertex of the greatest eccentricity (`sign` 1) or the least (−1) to one that is farthest from it. Each
 * search bounds the eccentricities of all other vertices, and rules most out. Pre: the graph is connected.
 */
export function extremePath(graph: Graph, sign: number): number[] {
  const lower = new Array<number>(graph.vertexCount).fill(0);
  const upper = new Array<number>(graph.vertexCount).fill(graph.vertexCount);
  let best: number[] = [];
  for (let open = range(graph.vertexCount), round = 0; open.length > 0; round++) {
    // Outlying vertices raise the lower bounds, and central ones bring down the upper.
    const root = open.reduce((u, v) => ((round % 2 === 0 ? upper[v] > upper[u] : lower[v] < lower[u]) ? v : u));
    const tree = treeFrom(graph, [root]);
    const farthest = tree.reached[graph.vertexCount - 1];
    const eccentricity = tree.depth[farthest];
    if (round === 0 || sign * (eccentricity + 1 - best.length) > 0) best = pathUp(tree, farthest).reverse();
    open = open.filter((v) => {
      lower[v] = Math.max(lower[v], tree.depth[v], eccentricity - tree.depth[v]);
      upper[v] = Math.min(upper[v], eccentricity + tree.depth[v]);
      return sign > 0 ? upper[v] > best.length - 1 : lower[v] < best.length - 1;
    });
  }
  return best;
}

/** More than any finite distance in a small graph. It keeps the loops to integers. */
const FAR = 64;

/** The eccentricity of v, or `FAR` if it is more than `most`. */
function smallEccentricity(rows: Int32Array, all: number, v: number, most: number): number {
  let unseen = all ^ (1 << v);
  let steps = 0;
  for (let rim = 1 << v; unseen !== 0; steps++) {
    if (rim === 0 || steps === most) return FAR;
    const before = unseen;
    for (; rim !== 0 && unseen !== 0; rim &= rim - 1) unseen &= ~rows[lowest(rim)];
    rim = before ^ unseen;
  }
  return steps;
}

export function connectedness(subject: Subject): boolean {
  if (!subject.isSmall) return isConnected(subject.graph);
  return subject.order > 0 && smallEccentricity(subject.rows, subject.all, 0, FAR) < FAR;
}

export function componentCount(subject: Subject): number {
  if (!subject.isSmall) return components(subject.graph).length;
  let count = 0;
  for (let unseen = subject.all; unseen !== 0; count++) unseen &= ~reachOf(subject.rows, unseen & -unseen);
  return count;
}

/** The diameter if `sign` is 1, and the radius if it is −1. */
export function extremeEccentricity(subject: Subject, sign: number): number {
  const { rows, all, order } = subject;
  if (!subject.isSmall || order === 0)
    return connectedness(subject) ? extremePath(subject.graph, sign).length - 1 : Infinity;
  let found = smallEccentricity(rows, all, 0, FAR);
  if (found === FAR) return Infinity;
  for (let v = 1; v < order; v++) {
    // For the diameter, a pair needs looking at from one end only.
    const eccentricity = sign > 0 ? reachOfLater(rows, all, v) : smallEccentricity(rows, all, v, found - 1);
    if (sign * (eccentricity - found) > 0) found = eccentricity;
  }
  return found;
}

/** The greatest distance from v to a later vertex. Pre: the graph is connected. */
function reachOfLater(rows: Int32Array, all: number, v: number): number {
  let wanted = all & (-2 << v) & ~rows[v];
  let [rim, seen, steps] = [rows[v], rows[v] | (1 << v), 1];
  for (; wanted !== 0; steps++) {
    const before = seen;
    for (; rim !== 0 && (wanted & ~seen) !== 0; rim &= rim - 1) seen |= rows[lowest(rim)];
    wanted &= ~seen;
    rim = seen ^ before;
  }
  return steps;
}

export function bipartiteness(subject: Subject): boolean {
  if (!subject.isSmall) return isBipartite(subject.graph);
  for (let unseen = subject.all, rim = 0; unseen !== 0 || rim !== 0; ) {
    if (rim === 0) rim = unseen & -unseen;
    unseen &= ~rim;
    const next = neighbourhood(subject.rows, rim);
    if ((next & rim) !== 0) return false;
    rim = next & unseen;
  }
  return true;
}
