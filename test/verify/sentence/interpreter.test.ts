import { expect, test } from "vitest";
import { Undecided } from "../../../src/base/errors";
import { rational } from "../../../src/formula/numbers/rational";
import { interpret } from "../../../src/verify/sentence/interpreter";
import { read } from "../../formula/support";
import { LETS } from "../../support/sentences";

/** A triangle with one more edge at its vertex 0. */
const PAW: [number, number][] = [
  [0, 1],
  [0, 2],
  [1, 2],
  [0, 3],
];
const onPaw = (text: string, steps?: number) =>
  interpret(read(text, [...LETS, "lacking(u, v) = 1/distance(u, v)"]), 4, PAW, steps);

test.each([
  "sum(degree(u)*degree(v) for u, v in E) == 19",
  "sum(distance(u, v) for u, v in pairs(V)) == 8",
  "{m(v) for v in V} == {5/3, 5/2, 3}",
  "max(k for k in 1..0) == -Infinity and min(1 for v in {}) == Infinity",
  "count(len(e & f) == 1 for e, f in pairs(E)) == on(lineGraph, edges) == 5",
  "edges(complement) == 2 and pairs(V) - E == {{u, v} for u in leaves for v in V - closed(u)}",
  "count(connected(V - {v}) for v in V) == 3 and count(connected(E - {e}) for e in E) == 3",
  "all(on(E - {e}, sum(degree(v) for v in e)) == sum(degree(v) for v in e) - 2 for e in E)",
  "count(on(complement, edges > k) for k in 1..3) == 1",
  "on({}, vertices + chromaticNumber == 0 and forest and bipartite and not connected and girth == Infinity)",
  'hasSubgraph("K1,3") and not hasInduced("claw") and hasInduced("paw") and not hasSubgraph("C4") and hasInduced("CN")',
  "eigenvalue(laplacian, 1) == 4 and eigenvalue(laplacian, 2) == 3 and eigenvalue(laplacian, 4) == 0",
  "eigenvalue(signlessLaplacian, 1) == (5 + sqrt(17))/2 and eigenvalue(adjacency, 3) == -1",
  "sum(eigenvalue(weight, k) for k in 1..n) == 4 and sum(eigenvalue(distance, k)^2 for k in 1..n) == 24",
  "count(true for S in subsets(V)) == 16 and count(true for F in subsets(E, 1..2)) == 10",
  "count(acyclic(O) for O in orientations) == 12 and all(acyclic(O, leaves) for O in orientations)",
  "all((O(u, v) == v) == (v in outN(O, u)) and (u in inN(O, v)) != (O(v, u) == u) for O in orientations for u in V for v in N(u))",
  "count(all(f(u) != f(v) for u, v in E) for f in maps(V, 1..3)) == 12",
  "min(len(S) for S in subsets(V) if dominates(S)) == dominationNumber",
  "any(1/(degree(v) - 1) == 1 for v in V) and not all(1/(degree(v) - 1) == 1 for v in V)",
  "(1/0 > 0 or true) and (false ? 1/0 : 2) == 2 and not (2 < 1 < 1/0)",
  "count(true for f in maps(V, 1..0)) == 0 and count(true for f in maps(V - V, 1..0)) == 1",
  "2 in {1, 2} and {1, 2} != {1} and {1} != {1, 2} and minDegree({}) == 0",
])("on the paw, %s", (text) => {
  expect(onPaw(text)).toBe(true);
});

test.each([
  "(edges/0)**0",
  "mean(1 for v in V if false)",
  "all(1/(degree(v) - 1) > 0 for v in V)",
  "sum(degree(u) for u, v in E)",
  "sum(on(N(v), degree(v)) for v in V)",
  "eigenvalue(adjacency, 5)",
  "on(complement, eigenvalue(distance, 1))",
  "all(O(u, v) in V for O in orientations for u, v in pairs(V))",
  "sum(f(v) for f in maps(leaves, 0..1) for v in V)",
  "len(1..Infinity)",
  "len(-Infinity..1)",
  "any(true for f in maps(V, 1..Infinity))",
  "count(true for v in V if 1/0 > 0)",
  "gap(1/0, 1)",
  "1/0 > 0 ? 1 : 1",
  "count(true for k in 1..Infinity)",
  "vertices(1/0 > 0 ? V : V)",
  "eigenvalue(adjacency, len(1..Infinity))",
  "sum(k == 1 ? Infinity : k == 2 ? -Infinity : 1 for k in 1..3)",
  "Infinity - Infinity + 1",
  "len({{u, v} for u in leaves for v in leaves})",
  "eigenvalue(adjacency, 5) < 9",
  "eigenvalue(lacking, 1)",
  "sum(on(V - leaves, len(e)) for e in E)",
  "sum(1/(degree(u) - 1) for u, v in {e for e in E if len(e & leaves) > 0})",
])("on the paw, %s has no value", (text) => {
  expect(onPaw(text)).toBeUndefined();
});

test("a number is given exactly", () => {
  expect(onPaw("edges/3")).toEqual(rational(4, 3));
});

test("it gives up when its steps run out, unless another operand settles the formula", () => {
  const endless = "all(f(v) >= 0 for f in maps(V, 0..999) for v in V)";
  expect(() => onPaw(endless, 50_000)).toThrow(Undecided);
  expect(onPaw(`${endless} or edges == 4`, 50_000)).toBe(true);
});
