import * as cuts from "../../clauses/cuts";
import { leastEdgeCut, leastVertexCut } from "../cuts";
import { minDegree } from "../degrees";
import { componentCount } from "../distances";
import { INTEGER } from "../domain";
import { type Invariant, RISES_OR_FALLS_BY_ONE } from "../invariant";
import { FEW, growsToEdgeCut, hasVertexCut } from "../small-searches";
import type { Subject } from "../subject";

type AtMost = (s: Subject, k: number) => boolean;

/** The edges or the neighbours of a vertex are a cut. */
function downFromMinDegree(s: Subject, hasCut: AtMost): number {
  let k = minDegree(s);
  while (k > 0 && hasCut(s, k - 1)) k--;
  return k;
}

const vertexCut: AtMost = (s, k) => hasVertexCut(s.rows, s.all, k);
const edgeCut: AtMost = (s, k) => growsToEdgeCut(s.rows, 1, 0, s.all ^ 1, k);

export const CUTS: readonly Invariant[] = [
  {
    name: "components",
    meaning: "the number of connected components",
    domain: INTEGER,
    cost: 25,
    range: (n) => [1, n],
    withEdge: "falls",
    value: componentCount,
    onDeletion: RISES_OR_FALLS_BY_ONE,
    facts: ["iff(connected, components == 1)"],
  },
  {
    name: "vertexConnectivity",
    meaning: "the fewest vertices whose deletion disconnects it; n − 1 for a complete graph",
    domain: INTEGER,
    cost: 350,
    range: (n) => [0, n - 1],
    withEdge: "rises",
    value: (s) => (s.order <= FEW ? downFromMinDegree(s, vertexCut) : leastVertexCut(s.graph).length),
    atMost: (s, k) =>
      minDegree(s) <= k ||
      (s.isSmall && (s.order <= FEW || k <= 2) ? vertexCut(s, k) : leastVertexCut(s.graph).length <= k),
    onDeletion: RISES_OR_FALLS_BY_ONE,
    facts: ["vertexConnectivity <= minDegree", "implies(vertexConnectivity > 0, connected)"],
    witness: (graph, value) =>
      value > 0 && value < graph.vertexCount - 1 ? { vertices: leastVertexCut(graph) } : undefined,
    witnessIs: "a smallest cut",
    clauses: cuts.vertexConnectivity,
  },
  {
    name: "edgeConnectivity",
    meaning: "the fewest edges whose deletion disconnects it; 0 for one vertex",
    domain: INTEGER,
    cost: 350,
    range: (n) => [0, n - 1],
    withEdge: "rises",
    value: (s) => (s.order <= FEW ? downFromMinDegree(s, edgeCut) : leastEdgeCut(s.graph).length),
    atMost: (s, k) =>
      minDegree(s) <= k ||
      (s.isSmall && (s.order <= FEW || k <= 1) ? edgeCut(s, k) : leastEdgeCut(s.graph).length <= k),
    facts: ["edgeConnectivity <= minDegree", "implies(edgeConnectivity > 0, connected)"],
    witness: (graph, value) => (value > 0 ? { edges: leastEdgeCut(graph) } : undefined),
    witnessIs: "a smallest cut",
    clauses: cuts.edgeConnectivity,
  },
];
