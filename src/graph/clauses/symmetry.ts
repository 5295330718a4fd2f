import { firstVertices } from "../generation/bits";
import { type Circuit, type Literal, YES } from "./circuit";
import { againstNumbering } from "./renumbering";
import type { UnknownGraph } from "./unknown";

/** Requires the first list to be no smaller than the second, as binary numbers. */
function noSmaller(circuit: Circuit, first: readonly Literal[], second: readonly Literal[]): void {
  let tied = YES;
  first.forEach((a, i) => {
    const b = second[i];
    circuit.add(-tied, a, -b);
    if (i === first.length - 1) return;
    const still = circuit.variable();
    circuit.add(-tied, a, still);
    circuit.add(-tied, -b, still);
    tied = still;
  });
}

/**
 * Of the numberings of a graph, take one whose adjacency matrix, read row by row, is greatest. These clauses hold of it,
 * so every graph keeps a numbering. With `complement` the matrix is that of the non-edges, which suits dense graphs.
 * Exchanges are written only of vertices whose numbers are within `reach`.
 */
export function breakSymmetry(graph: UnknownGraph, complement: boolean, reach = Infinity): void {
  const { circuit, n, vertices, degrees } = graph;
  const matrix = complement ? graph.nonEdge : graph.edge;
  // Exchanging two vertices gains nothing (Codish, Miller, Prosser and Stuckey).
  for (const [u, v] of graph.pairs) {
    if (v - u > reach) continue;
    const others = vertices.filter((w) => w !== u && w !== v);
    noSmaller(
      circuit,
      others.map((w) => matrix[u][w]),
      others.map((w) => matrix[v][w]),
    );
  }
  // The first row is some ones and then zeros, and no row has more ones.
  const fewerThan = (v: number, k: number): Literal =>
    complement ? degrees[v].atLeast(n - k) : degrees[v].atMost(k - 1);
  for (let v = 0; v < n; v++) for (let k = 1; k < n; k++) circuit.add(matrix[0][k], fewerThan(v, k));
}

/** In place of the break: requires a permutation of the vertices to be an automorphism. */
export function imposeSymmetry({ circuit, edge, pairs }: UnknownGraph, image: readonly number[]): void {
  for (const [u, v] of pairs) circuit.add(-edge[u][v], edge[image[u]][image[v]]);
}

/** If a candidate's matrix is not its greatest, rules out that and the like of it. */
export function excludeNumbering(graph: UnknownGraph, complement: boolean, rows: Int32Array): void {
  const clause = complement
    ? againstNumbering(
        graph.nonEdge,
        rows.map((row, v) => ~row & ~(1 << v) & firstVertices(graph.n)),
      )
    : againstNumbering(graph.edge, rows);
  if (clause) graph.circuit.add(...clause);
}
