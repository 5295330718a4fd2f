import * as cycles from "../../clauses/cycles";
import * as distances from "../../clauses/distances";
import { extremeEccentricity, extremePath, shortestCycle } from "../distances";
import { INTEGER } from "../domain";
import { type Invariant, RISES } from "../invariant";
import { girthOfRows } from "../small-girth";
import { farthestPairs } from "../ties";

export const DISTANCES: readonly Invariant[] = [
  {
    name: "girth",
    meaning: "the length of a shortest cycle; infinite for a forest",
    domain: INTEGER,
    cost: 30,
    range: (n) => [3, n],
    withEdge: "falls",
    mayBeInfinite: true,
    onNoVertices: Infinity,
    value: (s) => (s.isSmall ? girthOfRows(s.rows, s.order) : s.graph.girth),
    onDeletion: RISES,
    criticalDegree: ([, hi]) => (hi < Infinity ? 2 : 0),
    // The diameter is at most lo − 2, but the clauses for longer walks cost more than they save.
    saturated: ([lo]) => (lo <= 4 ? "diameter <= 2" : undefined),
    witness: (graph, girth) => (girth < Infinity ? { cycle: shortestCycle(graph) } : undefined),
    witnessIs: "a shortest cycle",
    clauses: cycles.girth,
  },
  {
    name: "diameter",
    meaning: "the greatest distance; infinite if disconnected",
    domain: INTEGER,
    cost: 100,
    range: (n) => [Math.min(1, n - 1), n - 1],
    withEdge: "falls",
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
    meaning: "the least eccentricity; infinite if disconnected",
    domain: INTEGER,
    cost: 100,
    range: (n) => [Math.min(1, n - 1), n - 1],
    withEdge: "falls",
    mayBeInfinite: true,
    value: (s) => extremeEccentricity(s, -1),
    facts: ["iff(connected, radius < Infinity)"],
    witness: (graph, value) => (value < Infinity ? { path: extremePath(graph, -1) } : undefined),
    witnessIs: "from a centre to a vertex farthest from it",
    clauses: distances.radius,
  },
];
