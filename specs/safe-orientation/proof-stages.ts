import type { ColouredGraph } from "../../src";
import { Forest, GREEN, isClosed, NONE, range, type ThreePaths, threePaths, type Walk } from "../../src/paper";
import { blockingEdges, type Search } from "./bfs-listing";
import { dominatedCycles } from "./dominated-cycles";

let last: Forest | undefined;

/** The construction's workspace, with nothing oriented yet. It is good until the next call. */
export function fresh({ graph, green }: ColouredGraph): Forest {
  if (last?.graph !== graph) last = new Forest(graph);
  return last.reset(green);
}

export function roots({ graph }: ColouredGraph): number[] {
  return range(graph.vertexCount);
}

export function namesOf({ graph }: ColouredGraph, vertices: readonly number[]): string[] {
  return vertices.map((v) => graph.name(v));
}

/** Runs the construction's BFS to its end, past every blocking edge. */
export function searchFrom(coloured: ColouredGraph, start: number | Walk): { forest: Forest; blocking: Set<number> } {
  const forest = fresh(coloured);
  if (typeof start === "number") forest.plantRoot(start);
  else forest.plantCycle(start);
  const blocking = new Set<number>();
  for (let e = forest.grow(); e !== NONE; e = forest.grow()) blocking.add(e);
  return { forest, blocking };
}

export function visited({ queue, size }: Forest): number[] {
  return range(size).map((i) => queue[i]);
}

/** The construction's BFS visits, marks, joins and blocks exactly as a run of the listing does. */
export function agreesWith(coloured: ColouredGraph, root: number, search: Search): boolean {
  const { forest, blocking } = searchFrom(coloured, root);
  const expected = blockingEdges(coloured, search);
  return (
    forest.size === search.marks.size &&
    [...search.marks].every(
      ([v, mark], i) =>
        forest.queue[i] === v &&
        (forest.mark[v] === GREEN) === (mark === "GREEN") &&
        forest.parent[v] === (search.parents.get(v) ?? NONE),
    ) &&
    blocking.size === expected.length &&
    expected.every((e) => blocking.has(e))
  );
}

/** Exactly the edges at V′ have heads, these lie in V′, and a green edge has its head to itself. */
export function isSafeInto({ graph, green }: ColouredGraph, heads: readonly number[], set: readonly number[]): boolean {
  return (
    graph.edges.every(([u, v], e) =>
      set.includes(u) || set.includes(v)
        ? (heads[e] === u || heads[e] === v) && set.includes(heads[e])
        : heads[e] === NONE,
    ) && green.every((e) => heads[e] === NONE || heads.indexOf(heads[e]) === heads.lastIndexOf(heads[e]))
  );
}

/** C ∪ P* for every green-dominated cycle C and every blocking edge that joins two trees of its forest. */
export function allThreePaths(coloured: ColouredGraph): { cycle: Walk; paths: ThreePaths }[] {
  return dominatedCycles(coloured).flatMap((cycle) => {
    const { forest, blocking } = searchFrom(coloured, cycle);
    return [...blocking]
      .map((e) => forest.walkThrough(e))
      .filter((path) => !isClosed(path))
      .map((path) => ({ cycle, paths: threePaths(cycle, path) }));
  });
}
