import { expect, test } from "vitest";
import { Subject } from "../../../src/graph/invariants/subject";
import { STANDARD } from "../../../src/graph/invariants/table";
import { namedGraph } from "../../../src/graph/named/names";
import { narrowed } from "../../../src/sentence/choices/narrow/narrow";
import { compileTruth } from "../../../src/sentence/compile/compiled";
import { read } from "./support";

const on = (name, text, lets = [], options = {}) =>
  compileTruth(narrowed(read(text, lets), STANDARD), STANDARD, options)(Subject.of(namedGraph(name)));

test("a bound is not moved out past the filter that gives it a value", () => {
  const lets = ["q(k) = any(len(S) <= 1/k for S in subsets(V) if k > 0)"];
  expect(on("K4", "not q(0) and q(1)", lets)).toBe(true);
});

test("a bound on the size does not hide a set at which the filter has no value", () => {
  const text = "all(len(S) < 9 for S in subsets(V) if len(S) + len({v for v in V if 1/(3 - len(S)) > 9}) <= 2)";
  expect(on("K4", text)).toBeUndefined();
});

const PROPER = "all(f(u) != f(v) for u, v in E)";

test.each([
  `min(k for k in 1..vertices if any(${PROPER} for f in maps(V, 1..k)))`,
  `min(k for k in 1..vertices for f in maps(V, 1..k) if ${PROPER})`,
])("to compare %s with a bound, only the palettes that matter are tried", (colours) => {
  const compared = (comparison) => {
    let searches = 0;
    const site = { enter: () => ++searches * 1e6, leave: () => undefined, confirm: () => undefined };
    return [on("C5", `${colours} ${comparison}`, [], { decider: () => site }), searches];
  };
  expect(["<= 4", "<= 2", ">= 3", "== 3", "== 4"].map(compared)).toEqual([
    [true, 1],
    [false, 2],
    [true, 2],
    [true, 3],
    [false, 2],
  ]);
});
