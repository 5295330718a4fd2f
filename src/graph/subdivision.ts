import { familyGraph } from "./families";
import { type Edge, Graph } from "./graph";
import { inMemory } from "./indexed";

/**
 * Replaces edge i of a multigraph (loops allowed) by a path of `lengths[i]` edges. Edges are numbered path by path,
 * each from its first end to its second. Throws an InputError if the result is not simple.
 */
export function subdivide(vertexCount: number, kernel: readonly Edge[], lengths: readonly number[]): Graph {
  const edges: Edge[] = [];
  let next = vertexCount;
  kernel.forEach(([first, last], i) => {
    let from = first;
    for (let step = 1; step <= lengths[i]; step++) {
      const to = step === lengths[i] ? last : next++;
      edges.push([from, to]);
      from = to;
    }
  });
  return Graph.of(next, edges);
}

/** Paths of the given lengths from vertex 0 to vertex 1. */
export function theta(lengths: readonly number[]): Graph {
  return inMemory(familyGraph({ family: "theta", lengths }));
}
