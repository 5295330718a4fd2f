import fc from "fast-check";
import { expect, test } from "vitest";
import { Undecided } from "../../../src/base/errors";
import { exact } from "../../../src/formula/numbers/exact";
import { PlainGraph } from "../../../src/verify/invariants/plain-graph";
import { Interpreter } from "../../../src/verify/sentence/interpreter";
import { point } from "../../../src/verify/sentence/spans";
import { World } from "../../../src/verify/sentence/world";
import { read } from "../../formula/support";

/** With the girth and the radius known to lie among these values. */
function truthOf(text: string, girth = [0], radius = [0]) {
  const world = new World(new PlainGraph(0, []));
  for (const [name, some] of Object.entries({ girth, radius }))
    world.invariants.set(
      name,
      some.length === 1 ? point(exact(some[0])) : { lo: exact(some[0]), hi: exact(some.at(-1)) },
    );
  return new Interpreter(world).value(read(text));
}

test.each([
  ["sqrt(2) * sqrt(2) == 2", true],
  ["sqrt(2) + sqrt(3) == sqrt(5 + 2*sqrt(6))", true],
  ["sqrt(2) + sqrt(3) < sqrt(5 + 2*sqrt(6)) + 1/10**40", true],
  ["sqrt(10**40 + 1) > 10**20", true],
  ["1 / (sqrt(2) - 1) == sqrt(2) + 1", true],
  ["floor(sqrt(3) * sqrt(12)) == 6 && ceil(sqrt(3) * sqrt(12)) == 6 && floor(-sqrt(2)) == -2", true],
  ["sqrt(9/4) == 1.5 && 0.1 + 0.2 == 0.3", true],
  ["sqrt(2) == 1.4142135623730951", false],
  ["Infinity > 10**60 && Infinity + 1 == Infinity && 1 / Infinity == 0 && -2 * Infinity < 0", true],
  ["floor(Infinity / 4) == Infinity && sqrt(Infinity) == Infinity && min(Infinity, 3) == 3", true],
  ["Infinity - Infinity == 0", undefined],
  ["0 * Infinity == 0", undefined],
  ["Infinity / Infinity == 1", undefined],
  ["Infinity % 2 == 0", undefined],
  ["1 / (sqrt(8) - 2*sqrt(2)) > 0", undefined],
  ["sqrt(-1) >= 0", undefined],
  ["1/0 > 0 && 1 > 2", false],
  ["1/0 > 0 || 1 < 2", true],
  ["(1 < 2 ? 3 : 1/0) == 3", true],
])("%s", (text, truth) => {
  expect(truthOf(text)).toBe(truth);
});

// In each, the ends of the bounds agree, but some value between them does not.
test.each([
  ["abs(girth) > 0", [-1, 1], [0]],
  ["-girth >= 0", [-1, 1], [0]],
  ["girth % 3 == 1", [1, 4], [0]],
  ["abs(1/girth) <= 1", [-1, 1], [0]],
  ["girth^2 > 0", [-1, 1], [0]],
  ["girth^radius <= 1", [0, 1], [-1, 0]],
  ["girth^Infinity >= 0", [0, 2], [0]],
  ["girth*radius <= Infinity", [1, Infinity], [-1, 1]],
  ["radius*girth <= Infinity", [-Infinity, -1], [-1, 1]],
  ["min(1, girth) == 0", [0, 2], [0]],
  ["min(girth, 1) == 0", [0, 2], [0]],
  ["girth == radius", [1], [1, 2]],
  ["girth == radius", [1, 2], [1]],
])("%s is left open by the bounds %j and %j", (text, girth, radius) => {
  expect(() => truthOf(text, girth, radius)).toThrow(Undecided);
});

test.each([
  "abs(girth) >= 1 and -girth <= -1 and abs(girth - 4) >= 1 and abs(girth - 2) <= 1",
  "1/girth <= 1 and (girth - 1)^2 <= 4",
  "(girth - 2)*(girth - 2) <= 1 and girth*radius >= 2 and radius*girth >= 2 and girth + radius >= 3",
])("%s is settled if the girth is 1 to 3, and the radius at least 2", (text) => {
  expect(truthOf(text, [1, 3], [2, Infinity])).toBe(true);
});

test("what bounds settle is so at every value within them", () => {
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("girth", "radius", "girth", "radius", "0", "2", "(-1)"),
      fc.tuple(tie("term"), fc.constantFrom(..."+-*/%"), tie("term")).map((parts) => `(${parts.join(" ")})`),
      fc
        .tuple(tie("term"), fc.constantFrom("2", "-1", "0", "radius"))
        .map(([base, exponent]) => `(${base}^${exponent})`),
      fc.tuple(fc.constantFrom("floor", "sqrt", "abs", "-"), tie("term")).map(([name, of]) => `(${name}(${of}))`),
      fc.tuple(tie("term"), tie("term")).map(([a, b]) => `(${a} < 1 ? 3 : min(${b}, radius))`),
    ),
  }));
  const values = fc.subarray([0, 1, 2, 3, Infinity], { minLength: 1, maxLength: 3 });
  let settled = 0;
  fc.assert(
    fc.property(term, fc.constantFrom("<", "<=", "==", "!="), term, values, values, (a, relation, b, xs, ys) => {
      const text = `${a} ${relation} ${b}`;
      let truth: unknown;
      try {
        truth = truthOf(text, xs, ys);
      } catch (error) {
        return error.name === "Undecided";
      }
      settled++;
      return xs.every((x) => ys.every((y) => truthOf(text, [x], [y]) === truth));
    }),
    { numRuns: 200 },
  );
  expect(settled).toBeGreaterThan(80);
});
