import type { Literal } from "./circuit";
import type { Clauses } from "./clauses";
import { count } from "./count";
import { allDegreesAtLeast } from "./sizes";
import type { UnknownGraph } from "./unknown";

/** Deals the vertices to two sides, with at most k edges between them. */
function hasEdgeCut({ circuit, edge, n, pairs }: UnknownGraph, k: number, when: Literal): void {
  if (n === 1) return;
  const side = circuit.variables(n);
  circuit.add(-side[0]);
  circuit.add(-when, ...side);
  const across = pairs.map(([u, v]) => {
    const crosses = circuit.variable();
    circuit.add(-edge[u][v], -side[u], side[v], crosses);
    circuit.add(-edge[u][v], side[u], -side[v], crosses);
    return crosses;
  });
  circuit.add(-when, count(circuit, across).atMost(k));
}

/** Chooses two sides with no edge between them, which leave out at most k vertices. */
function hasVertexCut({ circuit, edge, n, vertices }: UnknownGraph, k: number, when: Literal): void {
  if (k >= n - 1) return;
  const [left, right] = [circuit.variables(n), circuit.variables(n)];
  circuit.add(-when, ...left);
  circuit.add(-when, ...right);
  for (const u of vertices) {
    circuit.add(-left[u], -right[u]);
    for (const v of vertices) circuit.add(-left[u], -right[v], -edge[u][v]);
  }
  const cut = vertices.map((v) => circuit.exactlyAll([-left[v], -right[v]]));
  circuit.add(-when, count(circuit, cut).atMost(k));
}

// That there is no cut is learnt, one cut at a time.

export const connected: Clauses = {
  atLeast: { write: (graph, _, when) => allDegreesAtLeast(graph, Math.min(1, graph.n - 1), when) },
  atMost: { write: (graph, _, when) => (graph.n === 1 ? graph.circuit.add(-when) : hasEdgeCut(graph, 0, when)) },
};

export const edgeConnectivity: Clauses = {
  atLeast: { write: allDegreesAtLeast },
  atMost: { write: hasEdgeCut },
};

export const vertexConnectivity: Clauses = {
  atLeast: { write: allDegreesAtLeast },
  atMost: { write: hasVertexCut },
};
