import type { IndexedGraph } from "../indexed";

/** Paths of the given lengths from vertex 0 to vertex 1. Edges and inner vertices are numbered path by path. */
export function thetaGraph(lengths: readonly number[]): IndexedGraph {
  const firstEdge = [0];
  for (const length of lengths) firstEdge.push(firstEdge[firstEdge.length - 1] + length);
  const firstInner = firstEdge.map((e, path) => 2 + e - path);
  return {
    vertexCount: firstInner[lengths.length],
    edgeCount: firstEdge[lengths.length],
    end(e, side) {
      const path = lastAtMost(firstEdge, e);
      const step = e - firstEdge[path] + side;
      if (step === 0) return 0;
      return step === lengths[path] ? 1 : firstInner[path] + step - 1;
    },
    degree: (v) => (v < 2 ? lengths.length : 2),
    edgeAt(v, i) {
      if (v < 2) return v === 0 ? firstEdge[i] : firstEdge[i + 1] - 1;
      const path = lastAtMost(firstInner, v);
      return firstEdge[path] + v - firstInner[path] + i;
    },
  };
}

function lastAtMost(ascending: readonly number[], value: number): number {
  let low = 0;
  for (let high = ascending.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (ascending[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}
