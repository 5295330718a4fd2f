import { closest } from "../../base/suggest";
import { type Exact, exact } from "../../formula/numbers/exact";
import type { Vocabulary } from "../../formula/parse";
import { plainValue } from "../../verify/invariants/definitions";
import { PlainGraph } from "../../verify/invariants/plain-graph";
import { RISING } from "../clauses/clauses";
import * as colours from "../clauses/colours";
import * as covers from "../clauses/covers";
import * as cuts from "../clauses/cuts";
import * as cycles from "../clauses/cycles";
import * as distances from "../clauses/distances";
import * as sizes from "../clauses/sizes";
import type { Graph } from "../graph";
import { isForest } from "../properties";
import { fewestForests } from "./arboricity";
import { largestClique } from "./clique";
import { colouringWith, fewestColours } from "./colouring";
import { leastEdgeCut, leastVertexCut } from "./cuts";
import { degeneracyOf, edgeCount, extremeDegree, innermostCore, smallCore, triangleCount } from "./degrees";
import {
  bipartiteness,
  connectedness,
  extremeEccentricity,
  extremePath,
  shortestCycle,
  sidesOrOddCycle,
} from "./distances";
import { dominatingSet } from "./domination";
import { edgeColouringWith } from "./edge-colouring";
import { exactSpectralRadius } from "./exact-spectrum";
import { hamiltonianCycle } from "./hamiltonian";
import { greedyIndependence, largestIndependentSet } from "./independence";
import type { Invariant, Range } from "./invariant";
import { maximumMatching } from "./matching";
import { canBeDrawn, kuratowskiEdges } from "./planarity";
import { smallClique } from "./small-clique";
import { girthOfRows } from "./small-girth";
import {
  canColour,
  canDominate,
  coloursEdgesGreedily,
  growMatching,
  growsToEdgeCut,
  hasVertexCut,
  seemsHamiltonian,
} from "./small-searches";
import { approximateSpectralRadius, encloseSpectralRadius } from "./spectrum";
import type { Subject } from "./subject";
import { countCliques, farthestPairs, verticesOfDegree } from "./ties";

const FALLS = { falls: Infinity, rises: 0 };
const FALLS_BY_ONE = { falls: 1, rises: 0 };
const RISES = { falls: 0, rises: Infinity };
const RISES_OR_FALLS_BY_ONE = { falls: 1, rises: Infinity };
const TRUTH = { truth: true, range: (): Range => [0, 1] };

/** Up to this many vertices, a search on bit rows beats the polynomial method. */
const FEW = 12;

const minDegree = (s: Subject): number => extremeDegree(s, -1);
const maxDegree = (s: Subject): number => extremeDegree(s, 1);

type AtMost = (s: Subject, k: number) => boolean;

function upFrom(least: number, s: Subject, atMost: AtMost): number {
  let k = least;
  while (!atMost(s, k)) k++;
  return k;
}

/** The edges or the neighbours of a vertex are a cut. */
function downFromMinDegree(s: Subject, hasCut: AtMost): number {
  let k = minDegree(s);
  while (k > 0 && hasCut(s, k - 1)) k--;
  return k;
}

const colourable: AtMost = (s, k) =>
  s.isSmall ? canColour(s.rows, s.all, k) : colouringWith(s.graph, k) !== undefined;
const edgeColourable: AtMost = (s, k) =>
  k >= maxDegree(s) &&
  ((s.isSmall && coloursEdgesGreedily(s.rows, s.order, k)) || edgeColouringWith(s.graph, k) !== undefined);
const dominable: AtMost = (s, k) =>
  s.isSmall ? canDominate(s.rows, s.all, s.all, k, maxDegree(s) + 1) : dominatingSet(s.graph, k) !== undefined;
const vertexCut: AtMost = (s, k) => hasVertexCut(s.rows, s.all, k);
const edgeCut: AtMost = (s, k) => growsToEdgeCut(s.rows, 1, 0, s.all ^ 1, k);

