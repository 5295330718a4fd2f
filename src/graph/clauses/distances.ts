import { type Literal, YES } from "./circuit";
import type { Clauses } from "./clauses";
import type { UnknownGraph } from "./unknown";

/** One of these is true exactly when the distance is at most k. */
function near(graph: UnknownGraph, u: number, v: number, k: number): Literal[] {
  if (u === v) return [YES];
  return k < 1 ? [] : [graph.walk(k)[u][v], graph.walk(k - 1)[u][v]];
}

function far(graph: UnknownGraph, u: number, v: number, k: number): Literal {
  return graph.circuit.all(near(graph, u, v, k - 1).map((literal) => -literal));
}

export const diameter: Clauses = {
  atLeast: { write: (graph, k, when) => graph.circuit.add(-when, ...graph.pairs.map(([u, v]) => far(graph, u, v, k))) },
  atMost: {
    write(graph, k, when) {
      for (const [u, v] of graph.pairs) graph.circuit.add(-when, ...near(graph, u, v, k));
    },
  },
};

export const radius: Clauses = {
  atLeast: {
    write(graph, k, when) {
      for (const u of graph.vertices) graph.circuit.add(-when, ...graph.vertices.map((v) => far(graph, u, v, k)));
    },
  },
  atMost: {
    write(graph, k, when) {
      const { circuit, vertices, n } = graph;
      const centre = circuit.variables(n);
      circuit.add(-when, ...centre);
      for (const u of vertices) for (const v of vertices) circuit.add(-centre[u], ...near(graph, u, v, k));
    },
  },
};
