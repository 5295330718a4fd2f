import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../src/base/subsets";
import { compare } from "../../src/formula/numbers/exact";
import { Reader } from "../../src/formula/read";
import { Subject } from "../../src/graph/invariants/subject";
import { STANDARD } from "../../src/graph/invariants/table";
import { wholeRange } from "../../src/sentence/box";
import { compileNumber, compileTruth } from "../../src/sentence/compile/compiled";
import { namesInOrder } from "../../src/sentence/names";
import { spansIn } from "../../src/sentence/outcomes";
import { KnownGraph } from "../../src/sentence/ranges/known";
import { Ranges, truthsOf } from "../../src/sentence/ranges/ranges";
import { ANY_TRUTH, FALSE, isSettled, NO_VALUE, TRUE } from "../../src/sentence/ranges/truths";
import { quantities, sentences } from "../support/sentences";
import { graphsOn, reader, unlessUndecided } from "./small-graphs";

const RUNS = 80;
const within = (text, box = {}, open = []) =>
  truthsOf(reader.truth(text), STANDARD, spansIn({ vertices: [9, 9], ...box }), open);

test.each([
  ["sqrt(2) + sqrt(3) == sqrt(5 + 2*sqrt(6))", {}, TRUE],
  ["floor(Infinity / 4) == Infinity and 1 / Infinity == 0", {}, TRUE],
  ["girth - diameter < 20", {}, ANY_TRUTH],
  ["Infinity % 2 == 0", {}, NO_VALUE],
  ["(edges/0)^0 == 1", { edges: [3, 3] }, NO_VALUE],
  ["1/0 > 0 and 1 > 2", {}, FALSE],
  ["log(vertices) < 2.2 and exp(minDegree) < 21 and edges^(1/3) < 3.4", { minDegree: [0, 3] }, TRUE],
  ["all(degree(v) >= 3 for v in V)", { minDegree: [0, 2] }, FALSE],
  ["all(degree(v) >= 3 for v in V)", { minDegree: [3, 8] }, TRUE],
  ["count(degree(v) > 4 for v in V) == 0", { maxDegree: [5, 8] }, FALSE],
  ["max(m(v) for v in V) <= 4", {}, ANY_TRUTH],
  ["max(m(v) for v in V) <= 4", { connected: [1, 1] }, TRUE | FALSE],
  ['hasSubgraph("C5")', { bipartite: [1, 1] }, FALSE],
  ['hasInduced("K1,3")', { girth: [4, 9], maxDegree: [3, 8] }, TRUE],
  ["eigenvalue(laplacian, 1) <= 6", { maxDegree: [0, 3] }, TRUE],
])("%s within %j", (text, box, truths) => {
  expect(within(text, box)).toBe(truths);
});

test("only the names that still matter are open, and none within a comprehension", () => {
  const open = [];
  within("(edges > 40 and planar) or 3 < girth < radius or any(degree(v) == triangles for v in V)", {}, open);
  expect(new Set(open)).toEqual(new Set(["girth", "radius"]));
});

test("names come in the order of the text, though a chain shares its middle", () => {
  expect(namesInOrder([reader.truth("radius < edges + 1 <= girth")])).toEqual(["radius", "edges", "girth"]);
});

test("neither nested chains nor definitions are unfolded", () => {
  let asked = 0;
  const counting = (name) => {
    asked++;
    return spansIn({ vertices: [9, 9] })(name);
  };
  const chain = range(20).reduce((inner) => `(0 <= ${inner} <= 5 ? 1 : 0)`, "edges");
  expect([truthsOf(reader.truth(`${chain} < 2`), STANDARD, counting), asked < 5]).toEqual([TRUE, true]);
  const lets = ["f0(x) = x + edges", ...range(14).map((i) => `f${i + 1}(x) = f${i}(x) + f${i}(x)`)];
  truthsOf(new Reader(STANDARD, lets).truth("f14(1) > 0"), STANDARD, counting);
  expect(asked).toBeLessThan(2 ** 12);
});

test.each([
  ["eigenvalues", [1, 2, 5], { eigenvalues: true, irrationals: true }],
  ["choices", [1, 3, 4], { choices: true, depth: 2 }],
])("the range of a random formula with %s holds its value on each graph in the box", (_, sizes, options) => {
  const graphs = sizes.flatMap(graphsOn);
  const whole = STANDARD.invariants.filter(({ domain, cost }) => domain.isWhole && cost < 10_000);
  let settled = 0;
  const holds = (text, picked, ends) => {
    const node = reader.term(text);
    const [truth, number] = [compileTruth(node, STANDARD), compileNumber(node, STANDARD)];
    for (const subject of picked.map(Subject.of)) {
      const rangeOf = (invariant, i) =>
        wholeRange(invariant, subject.order).map((end, side) => (ends[2 * i + side] ? end : invariant.value(subject)));
      const box = Object.fromEntries(whole.map((each, i) => [each.name, rangeOf(each, i)]));
      const ranges = new Ranges(node, new KnownGraph(STANDARD, spansIn(box)));
      if (node.type === "truth") {
        const [value, truths] = [truth(subject), ranges.truthsOf(node)];
        expect(truths & (value === undefined ? NO_VALUE : value ? TRUE : FALSE)).not.toBe(0);
        if (isSettled(truths)) settled++;
      } else {
        const [value, { lo, hi, partial }] = [number.exactly(subject), ranges.spanOf(node)];
        expect(value === undefined ? partial : compare(lo, value) <= 0 && compare(value, hi) <= 0).toBe(true);
      }
    }
  };
  const some = fc.array(fc.constantFrom(...graphs), { minLength: 6, maxLength: 6 });
  const ends = fc.array(fc.boolean(), { minLength: 2 * whole.length, maxLength: 2 * whole.length });
  const formulas = fc.oneof(sentences(options), quantities(options));
  fc.assert(
    fc.property(formulas, some, ends, (...drawn) => unlessUndecided(() => holds(...drawn))),
    { numRuns: RUNS },
  );
  expect(settled).toBeGreaterThan(RUNS / 5);
});