const TABLE: Invariant[] = [
  {
    name: "vertices",
    meaning: "the number of vertices",
    cost: 0,
    range: (n) => [n, n],
    value: (s) => s.order,
    clauses: {},
  },
  {
    name: "edges",
    meaning: "the number of edges",
    cost: 10,
    range: (n) => [0, (n * (n - 1)) / 2],
    value: edgeCount,
    onDeletion: FALLS,
    facts: ["vertices * minDegree <= 2 * edges <= vertices * maxDegree"],
    clauses: sizes.edges,
  },
  {
    name: "minDegree",
    meaning: "the least degree",
    cost: 11,
    range: (n) => [0, n - 1],
    value: minDegree,
    ties: (s, value) => -verticesOfDegree(s, value),
    onDeletion: RISES_OR_FALLS_BY_ONE,
    clauses: sizes.minDegree,
  },
  {
    name: "maxDegree",
    meaning: "the greatest degree",
    cost: 11,
    range: (n) => [0, n - 1],
    value: maxDegree,
    ties: verticesOfDegree,
    onDeletion: FALLS,
    facts: ["minDegree <= maxDegree"],
    clauses: sizes.maxDegree,
  },
  {
    name: "triangles",
    meaning: "the number of triangles",
    cost: 60,
    range: (n) => [0, Math.ceil((n * (n - 1) * (n - 2)) / 6)],
    value: triangleCount,
    onDeletion: FALLS,
    facts: ["iff(triangles == 0, girth > 3)"],
    clauses: sizes.triangles,
  },
  {
    name: "girth",
    meaning: "the length of a shortest cycle; infinite for a forest",
    cost: 30,
    range: (n) => [3, n],
    mayBeInfinite: true,
    value: (s) => (s.isSmall ? girthOfRows(s.rows, s.order) : s.graph.girth),
    onDeletion: RISES,
    witness: (graph, girth) => (girth < Infinity ? { cycle: shortestCycle(graph) } : undefined),
    witnessIs: "a shortest cycle",
    clauses: cycles.girth,
  },
  {
    name: "diameter",
    meaning: "the greatest distance; infinite if disconnected",
    cost: 100,
    range: (n) => [Math.min(1, n - 1), n - 1],
    mayBeInfinite: true,
    value: (s) => extremeEccentricity(s, 1),
    ties: farthestPairs,
    facts: ["iff(connected, diameter < Infinity)"],
    witness: (graph, value) => (value < Infinity ? { path: extremePath(graph, 1) } : undefined),
    witnessIs: "a shortest path between two farthest vertices",
    clauses: distances.diameter,
  },
  {
    name: "radius",
    meaning: "the least distance within which one vertex has all others; infinite if disconnected",
    cost: 100,
    range: (n) => [Math.min(1, n - 1), n - 1],
    mayBeInfinite: true,
    value: (s) => extremeEccentricity(s, -1),
    facts: ["iff(connected, radius < Infinity)"],
    witness: (graph, value) => (value < Infinity ? { path: extremePath(graph, -1) } : undefined),
    witnessIs: "from a centre to a vertex farthest from it",
    clauses: distances.radius,
  },
  {
    name: "connected",
    meaning: "a path joins every two vertices",
    ...TRUTH,
    cost: 15,
    value: (s) => Number(connectedness(s)),
    facts: ["implies(connected, edges >= vertices - 1)"],
    clauses: cuts.connected,
  },
  {
    name: "bipartite",
    meaning: "no cycle is odd",
    ...TRUTH,
    cost: 20,
    value: (s) => Number(bipartiteness(s)),
    onDeletion: RISES,
    facts: ["implies(bipartite, girth > 3)"],
    witness: sidesOrOddCycle,
    witnessIs: { colours: "the two sides", cycle: "an odd cycle" },
    clauses: colours.bipartite,
  },
  {
    name: "forest",
    meaning: "there is no cycle",
    ...TRUTH,
    cost: 40,
    value: (s) => Number(s.isSmall ? smallCore(s.rows, s.all, 2) === 0 : isForest(s.graph)),
    onDeletion: RISES,
    facts: ["iff(forest, girth == Infinity)", "implies(forest, edges < vertices)"],
    witness: (graph, value) => (value ? undefined : { cycle: shortestCycle(graph) }),
    witnessIs: "a cycle",
    clauses: cycles.forest,
  },
  {
    name: "regular",
    meaning: "all degrees are equal",
    ...TRUTH,
    cost: 20,
    value: (s) => Number(minDegree(s) === maxDegree(s)),
    facts: ["iff(regular, minDegree == maxDegree)"],
    clauses: sizes.regular,
  },
  {
    name: "planar",
    meaning: "it can be drawn in the plane with no crossing",
    ...TRUTH,
    cost: 900,
    value: (s) => Number(canBeDrawn(s)),
    onDeletion: RISES,
    facts: ["implies(planar && vertices >= 3, edges <= 3 * vertices - 6)"],
    witness: (graph, value) => (value ? undefined : { edges: kuratowskiEdges(graph) }),
    witnessIs: "a subdivided K5 or K3,3",
    clauses: cycles.planar,
  },
  {
    name: "hamiltonian",
    meaning: "a cycle passes through every vertex; false below 3 vertices",
    ...TRUTH,
    cost: 400,
    value(s) {
      if (minDegree(s) < 2) return 0;
      return Number(
        (s.isSmall ? seemsHamiltonian(s.rows, s.all) : undefined) ?? hamiltonianCycle(s.graph) !== undefined,
      );
    },
    facts: ["implies(hamiltonian, connected && minDegree >= 2)"],
    witness: (graph, value) => (value ? { cycle: hamiltonianCycle(graph) } : undefined),
    witnessIs: "a cycle through every vertex",
    clauses: cycles.hamiltonian,
  },
  {
    name: "cliqueNumber",
    meaning: "the most vertices of which every two are adjacent",
    cost: 120,
    range: (n) => [1, n],
    value: (s) => (s.isSmall ? smallClique(s, 0, 0, s.order) : largestClique(s.graph).length),
    atMost: (s, k) => (s.isSmall ? smallClique(s, 0, k, k + 1) : largestClique(s.graph, k + 1).length) <= k,
    ties: (s, value) => (s.isSmall ? countCliques(s.rows, 0, s.all, value) : 0),
    onDeletion: FALLS_BY_ONE,
    facts: ["iff(cliqueNumber <= 2, girth > 3)"],
    witness: (graph) => ({ vertices: largestClique(graph) }),
    witnessIs: "a largest clique",
    clauses: covers.cliqueNumber,
  },
  {
    name: "independenceNumber",
    meaning: "the most vertices of which no two are adjacent",
    cost: 120,
    range: (n) => [1, n],
    value: (s) => (s.isSmall ? smallClique(s, -1, 0, s.order) : largestIndependentSet(s.graph).length),
    ties: (s, value) => (s.isSmall ? countCliques(s.rows, -1, s.all, value) : 0),
    atMost: (s, k) =>
      s.isSmall
        ? smallClique(s, -1, k, k + 1) <= k
        : greedyIndependence(s.graph) <= k && largestIndependentSet(s.graph).length <= k,
    onDeletion: FALLS_BY_ONE,
    witness: (graph) => ({ vertices: largestIndependentSet(graph) }),
    witnessIs: "a largest independent set",
    clauses: covers.independenceNumber,
  },
  {
    name: "chromaticNumber",
    meaning: "the fewest colours for the vertices, with neighbours unlike",
    cost: 500,
    range: (n) => [1, n],
    value: (s) => (s.isSmall ? upFrom(smallClique(s, 0, 0, s.order), s, colourable) : fewestColours(s.graph)),
    atMost: colourable,
    onDeletion: FALLS_BY_ONE,
    facts: ["iff(chromaticNumber <= 2, bipartite)"],
    witness: (graph, value) => ({ colours: colouringWith(graph, value) }),
    witnessIs: "a colouring",
    clauses: colours.chromaticNumber,
  },
  {
    name: "chromaticIndex",
    meaning: "the fewest colours for the edges, with those that meet unlike",
    cost: 5000,
    range: (n) => [0, Math.max(0, 2 * n - 3)],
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
    meaning: "the most edges of which no two meet",
    cost: 150,
    range: (n) => [0, Math.floor(n / 2)],
    value: (s) => (s.order <= FEW ? growMatching(s.rows, s.all, 0, 0) : maximumMatching(s.graph).length),
    onDeletion: FALLS_BY_ONE,
    witness: (graph) => ({ edges: maximumMatching(graph) }),
    witnessIs: "a largest matching",
    clauses: covers.matchingNumber,
  },
  {
    name: "dominationNumber",
    meaning: "the fewest vertices such that every other is next to one of them",
    cost: 300,
    range: (n) => [1, n],
    value: (s) => (s.isSmall ? upFrom(0, s, dominable) : (dominatingSet(s.graph) as number[]).length),
    atMost: dominable,
    onDeletion: RISES_OR_FALLS_BY_ONE,
    witness: (graph, value) => ({ vertices: dominatingSet(graph, value) }),
    witnessIs: "a smallest dominating set",
    clauses: covers.dominationNumber,
  },
  {
    name: "vertexConnectivity",
    meaning: "the fewest vertices whose deletion disconnects it; n − 1 for a complete graph",
    cost: 350,
    range: (n) => [0, n - 1],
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
    cost: 350,
    range: (n) => [0, n - 1],
    value: (s) => (s.order <= FEW ? downFromMinDegree(s, edgeCut) : leastEdgeCut(s.graph).length),
    atMost: (s, k) =>
      minDegree(s) <= k ||
      (s.isSmall && (s.order <= FEW || k <= 1) ? edgeCut(s, k) : leastEdgeCut(s.graph).length <= k),
    facts: ["edgeConnectivity <= minDegree", "implies(edgeConnectivity > 0, connected)"],
    witness: (graph, value) => (value > 0 ? { edges: leastEdgeCut(graph) } : undefined),
    witnessIs: "a smallest cut",
    clauses: cuts.edgeConnectivity,
  },
  {
    name: "arboricity",
    meaning: "the fewest forests that cover the edges",
    cost: 8000,
    range: (n) => [0, n - 1],
    value: (s) => fewestForests(s.graph).count,
    atMost: (s, k) => edgeCount(s) <= k * (s.order - 1) && (degeneracyOf(s) <= k || fewestForests(s.graph).count <= k),
    onDeletion: FALLS_BY_ONE,
    facts: ["iff(arboricity <= 1, forest)", "edges <= arboricity * (vertices - 1)"],
    witness: (graph, value) => (value > 0 ? { vertices: fewestForests(graph).dense } : undefined),
    witnessIs: "a set that spans too many edges for fewer forests",
    clauses: RISING,
  },
  {
    name: "degeneracy",
    meaning: "the greatest least degree of a subgraph",
    cost: 130,
    range: (n) => [0, n - 1],
    value: degeneracyOf,
    atMost: (s, k) => (s.isSmall ? smallCore(s.rows, s.all, k + 1) === 0 : degeneracyOf(s) <= k),
    onDeletion: FALLS_BY_ONE,
    facts: ["iff(degeneracy <= 1, forest)"],
    witness: (graph) => ({ vertices: innermostCore(graph) }),
    witnessIs: "a subgraph with that least degree",
    clauses: sizes.degeneracy,
  },
  {
    name: "spectralRadius",
    meaning: "the greatest eigenvalue of the adjacency matrix",
    cost: 1000,
    range: (n) => [0, n - 1],
    value: approximateSpectralRadius,
    irrational: { enclose: encloseSpectralRadius, exactly: exactSpectralRadius },
    onDeletion: FALLS,
  },
];

