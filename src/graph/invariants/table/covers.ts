import * as colours from "../../clauses/colours";
import * as covers from "../../clauses/covers";
import { largestClique } from "../clique";
import { colouringWith, fewestColours } from "../colouring";
import { maxDegree } from "../degrees";
import { INTEGER } from "../domain";
import { dominatingSet } from "../domination";
import { edgeColouringWith } from "../edge-colouring";
import { greedyIndependence, largestIndependentSet } from "../independence";
import { FALLS, FALLS_BY_ONE, type Invariant, RISES_OR_FALLS_BY_ONE } from "../invariant";
import { maximumMatching } from "../matching";
import { smallClique } from "../small-clique";
import { coloursEdgesGreedily, FEW, growMatching, seemsColourable, seemsDominable } from "../small-searches";
import type { Subject } from "../subject";
import { countCliques } from "../ties";

type AtMost = (s: Subject, k: number) => boolean;

function upFrom(least: number, s: Subject, atMost: AtMost): number {
  let k = least;
  while (!atMost(s, k)) k++;
  return k;
}

const colourable: AtMost = (s, k) =>
  (s.isSmall ? seemsColourable(s.rows, s.all, k) : undefined) ?? colouringWith(s.graph, k) !== undefined;
const edgeColourable: AtMost = (s, k) =>
  k >= maxDegree(s) &&
  ((s.isSmall && coloursEdgesGreedily(s.rows, s.order, k)) || edgeColouringWith(s.graph, k) !== undefined);
const dominable: AtMost = (s, k) =>
  (s.isSmall ? seemsDominable(s.rows, s.all, k, maxDegree(s) + 1) : undefined) ??
  dominatingSet(s.graph, k) !== undefined;

export const COVERS: readonly Invariant[] = [
  {
    name: "cliqueNumber",
    meaning: "the size of a largest clique",
    domain: INTEGER,
    cost: 120,
    range: (n) => [1, n],
    withEdge: "rises",
    value: (s) => (s.isSmall ? smallClique(s, 0, 0, s.order) : largestClique(s.graph).length),
    atMost: (s, k) => (s.isSmall ? smallClique(s, 0, k, k + 1) : largestClique(s.graph, k + 1).length) <= k,
    ties: (s, value) => (s.isSmall ? countCliques(s.rows, 0, s.all, value) : 0),
    onDeletion: FALLS_BY_ONE,
    saturated: ([, hi]) => (hi >= 2 ? "diameter <= 2" : undefined),
    facts: ["iff(cliqueNumber <= 2, girth > 3)"],
    witness: (graph) => ({ vertices: largestClique(graph) }),
    witnessIs: "a largest clique",
    clauses: covers.cliqueNumber,
  },
  {
    name: "independenceNumber",
    meaning: "the size of a largest independent set",
    domain: INTEGER,
    cost: 120,
    range: (n) => [1, n],
    withEdge: "falls",
    value: (s) => (s.isSmall ? smallClique(s, -1, 0, s.order) : largestIndependentSet(s.graph).length),
    ties: (s, value) => (s.isSmall ? countCliques(s.rows, -1, s.all, value) : 0),
    atMost: (s, k) =>
      s.isSmall
        ? smallClique(s, -1, k, k + 1) <= k
        : greedyIndependence(s.graph) <= k && largestIndependentSet(s.graph, k + 1).length <= k,
    onDeletion: FALLS_BY_ONE,
    witness: (graph) => ({ vertices: largestIndependentSet(graph) }),
    witnessIs: "a largest independent set",
    clauses: covers.independenceNumber,
  },
  {
    name: "chromaticNumber",
    meaning: "the fewest colours in a proper vertex colouring",
    domain: INTEGER,
    cost: 500,
    range: (n) => [1, n],
    withEdge: "rises",
    value: (s) => (s.isSmall ? upFrom(smallClique(s, 0, 0, s.order), s, colourable) : fewestColours(s.graph)),
    atMost: colourable,
    onDeletion: FALLS_BY_ONE,
    criticalDegree: ([lo]) => lo - 1,
    facts: ["iff(chromaticNumber <= 2, bipartite)"],
    witness: (graph, value) => ({ colours: colouringWith(graph, value) }),
    witnessIs: "a colouring",
    clauses: colours.chromaticNumber,
  },
  {
    name: "chromaticIndex",
    meaning: "the fewest colours in a proper edge colouring",
    domain: INTEGER,
    cost: 5000,
    range: (n) => [0, Math.max(0, 2 * n - 3)],
    withEdge: "rises",
    value: (s) => upFrom(maxDegree(s), s, edgeColourable),
    atMost: edgeColourable,
    onDeletion: FALLS,
    facts: ["maxDegree <= chromaticIndex"],
    witness: (graph, value) => ({ edgeColours: edgeColouringWith(graph, value) }),
    witnessIs: "a colouring of the edges",
    clauses: colours.chromaticIndex,
  },
  {
    name: "matchingNumber",
    meaning: "the size of a largest matching",
    domain: INTEGER,
    cost: 150,
    range: (n) => [0, Math.floor(n / 2)],
    withEdge: "rises",
    value: (s) => (s.order <= FEW ? growMatching(s.rows, s.all, 0, 0) : maximumMatching(s.graph).length),
    onDeletion: FALLS_BY_ONE,
    witness: (graph) => ({ edges: maximumMatching(graph) }),
    witnessIs: "a largest matching",
    clauses: covers.matchingNumber,
  },
  {
    name: "dominationNumber",
    meaning: "the size of a smallest dominating set",
    domain: INTEGER,
    cost: 300,
    range: (n) => [1, n],
    withEdge: "falls",
    value: (s) => (s.isSmall ? upFrom(0, s, dominable) : (dominatingSet(s.graph) as readonly number[]).length),
    atMost: dominable,
    onDeletion: RISES_OR_FALLS_BY_ONE,
    witness: (graph, value) => ({ vertices: dominatingSet(graph, value) }),
    witnessIs: "a smallest dominating set",
    clauses: covers.dominationNumber,
  },
];
