import * as sizes from "../../clauses/sizes";
import { edgeCount, maxDegree, minDegree, triangleCount } from "../degrees";
import { INTEGER, rational } from "../domain";
import { FALLS, type Invariant, RISES_OR_FALLS_BY_ONE } from "../invariant";
import { verticesOfDegree } from "../ties";

export const SIZES: readonly Invariant[] = [
  {
    name: "vertices",
    meaning: "the number of vertices",
    domain: INTEGER,
    cost: 0,
    range: (n) => [n, n],
    value: (s) => s.order,
    clauses: {},
  },
  {
    name: "edges",
    meaning: "the number of edges",
    domain: INTEGER,
    cost: 10,
    range: (n) => [0, (n * (n - 1)) / 2],
    withEdge: "rises",
    value: edgeCount,
    onDeletion: FALLS,
    facts: ["vertices * minDegree <= 2 * edges <= vertices * maxDegree"],
    clauses: sizes.edges,
  },
  {
    name: "minDegree",
    meaning: "the least degree",
    domain: INTEGER,
    cost: 11,
    range: (n) => [0, n - 1],
    withEdge: "rises",
    value: minDegree,
    ties: (s, value) => -verticesOfDegree(s, value),
    onDeletion: RISES_OR_FALLS_BY_ONE,
    clauses: sizes.minDegree,
  },
  {
    name: "maxDegree",
    meaning: "the greatest degree",
    domain: INTEGER,
    cost: 11,
    range: (n) => [0, n - 1],
    withEdge: "rises",
    value: maxDegree,
    ties: verticesOfDegree,
    onDeletion: FALLS,
    facts: ["minDegree <= maxDegree"],
    clauses: sizes.maxDegree,
  },
  {
    name: "averageDegree",
    meaning: "the mean of the degrees",
    domain: rational(
      (s) => 2 * edgeCount(s),
      (s) => s.order,
    ),
    cost: 12,
    range: (n) => [0, n - 1],
    withEdge: "rises",
    value: (s) => (2 * edgeCount(s)) / s.order,
    facts: ["vertices * averageDegree == 2 * edges"],
  },
  {
    name: "triangles",
    meaning: "the number of triangles",
    domain: INTEGER,
    cost: 60,
    range: (n) => [0, Math.ceil((n * (n - 1) * (n - 2)) / 6)],
    withEdge: "rises",
    value: triangleCount,
    onDeletion: FALLS,
    facts: ["iff(triangles == 0, girth > 3)"],
    clauses: sizes.triangles,
  },
];
