import type { IndexedGraph } from "../indexed";

/** The left side comes first. Edge right·u + j joins u to the j-th vertex on the right. */
export function completeBipartite(left: number, right: number): IndexedGraph {
  return {
    vertexCount: left + right,
    edgeCount: left * right,
    end: (e, side) => (side === 0 ? (e / right) | 0 : left + (e % right)),
    degree: (v) => (v < left ? right : left),
    edgeAt: (v, i) => (v < left ? right * v + i : right * i + v - left),
  };
}
