import * as classes from "../../clauses/classes";
import * as colours from "../../clauses/colours";
import * as cuts from "../../clauses/cuts";
import * as cycles from "../../clauses/cycles";
import * as sizes from "../../clauses/sizes";
import { isForest } from "../../properties";
import { isChordal } from "../chordal";
import { edgeCount, maxDegree, minDegree, smallCore } from "../degrees";
import { bipartiteness, connectedness, shortestCycle, sidesOrOddCycle } from "../distances";
import { TRUTH } from "../domain";
import { hamiltonianCycle } from "../hamiltonian";
import { EITHER, type Invariant, type Range, RISES } from "../invariant";
import { canBeDrawn, kuratowskiEdges } from "../planarity";
import { seemsHamiltonian } from "../small-searches";
import { isTraceable } from "../traceable";

/** For a class that keeps a graph when a leaf or another component is added. */
const twoIfFalse = ([, hi]: Range): number => (hi === 0 ? 2 : 0);

export const CLASSES: readonly Invariant[] = [
  {
    name: "connected",
    meaning: "a path joins every two vertices",
    domain: TRUTH,
    range: EITHER,
    withEdge: "rises",
    cost: 15,
    value: (s) => Number(connectedness(s)),
    facts: ["implies(connected, edges >= vertices - 1)"],
    clauses: cuts.connected,
  },
  {
    name: "bipartite",
    meaning: "no cycle is odd",
    domain: TRUTH,
    range: EITHER,
    withEdge: "falls",
    cost: 20,
    onNoVertices: 1,
    value: (s) => Number(bipartiteness(s)),
    onDeletion: RISES,
    criticalDegree: twoIfFalse,
    saturated: ([lo]) => (lo === 1 ? "diameter <= 2" : undefined),
    facts: ["implies(bipartite, girth > 3)"],
    witness: sidesOrOddCycle,
    witnessIs: { colours: "the two sides", cycle: "an odd cycle" },
    clauses: colours.bipartite,
  },
  {
    name: "forest",
    meaning: "there is no cycle",
    domain: TRUTH,
    range: EITHER,
    withEdge: "falls",
    cost: 40,
    onNoVertices: 1,
    value: (s) => Number(s.isSmall ? smallCore(s.rows, s.all, 2) === 0 : isForest(s.graph)),
    onDeletion: RISES,
    criticalDegree: twoIfFalse,
    facts: ["iff(forest, girth == Infinity)", "implies(forest, edges < vertices)"],
    witness: (graph, value) => (value ? undefined : { cycle: shortestCycle(graph) }),
    witnessIs: "a cycle",
    clauses: cycles.forest,
  },
  {
    name: "tree",
    meaning: "it is connected, and has no cycle",
    domain: TRUTH,
    range: EITHER,
    cost: 15,
    value: (s) => Number(edgeCount(s) === s.order - 1 && connectedness(s)),
    facts: ["iff(tree, connected && forest)", "implies(tree, edges == vertices - 1)"],
    clauses: classes.tree,
  },
  {
    name: "regular",
    meaning: "all degrees are equal",
    domain: TRUTH,
    range: EITHER,
    cost: 20,
    onNoVertices: 1,
    value: (s) => Number(minDegree(s) === maxDegree(s)),
    facts: ["iff(regular, minDegree == maxDegree)"],
    clauses: sizes.regular,
  },
  {
    name: "planar",
    meaning: "it can be drawn in the plane with no crossing",
    domain: TRUTH,
    range: EITHER,
    withEdge: "falls",
    cost: 900,
    onNoVertices: 1,
    value: (s) => Number(canBeDrawn(s)),
    onDeletion: RISES,
    criticalDegree: twoIfFalse,
    saturated: ([lo]) => (lo === 1 ? "edges == 3 * vertices - 6" : undefined),
    facts: ["implies(planar && vertices >= 3, edges <= 3 * vertices - 6)"],
    witness: (graph, value) => (value ? undefined : { edges: kuratowskiEdges(graph) }),
    witnessIs: "a subdivided K5 or K3,3",
    clauses: cycles.planar,
  },
  {
    name: "chordal",
    meaning: "every cycle of four or more vertices has a chord",
    domain: TRUTH,
    range: EITHER,
    cost: 80,
    onNoVertices: 1,
    value: (s) => Number(isChordal(s)),
    onDeletion: RISES,
    clauses: classes.chordal,
  },
  {
    name: "hamiltonian",
    meaning: "a cycle passes through every vertex; false below 3 vertices",
    domain: TRUTH,
    range: EITHER,
    withEdge: "rises",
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
    name: "traceable",
    meaning: "a path passes through every vertex",
    domain: TRUTH,
    range: EITHER,
    withEdge: "rises",
    cost: 400,
    value: (s) => Number(isTraceable(s)),
    facts: ["implies(traceable, connected)"],
    clauses: cycles.traceable,
  },
];
