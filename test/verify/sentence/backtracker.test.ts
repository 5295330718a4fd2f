import fc from "fast-check";
import { expect, test } from "vitest";
import { Undecided } from "../../../src/base/errors";
import { subsets } from "../../../src/base/subsets";
import { hasChoices } from "../../../src/formula/walk";
import { PlainGraph } from "../../../src/verify/invariants/plain-graph";
import { Backtracker, MONOTONE_INVARIANTS } from "../../../src/verify/sentence/backtracker";
import { Interpreter } from "../../../src/verify/sentence/interpreter";
import { isSame } from "../../../src/verify/sentence/values";
import { World } from "../../../src/verify/sentence/world";
import { read } from "../../formula/support";
import { LETS, quantities, sentences } from "../../support/sentences";

const edgesOf = (text: string) => text.split(" ").map((edge) => [...edge].map(Number));
const PAW = [4, edgesOf("01 02 12 03")];
const valueBy = (Evaluator, node, [order, edges], steps = Infinity) =>
  new Evaluator(new World(new PlainGraph(order, edges, steps))).value(node);

test("it gives the interpreter's value on random formulas, or likewise none", () => {
  const formulas = fc.oneof(sentences({ choices: true, depth: 2 }), quantities({ choices: true, depth: 2 }));
  const nodes = formulas.map((text) => read(text, LETS)).filter(hasChoices);
  fc.assert(
    fc.property(nodes, (node) => isSame(valueBy(Backtracker, node, PAW), valueBy(Interpreter, node, PAW))),
    { numRuns: 20 },
  );
});

// A count is wrong as soon as one choice too many is passed over.
test.each([
  "count(len(N(v) - S) == 1 and v in S | leaves and len(S & N(v)) > 0 for S in subsets(V) for v in V)",
  "count(all(degree(v) > 1 for v in S) and any(adjacent(u, v) for u, v in pairs(V - S)) for S in subsets(V))",
  "count(true for S in subsets(V, 2..3) if sum(degree(v) for v in S) == 5)",
  "count(true for S in subsets(V) if S == leaves)",
  "count(true for S in subsets(V) if len((S - leaves) | (leaves - S)) == 0)",
  "count(true for S in subsets(V) if len((S & leaves) | (V - S)) == 1 and len(S | S) == 3)",
  "count(true for S in subsets(V) if on(complement, any(degree(v) == 1 for v in S)))",
  'count(true for F in subsets(pairs(V)) if on(F, hasInduced("P3")))',
  "count(true for F in subsets(pairs(V)) if not regular(F))",
  "count(true for F in subsets(E) if on(F, edges == 2))",
  "count(true for S in subsets(V) if sum(degree(v) - 2 for v in S) != 0)",
  "count(true for S in subsets(V) if any(len(T) == 1 for T in subsets(S, 0..1)) and all(len(T) < 2 for T in subsets(S, 0..1)))",
  "sum(count(true for S in subsets(V) if not acyclic(O, S)) + count(true for P in orientations if not acyclic(P)) for O in orientations)",
  "count(true for O in orientations if all(len(outN(O, v)) == 1 for v in V))",
  "count(true for O in orientations if any(len(inN(O, v)) == 2 and len(outN(O, v) & leaves) == 1 for v in V))",
  "count(true for f in maps(V, 0..2) if all(f(u) != f(v) for u, v in E) and sum(f(v) for v in V) == 5)",
  "count(true for f in maps(V, 1..0))",
  "max(sum(f(v) for v in V) for f in maps(V, 0..1) if all(f(u) + f(v) < 2 for u, v in E))",
  "any(1/sum(f(v) for v in V) < 0 for f in maps(V, 0..1))",
  "any(1/(len(S) - 2) > 5 for S in subsets(V))",
  "all(all(1/(degree(v) - 1) > 0 for v in S) for S in subsets(V))",
  "all(all(O(u, v) in V for u, v in pairs(V)) for O in orientations)",
  "any(false for f in maps(V, 0..Infinity))",
])("it agrees on %s", (text) => {
  const node = read(text, LETS);
  expect(valueBy(Backtracker, node, PAW)).toEqual(valueBy(Interpreter, node, PAW));
});

const K7 = [7, [...subsets(7, 2)]];

test.each([
  "any(all(f(u) != f(v) for u, v in E) for f in maps(V, 1..4))",
  "any(all(len(outN(O, v)) == 7 for v in V) for O in orientations)",
  "any(all(e in F for e in E) and len(E - F) > 0 for F in subsets(E))",
  'any(not on(F, hasSubgraph("P3")) and not any(len(e) == 2 for e in E - F) for F in subsets(E))',
  "any(all(len(e) == 1 for e in F | (E - F)) for F in subsets(E))",
])("on K7 it takes few steps to refute %s", (text) => {
  expect(valueBy(Backtracker, read(text), K7, 500_000)).toBe(false);
});

test.each(MONOTONE_INVARIANTS)("%s never rises on one subgraph and falls on another", (name) => {
  const term = (set) => (read(name).type === "truth" ? `(${name}(${set}) ? 1 : 0)` : `${name}(${set})`);
  for (const whole of ["V", "E"]) {
    const moves = (way) =>
      `any(${term("S")} ${way} ${term("S | {x}")} for S in subsets(${whole}) for x in ${whole} - S)`;
    expect(valueBy(Interpreter, read(`${moves("<")} and ${moves(">")}`), PAW)).toBe(false);
  }
});

test("it shows that K8 without a 5-cycle has a triangle in one of any two colours, which no loop can", () => {
  const node = read("any(triangles(F) == 0 and triangles(E - F) == 0 for F in subsets(E))");
  const edges = edgesOf("02 03 13 14 24 05 15 25 35 45 06 16 26 36 46 56 07 17 27 37 47 57 67");
  expect(() => valueBy(Interpreter, node, [8, edges], 100_000)).toThrow(Undecided);
  expect(valueBy(Backtracker, node, [8, edges], 20_000_000)).toBe(false);
  expect(valueBy(Backtracker, node, [8, edges.slice(1)], 20_000_000)).toBe(true);
});
