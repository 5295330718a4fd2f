import { range } from "../base/subsets";
import type { Graph } from "./graph";

/** Fills a row with the distances from one vertex, and with −1 where there is no path. */
export function fillDistances<Row extends Int16Array | Int32Array>(graph: Graph, root: number, row: Row): Row {
  const { start, neighbour } = graph.incidence;
  const queue = [root];
  row.fill(-1)[root] = 0;
  for (const v of queue) {
    for (let slot = start[v]; slot < start[v + 1]; slot++) {
      if (row[neighbour[slot]] >= 0) continue;
      row[neighbour[slot]] = row[v] + 1;
      queue.push(neighbour[slot]);
    }
  }
  return row;
}

/** The same for each vertex of a small graph. */
export function distanceMatrix(graph: Graph): Int16Array[] {
  return range(graph.vertexCount).map((root) => fillDistances(graph, root, new Int16Array(graph.vertexCount)));
}
