import { LEARNT } from "../../clauses/clauses";
import * as sizes from "../../clauses/sizes";
import { fewestForests } from "../arboricity";
import { degeneracyOf, edgeCount, innermostCore, smallCore } from "../degrees";
import { INTEGER } from "../domain";
import { FALLS_BY_ONE, type Invariant } from "../invariant";

export const SPARSITY: readonly Invariant[] = [
  {
    name: "arboricity",
    meaning: "the fewest forests that cover the edges",
    domain: INTEGER,
    cost: 8000,
    range: (n) => [0, n - 1],
    withEdge: "rises",
    value: (s) => fewestForests(s.graph).count,
    atMost: (s, k) => edgeCount(s) <= k * (s.order - 1) && (degeneracyOf(s) <= k || fewestForests(s.graph).count <= k),
    onDeletion: FALLS_BY_ONE,
    criticalDegree: ([lo]) => lo,
    facts: ["iff(arboricity <= 1, forest)", "edges <= arboricity * (vertices - 1)"],
    witness: (graph, value) => (value > 0 ? { vertices: fewestForests(graph).dense } : undefined),
    witnessIs: "a set that spans too many edges for fewer forests",
    clauses: LEARNT,
  },
  {
    name: "degeneracy",
    meaning: "the largest minimum degree of a subgraph",
    domain: INTEGER,
    cost: 130,
    range: (n) => [0, n - 1],
    withEdge: "rises",
    value: degeneracyOf,
    atMost: (s, k) => (s.isSmall ? smallCore(s.rows, s.all, k + 1) === 0 : degeneracyOf(s) <= k),
    onDeletion: FALLS_BY_ONE,
    criticalDegree: ([lo]) => lo,
    facts: ["iff(degeneracy <= 1, forest)"],
    witness: (graph) => ({ vertices: innermostCore(graph) }),
    witnessIs: "a subgraph with that least degree",
    clauses: sizes.degeneracy,
  },
];
