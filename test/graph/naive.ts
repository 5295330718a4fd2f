// Definitions in their plainest form, and random graphs to try them on.
import fc from "fast-check";
import { range, subsets } from "../../src/base/subsets";
import type { GraphClass } from "../../src/graph/generate";
import { type Edge, Graph } from "../../src/graph/graph";

export const pairs = (n: number) => [...subsets(n, 2)] as unknown as Edge[];

/** Sparse ones are as likely as dense ones. */
export const smallGraphs = (most: number) =>
  fc
    .tuple(fc.integer({ min: 0, max: most }), fc.boolean())
    .chain(([n, sparse]) =>
      fc
        .shuffledSubarray(pairs(n), { maxLength: Math.min(pairs(n).length, sparse ? n + 1 : Infinity) })
        .map((edges) => Graph.of(n, edges)),
    );

export const permutations = (n: number) => fc.shuffledSubarray(range(n), { minLength: n });

export const relabelled = (graph: Graph, to: number[]) =>
  Graph.of(
    graph.vertexCount,
    graph.edges.map(([u, v]) => [to[u], to[v]]),
  );

export function labelledGraphs(n: number) {
  const all = pairs(n);
  const chosen = (mask: number) => all.filter((_, i) => (mask >> i) & 1);
  return range(2 ** all.length).map((mask) => Graph.of(n, chosen(mask)));
}

export function distances(n: number, edges: readonly Edge[], from: number) {
  const distance = range(n).map((v) => (v === from ? 0 : Infinity));
  for (let round = 0; round < n; round++) {
    for (const [u, v] of edges) {
      distance[u] = Math.min(distance[u], distance[v] + 1);
      distance[v] = Math.min(distance[v], distance[u] + 1);
    }
  }
  return distance;
}

export const naiveGirth = ({ vertexCount, edges }: Graph) =>
  Math.min(...edges.map(([u, v], e) => distances(vertexCount, edges.toSpliced(e, 1), u)[v] + 1));

export const naiveConnected = ({ vertexCount, edges }: Graph) =>
  vertexCount > 0 && distances(vertexCount, edges, 0).every(Number.isFinite);

export const naiveBipartite = ({ vertexCount, edges }: Graph) =>
  range(2 ** vertexCount).some((side) => edges.every(([u, v]) => ((side >> u) ^ (side >> v)) & 1));

export const naiveDegrees = ({ vertexCount, edges }: Graph) =>
  range(vertexCount).map((v) => edges.filter((edge) => edge.includes(v)).length);

/** Measures the graph once, for any number of classes. */
export function membership(graph: Graph) {
  const [girth, degrees] = [naiveGirth(graph), naiveDegrees(graph)];
  const [isConnected, isBipartite] = [naiveConnected(graph), naiveBipartite(graph)];
  return ({ connected, minGirth = 0, bipartite, minDegree = 0, maxDegree = 99, maxEdges = 999 }: GraphClass) =>
    (isConnected || !connected) &&
    (isBipartite || !bipartite) &&
    girth >= minGirth &&
    graph.edgeCount <= maxEdges &&
    degrees.every((degree) => degree >= minDegree && degree <= maxDegree);
}
