import { range } from "../base/subsets";
import type { Graph } from "./graph";

/** The distance between each two vertices of a small graph, with −1 where there is no path. */
export function distanceMatrix(graph: Graph): Int16Array[] {
  const { start, neighbour } = graph.incidence;
  return range(graph.vertexCount).map((root) => {
    const row = new Int16Array(graph.vertexCount).fill(-1);
    const queue = [root];
    row[root] = 0;
    for (const v of queue) {
      for (let slot = start[v]; slot < start[v + 1]; slot++) {
        if (row[neighbour[slot]] >= 0) continue;
        row[neighbour[slot]] = row[v] + 1;
        queue.push(neighbour[slot]);
      }
    }
    return row;
  });
}