/** In the order in which they are shown. */
export const INVARIANTS: readonly Invariant[] = TABLE;

/** For an invariant that belongs to a layer above this one. */
export function addInvariant(invariant: Invariant): Invariant {
  TABLE.push(invariant);
  return invariant;
}

const find = (name: string): Invariant | undefined => TABLE.find((each) => each.name === name);

/** Pre: the name is in the vocabulary. */
export const invariantNamed = (name: string): Invariant => find(name) as Invariant;

/** What the literature calls them. */
const SYMBOLS = new Map(
  Object.entries({
    vertices: "n order",
    edges: "m size",
    minDegree: "δ delta",
    maxDegree: "Δ Delta",
    cliqueNumber: "ω omega",
    independenceNumber: "α alpha",
    chromaticNumber: "χ chi",
    matchingNumber: "ν nu",
    dominationNumber: "γ gamma",
    vertexConnectivity: "κ kappa connectivity",
    spectralRadius: "ρ rho",
  }).flatMap(([name, symbols]) => symbols.split(" ").map((symbol) => [symbol, name])),
);

export const VOCABULARY: Vocabulary = {
  kindOf: (name) => find(name) && (find(name)?.truth ? "truth" : "number"),
  refusal(name) {
    const names = TABLE.map((each) => each.name);
    const lowered = names.map((each) => each.toLowerCase());
    const near = SYMBOLS.get(name) ?? names[lowered.indexOf(closest(name.replace(/^is(?=[A-Z])/, ""), lowered) ?? "")];
    return `there is no invariant "${name}"; ${near ? `did you mean ${near}?` : `the names are ${names.join(", ")}`}`;
  },
};

/** By the tuned form. */
export function exactValue({ value, irrational }: Invariant, subject: Subject): Exact {
  return irrational ? irrational.exactly(subject.graph) : exact(value(subject));
}

/** By the plain definition, which is exponential for most. It throws Undecided after so many steps. */
export function valueByDefinition({ name }: Invariant, graph: Graph, steps?: number): Exact {
  return plainValue(name, new PlainGraph(graph.vertexCount, graph.edges, steps));
}
