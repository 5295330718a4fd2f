import { range } from "../../../base/subsets";
import type { Pattern } from "../../../formula/tree";
import type { Invariant } from "../../../graph/invariants/invariant";
import type { Subject } from "../../../graph/invariants/subject";
import { exactValue } from "../../../graph/invariants/values";
import { PatternMatcher } from "../../../graph/patterns/matcher";
import { endsOf } from "../../exact/values";
import { type Gates, not, type Test, type Wire } from "../circuit/gates";
import { Declined } from "../meter";
import { countOf, either, extremeOf } from "./arithmetic";
import type { SymbolicGraph } from "./graph";
import { type Amount, atLeast, bit, isAtMost, ladder } from "./ladder";
import { toScalar } from "./scalars";

// The invariants of a graph that depends on the inputs. A few are written as gates. Any other is asked of its tuned form for
// each candidate, and what is learnt from the answer rests on the ways in which it is declared to move.

function extremeDegree(gates: Gates, graph: SymbolicGraph, which: "min" | "max"): Amount {
  const { keys, wires } = graph.V;
  const degrees = keys.map((v, i) => either(gates, wires[i], graph.degree(v), which === "min" ? keys.length : 0));
  return either(gates, gates.any(wires), extremeOf(gates, which, degrees), 0);
}

/** There is a vertex, and no cut that no edge crosses. */
function isConnected(gates: Gates, { V, E, present }: SymbolicGraph): Wire {
  const side = present.map(() => gates.input());
  const uncrossed = E.keys.map((e, i) =>
    gates.or(not(E.wires[i]), gates.equal(side[endsOf(e)[0]], side[endsOf(e)[1]])),
  );
  const sides = [0, 1].map((sign) => gates.any(present.map((wire, v) => gates.and(wire, side[v] ^ sign))));
  return gates.and(gates.any(V.wires), not(gates.exists(side, gates.all([...uncrossed, ...sides]))));
}

function triangles(gates: Gates, graph: SymbolicGraph): Amount {
  const found = graph.E.keys.flatMap((e, i) => {
    const [u, v] = endsOf(e);
    const thirds = graph.neighbours(u).keys.filter((w) => w > Math.max(u, v));
    return thirds.map((w) => gates.all([graph.E.wires[i], graph.adjacent(u, w), graph.adjacent(v, w)]));
  });
  return countOf(gates, found);
}

const WRITTEN = new Map<string, (gates: Gates, graph: SymbolicGraph) => Amount>([
  ["vertices", (gates, { V }) => countOf(gates, V.wires)],
  ["edges", (gates, { E }) => countOf(gates, E.wires)],
  ["triangles", triangles],
  ["minDegree", (gates, graph) => extremeDegree(gates, graph, "min")],
  ["maxDegree", (gates, graph) => extremeDegree(gates, graph, "max")],
  ["connected", (gates, graph) => bit(gates, isConnected(gates, graph))],
  [
    "regular",
    (gates, graph) =>
      bit(gates, isAtMost(gates, extremeDegree(gates, graph, "max"), extremeDegree(gates, graph, "min"))),
  ],
  [
    "tree",
    (gates, graph) => {
      const isSparse = not(isAtMost(gates, countOf(gates, graph.V.wires), countOf(gates, graph.E.wires)));
      return bit(gates, gates.and(isConnected(gates, graph), isSparse));
    },
  ],
]);

export interface InvariantTest extends Test {
  readonly graph: SymbolicGraph;
  /** The test is whether this invariant is above this number. */
  readonly bound?: readonly [Invariant, number];
}

/** A trend is 1 if the property lasts when a vertex, or an edge, is added; −1 if it lasts when one is deleted; or 0. */
function tested(
  gates: Gates,
  graph: SymbolicGraph,
  [withVertex, withEdge]: readonly number[],
  holds: (subject: Subject) => boolean,
  bound?: InvariantTest["bound"],
): Wire {
  const trends = [...graph.present.map(() => withVertex), ...graph.joined.keys.map(() => withEdge)];
  const test: InvariantTest = { trends, passes: (values) => holds(graph.subjectAt(values)), graph, bound };
  return gates.test(test, graph.wires);
}

function asked(gates: Gates, graph: SymbolicGraph, invariant: Invariant): Amount {
  const { name, domain, onDeletion, atMost, value, onNoVertices = 0 } = invariant;
  if (!domain.isWhole) throw new Declined(`${name} is not a whole number, and its graph is not fixed`);
  const ends = range(graph.V.keys.length, 1).flatMap((order) => invariant.range(order));
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  const values = [...range(most - least + 1, least), ...(invariant.mayBeInfinite ? [Infinity] : [])];
  const withVertex = onDeletion?.rises === 0 ? 1 : onDeletion?.falls === 0 ? -1 : 0;
  const withEdge = invariant.withEdge === "rises" ? 1 : invariant.withEdge === "falls" ? -1 : 0;
  // The trend need not reach to no vertices, so there the test says what suits the trend, and is not heeded.
  const exceeds = (subject: Subject, k: number): boolean =>
    subject.order === 0 ? withVertex < 0 : !(atMost ? atMost(subject, k) : value(subject) <= k);
  const reaches = (place: number): Wire => {
    const k = values[place - 1];
    return tested(gates, graph, [withVertex, withEdge], (subject) => exceeds(subject, k), [invariant, k]);
  };
  return either(gates, gates.any(graph.V.wires), ladder(gates, values, { reaches }), onNoVertices);
}

/** A truth is 0 or 1. */
export function invariantOf(gates: Gates, graph: SymbolicGraph, invariant: Invariant): Amount {
  const { subject } = graph;
  if (!subject) return WRITTEN.get(invariant.name)?.(gates, graph) ?? asked(gates, graph, invariant);
  return invariant.domain.isWhole && subject.order > 0
    ? invariant.value(subject)
    : toScalar(exactValue(invariant, subject));
}

export const isTrueOf = (gates: Gates, graph: SymbolicGraph, invariant: Invariant): Wire =>
  atLeast(invariantOf(gates, graph, invariant), 1);

export function patternTest({ order, edges }: Pattern, induced: boolean): (gates: Gates, graph: SymbolicGraph) => Wire {
  const matcher = new PatternMatcher(order, edges, induced);
  return (gates, graph) => tested(gates, graph, [1, induced ? 0 : 1], (subject) => matcher.isIn(subject));
}
