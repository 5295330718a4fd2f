import fc from "fast-check";
import { expect, test } from "vitest";
import { exact } from "../../src/formula/numbers/exact";
import { parseFormula } from "../../src/formula/parse";
import { FALSE, isSettled, NO_VALUE, point, TRUE, truthsOf } from "../../src/formula/spans";

const names = {
  kindOf: (name: string) => ({ x: "number", y: "number", p: "truth" })[name],
  refusal: (name: string) => `no ${name}`,
};
const at = (text: string, values = {}) => truthsOf(parseFormula(text, names), (name) => point(exact(values[name])));

test.each([
  ["sqrt(2) * sqrt(2) == 2", TRUE],
  ["sqrt(2) + sqrt(3) == sqrt(5 + 2*sqrt(6))", TRUE],
  ["sqrt(2) + sqrt(3) < sqrt(5 + 2*sqrt(6)) + 1/10**40", TRUE],
  ["sqrt(10**40 + 1) > 10**20", TRUE],
  ["1 / (sqrt(2) - 1) == sqrt(2) + 1", TRUE],
  ["floor(sqrt(3) * sqrt(12)) == 6 && ceil(sqrt(3) * sqrt(12)) == 6 && floor(-sqrt(2)) == -2", TRUE],
  ["sqrt(9/4) == 1.5 && 0.1 + 0.2 == 0.3", TRUE],
  ["sqrt(2) == 1.4142135623730951", FALSE],
  ["Infinity > 10**60 && Infinity + 1 == Infinity && 1 / Infinity == 0 && -2 * Infinity < 0", TRUE],
  ["floor(Infinity / 4) == Infinity && sqrt(Infinity) == Infinity && min(Infinity, 3) == 3", TRUE],
  ["Infinity - Infinity == 0", NO_VALUE],
  ["0 * Infinity == 0", NO_VALUE],
  ["Infinity / Infinity == 1", NO_VALUE],
  ["Infinity % 2 == 0", NO_VALUE],
  ["1 / (sqrt(8) - 2*sqrt(2)) > 0", NO_VALUE],
  ["sqrt(-1) >= 0", NO_VALUE],
  ["1/0 > 0 && 1 > 2", FALSE],
  ["1/0 > 0 || 1 < 2", TRUE],
  ["(1 < 2 ? 3 : 1/0) == 3", TRUE],
])("%s", (text, truth) => {
  expect(at(text)).toBe(truth);
});

test("a truth stands alone, or is compared with another", () => {
  expect(["p", "!p", "p == true", "p != (x > 1)"].map((text) => at(text, { p: 1, x: 0 }))).toEqual([
    TRUE,
    FALSE,
    TRUE,
    TRUE,
  ]);
  expect(() => at("p + 1 > 0")).toThrow("write (p ? 1 : 0)");
  expect(() => at("x && p")).toThrow("x is a number");
  expect(() => at("x(G) > 1")).toThrow("no brackets");
  expect(() => at("z > 1")).toThrow("no z");
  expect(() => parseFormula("sqrt(n) > 1")).toThrow("square both sides");
});

test("on spans it misses no truth that values in them give, and on values it is settled", () => {
  const { formula } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("x", "y", "x", "y", "0", "2", "(0-1)"),
      fc
        .tuple(tie("term"), fc.constantFrom("+", "-", "*", "/", "%"), tie("term"))
        .map((parts) => `(${parts.join(" ")})`),
      fc.tuple(fc.constantFrom("floor", "sqrt", "abs"), tie("term")).map(([name, of]) => `${name}(${of})`),
      fc.tuple(tie("term"), tie("term"), tie("term")).map(([a, b, c]) => `(${a} < 1 ? ${b} : min(${c}, y))`),
    ),
    comparison: fc
      .tuple(tie("term"), fc.constantFrom("<", "<=", "==", "!="), tie("term"))
      .map((parts) => parts.join(" ")),
    formula: fc
      .tuple(fc.constantFrom("# && #", "# || #", "iff(#, #)"), tie("comparison"), tie("comparison"))
      .map(([form, a, b]) => form.replace("#", a).replace("#", b)),
  }));
  const values = fc.subarray([0, 1, 2, 3, Infinity], { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(formula, values, values, (text, xs, ys) => {
      const span = (some) =>
        some.length === 1 ? point(exact(some[0])) : { lo: exact(some[0]), hi: exact(some.at(-1)) };
      const possible = truthsOf(parseFormula(text, names), (name) => span(name === "x" ? xs : ys));
      return xs.every((x) =>
        ys.map((y) => at(text, { x, y })).every((truth) => isSettled(truth) && (truth & possible) !== 0),
      );
    }),
    { numRuns: 300 },
  );
});
