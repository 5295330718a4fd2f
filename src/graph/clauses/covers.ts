import { binomial, subsets } from "../../base/subsets";
import { firstVertices, lowest, sizeOf } from "../generation/bits";
import { dominatingSet } from "../invariants/domination";
import type { Clauses } from "./clauses";
import { CliqueWatch, ramseyBounds } from "./clique-watch";
import { count } from "./count";
import { symmetric } from "./unknown";

/** Beyond this many sets of vertices, only those that candidates have as cliques get a clause. */
const MOST_SETS_WRITTEN = 10_000;
const MOST_CLIQUES_LEARNT = 100;

/** Some cliques of a size, in the graph or in its complement. */
function someCliques(rows: Int32Array, n: number, size: number, complement: boolean): number[][] {
  const found: number[][] = [];
  const grow = (clique: number[], candidates: number): void => {
    if (clique.length === size) found.push(clique);
    else
      for (let rest = candidates; sizeOf(rest) >= size - clique.length && found.length < MOST_CLIQUES_LEARNT; ) {
        const v = lowest(rest);
        rest &= rest - 1;
        grow([...clique, v], rest & (complement ? ~rows[v] : rows[v]));
      }
  };
  grow([], firstVertices(n));
  return found;
}

function cliques(complement: boolean): Clauses {
  const [joined, apart] = complement ? (["nonEdge", "edge"] as const) : (["edge", "nonEdge"] as const);
  return {
    atLeast: {
      write(graph, k, when) {
        const { circuit, n, pairs } = graph;
        const chosen = circuit.variables(n);
        circuit.add(-when, count(circuit, chosen).atLeast(k));
        for (const [u, v] of pairs) circuit.add(-chosen[u], -chosen[v], graph[joined][u][v]);
      },
    },
    atMost: {
      write(graph, k, when) {
        if (binomial(graph.n, k + 1) > MOST_SETS_WRITTEN) return;
        for (const set of subsets(graph.n, k + 1)) graph.circuit.add(-when, ...graph.within(set, graph[apart]));
      },
      learn: (graph, k, { rows }) =>
        someCliques(rows, graph.n, k + 1, complement).map((set) => graph.within(set, graph[apart])),
      watch(graph, k, partial, { cliqueNumber, independenceNumber, maxDegree }) {
        if (binomial(graph.n, k + 1) <= MOST_SETS_WRITTEN) return undefined;
        const most = complement
          ? ramseyBounds(cliqueNumber[1], k - 1, maxDegree[1])[cliqueNumber[1]]
          : ramseyBounds(k - 1, independenceNumber[1], maxDegree[1]).map((row) => row[independenceNumber[1]]);
        return new CliqueWatch(partial, graph[apart], most, complement);
      },
    },
  };
}

export const cliqueNumber = cliques(false);
export const independenceNumber = cliques(true);

export const matchingNumber: Clauses = {
  atLeast: {
    write({ circuit, edge, n, pairs }, k, when) {
      const chosen = symmetric(n, () => circuit.variable());
      for (const [u, v] of pairs) circuit.add(-chosen[u][v], edge[u][v]);
      const met = chosen.map((row) => count(circuit, row));
      for (const each of met) circuit.add(each.atMost(1));
      const matched = met.map((each) => each.atLeast(1));
      circuit.add(-when, count(circuit, matched).atLeast(2 * k));
    },
  },
};

export const dominationNumber: Clauses = {
  atLeast: {
    learn({ circuit, nonEdge, vertices }, k, { graph }) {
      const set = dominatingSet(graph, k - 1) as number[];
      return [vertices.map((v) => circuit.all(set.map((u) => nonEdge[u][v])))];
    },
  },
  atMost: {
    write({ circuit, edge, n }, k, when) {
      const chosen = circuit.variables(n);
      circuit.add(-when, count(circuit, chosen).atMost(k));
      for (const [v, row] of edge.entries())
        circuit.add(-when, chosen[v], ...row.map((literal, w) => circuit.all([literal, chosen[w]])));
    },
  },
};
