import { range, subsets } from "../../base/subsets";
import { reachOf } from "../generation/bits";
import { isSmallChordal } from "../invariants/chordal";
import type { Clauses } from "./clauses";
import { count } from "./count";
import { connected } from "./cuts";
import { noCycleBelow } from "./cycles";
import { patternClauses } from "./patterns";
import { areAdjacent } from "./unknown";

const has = (set: number, v: number): boolean => ((set >>> v) & 1) === 1;

export const tree: Clauses = {
  atLeast: {
    write(graph, k, when) {
      const { circuit, degreeSum, n } = graph;
      connected.atLeast?.write?.(graph, k, when);
      circuit.add(-when, degreeSum.atLeast(2 * n - 2));
      circuit.add(-when, degreeSum.atMost(2 * n - 2));
      noCycleBelow(graph, Infinity, when);
    },
    // With those edges, a graph that is no tree has several components. Each needs an edge that leaves it.
    learn: ({ edge, pairs, vertices }, _, { rows }) =>
      [...new Set(vertices.map((v) => reachOf(rows, 1 << v)))].map((component) =>
        pairs.filter(([u, v]) => has(component, u) !== has(component, v)).map(([u, v]) => edge[u][v]),
      ),
  },
  atMost: {
    write(graph, k, when) {
      const { circuit, degreeSum, n } = graph;
      const isParted = circuit.variable();
      connected.atMost?.write?.(graph, k, isParted);
      circuit.add(-when, isParted, degreeSum.atLeast(2 * n));
    },
  },
};

const SQUARE = { order: 4, edges: range(4).map((v) => [v, (v + 1) % 4] as const) };

/** A hole is an induced cycle of four or more vertices. */
export const chordal: Clauses = {
  atLeast: {
    write: (graph, _, when) => patternClauses(SQUARE, true).atMost?.write?.(graph, 0, when),
    learn({ edge, pairs, vertices }, _, { rows, all }) {
      const hole = vertices.reduce((set, v) => (isSmallChordal(rows, set ^ (1 << v)) ? set : set ^ (1 << v)), all);
      const within = pairs.filter(([u, v]) => has(hole, u) && has(hole, v));
      return [within.map(([u, v]) => (areAdjacent(rows, u, v) ? -edge[u][v] : edge[u][v]))];
    },
  },
  atMost: {
    // Some vertices, each with just two neighbours among them, and with no triangle.
    write(graph, _, when) {
      const { circuit, edge, n } = graph;
      const chosen = circuit.variables(n);
      circuit.add(-when, ...chosen);
      for (const [v, row] of edge.entries()) {
        const inside = row.map((literal, w) => circuit.exactlyAll([literal, chosen[w]]));
        const degree = count(circuit, inside);
        circuit.add(-chosen[v], degree.atLeast(2));
        circuit.add(-chosen[v], degree.atMost(2));
      }
      for (const triple of subsets(n, 3))
        circuit.add(...triple.map((v) => -chosen[v]), ...graph.within(triple, graph.nonEdge));
    },
  },
};
