import { range } from "../../../../base/subsets";
import { NO } from "../../../clauses/circuit";
import type { Graph } from "../../../graph";
import { byClauses } from "../clauses";
import type { Method } from "../race";

/** Cliques, found greedily, that hold every edge. Largest first. */
function cliquesOverEdges(graph: Graph): number[][] {
  const near = range(graph.vertexCount).map((v) => new Set(graph.neighbours(v)));
  const open = near.map((set) => new Set(set));
  const cliques: number[][] = [];
  for (const [u, others] of open.entries()) {
    for (const v of others) {
      const clique = [u, v];
      for (const w of near[u]) if (clique.every((x) => near[x].has(w))) clique.push(w);
      for (const x of clique) for (const y of clique) open[x].delete(y);
      cliques.push(clique);
    }
  }
  return cliques.sort((a, b) => b.length - a.length);
}

/** The clique, and then always a vertex with the most neighbours before it. */
function orderFrom(graph: Graph, clique: readonly number[]): number[] {
  const pull = range(graph.vertexCount).map((v) => graph.degree(v) / graph.vertexCount);
  return range(graph.vertexCount).map((i) => {
    const v = clique[i] ?? pull.reduce((best, each, w) => (each > pull[best] ? w : best), 0);
    pull[v] = -Infinity;
    for (const w of graph.neighbours(v)) pull[w]++;
    return v;
  });
}

export function colouringByClauses(graph: Graph, colours: number): Method<number[] | undefined> {
  // Ordering the vertices takes quadratic time, which counts towards the size.
  const size = (graph.edgeCount + 2 * graph.vertexCount) * colours + graph.vertexCount ** 2 / 200;
  return byClauses(size, (circuit) => {
    const has = range(graph.vertexCount).map(() => circuit.variables(colours));
    for (const some of has) circuit.add(...some);
    for (const [u, v] of graph.edges) for (let c = 0; c < colours; c++) circuit.add(-has[u][c], -has[v][c]);
    const cliques = cliquesOverEdges(graph);
    // A clique that needs all the colours has each. The solver would be slow to see it.
    for (const clique of cliques.filter(({ length }) => length >= colours))
      for (let c = 0; c < colours; c++) circuit.add(...clique.map((v) => has[v][c]));
    // Colours can be renamed, so they may first appear in order.
    let used = range(colours).map(() => NO);
    for (const v of orderFrom(graph, cliques[0] ?? [])) {
      const before = used;
      used = circuit.variables(colours);
      for (let c = 0; c < colours; c++) {
        if (c > 0) circuit.add(-has[v][c], before[c - 1]);
        circuit.add(-used[c], before[c], has[v][c]);
      }
    }
    return (isTrue) => has.map((some) => some.findIndex(isTrue));
  });
}
