import { range } from "../../base/subsets";
import { colouringWith } from "../invariants/colouring";
import type { Literal } from "./circuit";
import type { Clauses } from "./clauses";
import { ColourWatch } from "./colour-watch";
import { count } from "./count";
import { allDegreesAtMost } from "./sizes";
import { symmetric, type UnknownGraph } from "./unknown";

/** Colours are numbered in the order in which the vertices first take them. */
function colourable({ circuit, edge, pairs, vertices }: UnknownGraph, k: number, when: Literal): void {
  const has = vertices.map((v) => circuit.variables(Math.min(k, v + 1)));
  for (const v of vertices) {
    circuit.add(-when, ...has[v]);
    for (let c = 1; c < has[v].length; c++) circuit.add(-has[v][c], ...has.slice(c - 1, v).map((row) => row[c - 1]));
  }
  for (const [u, v] of pairs) for (const c of has[u].keys()) circuit.add(-edge[u][v], -has[u][c], -has[v][c]);
}

export const chromaticNumber: Clauses = {
  neededDegree: (k) => k - 1,
  atLeast: {
    learn({ edge, pairs }, k, { graph }) {
      const colour = colouringWith(graph, k - 1) as number[];
      return [pairs.filter(([u, v]) => colour[u] === colour[v]).map(([u, v]) => edge[u][v])];
    },
    watch: ({ edge }, k, partial) => new ColourWatch(partial, edge, k - 1),
  },
  atMost: { write: colourable },
};

export const bipartite: Clauses = {
  atLeast: { write: (graph, _, when) => colourable(graph, 2, when) },
  atMost: {
    // Two walks of unlike parity join two vertices of an odd cycle.
    write(graph, _, when) {
      const [shorter, longer] = [graph.walk(graph.n >> 1), graph.walk((graph.n >> 1) + 1)];
      graph.circuit.add(-when, ...graph.pairs.map(([u, v]) => graph.circuit.all([shorter[u][v], longer[u][v]])));
    },
  },
};

export const chromaticIndex: Clauses = {
  atMost: {
    write(graph, k, when) {
      const { circuit, edge, n, pairs } = graph;
      allDegreesAtMost(graph, k, when);
      const classes = range(k).map(() => symmetric(n, () => circuit.variable()));
      for (const [u, v] of pairs) circuit.add(-when, -edge[u][v], ...classes.map((each) => each[u][v]));
      for (const row of classes.flat()) circuit.add(count(circuit, row).atMost(1));
    },
  },
};
