import { forUsers } from "../base/arguments";
import { expectGraph } from "./arguments";
import type { Graph } from "./graph";

/**
 * Every cycle once, as its vertices in order, starting from the least. They are found one at a time, by a search
 * through all paths, so this is for small or sparse graphs.
 */
export function cycles(graph: Graph): Generator<number[]> {
  expectGraph("cycles", graph);
  return guarded(graph);
}

const guarded = forUsers(cyclesOf, "cycles(graph)");

function* cyclesOf(graph: Graph): Generator<number[]> {
  const { start, neighbour } = graph.incidence;
  const onPath = new Array<boolean>(graph.vertexCount).fill(false);
  for (let root = 0; root < graph.vertexCount; root++) {
    const [path, slots] = [[root], [start[root]]];
    while (path.length > 0) {
      const last = path.length - 1;
      const v = path[last];
      if (slots[last] === start[v + 1]) {
        onPath[v] = false;
        path.pop();
        slots.pop();
        continue;
      }
      const w = neighbour[slots[last]++];
      // Of a cycle's two directions, the one whose second vertex is the smaller is kept.
      if (w === root && path[1] < v) yield path.slice();
      if (w <= root || onPath[w]) continue;
      onPath[w] = true;
      path.push(w);
      slots.push(start[w]);
    }
  }
}

/** Pre: the vertices are those of a cycle, in order. */
export function edgesAround(graph: Graph, cycle: readonly number[]): number[] {
  return cycle.map((v, i) => graph.edgeBetween(v, cycle[(i + 1) % cycle.length]) as number);
}
