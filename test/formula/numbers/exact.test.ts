import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Undecided } from "../../../src/base/errors";
import {
  applyUnary,
  approximately,
  compare,
  enclose,
  exact,
  isRational,
  operate,
  total,
} from "../../../src/formula/numbers/exact";
import { integerRoot } from "../../../src/formula/numbers/integers";
import { rational } from "../../../src/formula/numbers/rational";
import { realRoots } from "../../../src/formula/numbers/roots";
import { written } from "../../../src/formula/numbers/written";
import { shown } from "../../support/exact";

const radicals = (from: number, to: number) => `sum(sqrt(k) for k in ${from}..${to})`;

describe("ties", () => {
  test.each([
    [
      "sqrt(2)+sqrt(3)+sqrt(5)+sqrt(6)+sqrt(7)+sqrt(10)+sqrt(11)",
      "(sqrt(8)+sqrt(12)+sqrt(20)+sqrt(24)+sqrt(28)+sqrt(40)+sqrt(44))/2",
    ],
    [`${radicals(1, 40)}^2`, "sum(sqrt(j*k) for j in 1..40 for k in 1..40)"],
    [`(${radicals(1, 30)}^2 - 1)/(${radicals(1, 30)} + 1)`, radicals(2, 30)],
    [`1/${radicals(1, 20)} + 1/${radicals(21, 40)}`, `${radicals(1, 40)}/${radicals(1, 20)}/${radicals(21, 40)}`],
    ["sum(1/(sqrt(k) + sqrt(k + 1)) for k in 1..99)", "9"],
    ["sqrt(5 + 2*sqrt(6))", "sqrt(2) + sqrt(3)"],
    ["sqrt(2 + sqrt(2))*sqrt(2 - sqrt(2))", "sqrt(2)"],
    ["sqrt(10 + 2*sqrt(6) + 2*sqrt(10) + 2*sqrt(15))", "sqrt(2) + sqrt(3) + sqrt(5)"],
    ["(2^(1/3) - 1)^(1/3)", "(1/9)^(1/3) - (2/9)^(1/3) + (4/9)^(1/3)"],
    ["(2 + sqrt(5))^(1/3) - (sqrt(5) - 2)^(1/3)", "1"],
    ["12^0.37 * 18^0.63", "2^1.37 * 3^1.63"],
    ["sqrt(1000003^2 * 1000033)", "1000003*sqrt(1000033)"],
    ["(-sqrt(2))^(-3)", "-sqrt(2)/4"],
    ["log(1) + exp(0)", "1"],
    ["sum(log(k) for k in 1..10)", "log(3628800)"],
    ["log(1 + sqrt(2)) + log(sqrt(2) - 1)", "0"],
    ["log(3 + 2*sqrt(2))/2", "log(1 + sqrt(2))"],
    ["exp(log(7)/2 + log(1 + sqrt(3)))", "sqrt(7) + sqrt(21)"],
    ["log(exp(sqrt(2))*exp(1/3))", "sqrt(2) + 1/3"],
    ["floor(log(1000)/log(10))", "3"],
    ["(exp(2) - 1)/(exp(1) - 1)", "exp(1) + 1"],
    ["exp(1)*sqrt(2 + sqrt(2))*sqrt(2 - sqrt(2))", "exp(1)*sqrt(2)"],
    ["exp(sqrt(2 + sqrt(2))*sqrt(2 - sqrt(2)))", "exp(sqrt(2))"],
    ["(5*sqrt(2)) % sqrt(8)", "sqrt(2)"],
  ])("%s is %s, and no more or less", (a, b) => {
    expect(shown(`${a} == ${b} and ${b} - 1e-60 < ${a} < ${b} + 1e-60`)).toBe(true);
  });

  test.each([
    "(log(2 + sqrt(2)) + log(2 - sqrt(2)))^2 == log(2)^2",
    "3^(10^9) > 0",
    "exp(10^9) > 2",
    "(1 + sqrt(2))^(10^9) > 2",
  ])("%s is past the budget", (text) => expect(() => shown(text)).toThrow(Undecided));
});

test.each([
  ["7/3", "7/3"],
  ["-2", "−2"],
  ["sqrt(3 + sqrt(8))", "1 + √2"],
  ["2/(sqrt(17) - 1)*4", "(1 + √17)/2"],
  ["sqrt(3) - 2", "√3 − 2"],
  ["-3/sqrt(2)", "−3√2/2"],
  ["-2^(1/3)", "≈ −1.2599"],
  ["exp(-100)", "≈ 3.7201e-44"],
  ["-Infinity", "−∞"],
  ["(-Infinity)^2 + 2^Infinity", "∞"],
  ["(1/2)^Infinity + 2^(-Infinity) + exp(-Infinity) + sqrt(2)/Infinity + Infinity^(-1/2)", "0"],
  ["0^0 + (-1)^(10^30)", "2"],
])("%s is written %s", (text, expected) => expect(shown(text)).toBe(expected));

test.each([
  "1/(sqrt(2)*sqrt(3) - sqrt(6))",
  "sqrt(1 - sqrt(2))",
  "(-8)^(1/3)",
  "0^(-1)",
  "log(0)",
  "1^Infinity",
  "(1/2)^(-Infinity)",
  "Infinity - Infinity",
  "0*Infinity",
  "1 % Infinity",
])("%s has no value", (text) => expect(shown(text)).toBeUndefined());

/** A positive number, exactly and as a double. */
const { positive } = fc.letrec((tie) => ({
  positive: fc.oneof(
    { maxDepth: 3 },
    fc.tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 4 })).map(([p, q]) => [rational(p, q), p / q]),
    fc
      .tuple(fc.constantFrom("+", "*", "/"), tie("positive"), tie("positive"))
      .map(([op, [a, x], [b, y]]) => [operate(op, a, b), { "+": x + y, "*": x * y, "/": x / y }[op]]),
    fc
      .tuple(tie("positive"), fc.constantFrom([1, 2], [1, 2], [-1, 2], [2, 3], [2, 1], [3, 20]))
      .map(([[a, x], [p, q]]) => [operate("^", a, rational(p, q)), x ** (p / q)]),
    tie("positive").map(([a, x]) => [applyUnary("log", operate("+", a, exact(1))), Math.log1p(x)]),
    tie("positive").map(([a, x]) => (x < 4 ? [applyUnary("exp", a), Math.exp(x)] : [a, x])),
  ),
}));

test("a value is what floating point makes it, and lies within its enclosure", () => {
  fc.assert(
    fc.property(positive, ([a, x]) => {
      expect(approximately(a) / x).toBeCloseTo(1, 10);
      const [lo, hi] = enclose(a);
      expect(compare(exact(lo), a) <= 0 && compare(a, exact(hi)) <= 0 && hi - lo < 1e-14 * hi).toBe(true);
    }),
    { numRuns: 300 },
  );
});

test("the laws of a field are ties", () => {
  fc.assert(
    fc.property(positive, positive, positive, ([a], [b], [c]) => {
      const sum = operate("+", a, b);
      expect(compare(operate("*", operate("/", c, sum), sum), c)).toBe(0);
      expect(compare(operate("/", sum, c), operate("+", operate("/", a, c), operate("/", b, c)))).toBe(0);
      expect(compare(operate("^", applyUnary("sqrt", sum), exact(2)), sum)).toBe(0);
      expect(compare(applyUnary("exp", applyUnary("log", sum)), sum)).toBe(0);
    }),
    { numRuns: 60 },
  );
});

describe("a number as small as its size allows is not taken for 0", () => {
  test.each([
    "(sqrt(2) - 1)^300",
    "(2^(1/3) - 1)^300",
    "(sqrt(2 + sqrt(2)) - 1)^900 * (sqrt(3) - sqrt(2))^200",
    "sqrt(10^80 + 1) - 10^40",
    "sqrt(10^40 + sqrt(10^80 + 1)) - sqrt(2)*10^20",
    "1/(10^40 + 2^(1/3)) - 1/(10^40 + 3^(1/3))",
    "log(10^60 + 1) - 60*log(10)",
    "exp(1e-50) - 1 - 1e-50",
  ])("%s", (text) => expect(shown(`${text} > 0`)).toBe(true));

  test("the powers of all roots but a small one miss a whole number", () => {
    const powers = realRoots([1n, -3n, 0n, 1n]).map((root) => operate("^", root, exact(200)));
    const whole = total(powers);
    expect([isRational(whole), compare(total([powers[0], powers[2]]), whole)]).toEqual([true, -1]);
  });
});

test("e and log 2 are right to 60 places", () => {
  const places = (text: string) => `floor(10^60 * ${text})`;
  expect(shown(`${places("exp(1)")} == ${places("sum(exp(-sum(log(j) for j in 1..k)) for k in 0..60)")}`)).toBe(true);
  expect(shown(`${places("log(2)")} == ${places("sum(1/(k * 2^k) for k in 1..220)")}`)).toBe(true);
});

test("an integer root is rounded down", () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 2n ** 300n), fc.bigInt(2n, 12n), (root, degree) => {
      expect([0n, 1n].map((less) => integerRoot(root ** degree - less, degree))).toEqual([root, root - 1n]);
    }),
  );
});

describe("the roots of a polynomial", () => {
  const times = (p: bigint[], q: bigint[]) =>
    Array.from({ length: p.length + q.length - 1 }, (_, k) => p.reduce((sum, c, i) => sum + c * (q[k - i] ?? 0n), 0n));
  const FACTORS = [
    [0n, 1n],
    [3n, 1n],
    [-1n, -1n, 1n],
    [-2n, 0n, 1n],
    [1n, -3n, 0n, 1n],
    [-1n, -2n, 1n, 1n],
    [2n, 0n, -4n, 0n, 1n],
  ];

  test("are roots, in order, and as many as they should be, whatever the hints", () => {
    const hints = fc.array(fc.double(), { maxLength: 3 });
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...FACTORS), { minLength: 1, maxLength: 5 }), hints, (factors, near) => {
        const p = factors.reduce(times);
        const roots = realRoots(p, () => near);
        const apart = factors.flatMap((factor) => realRoots(factor)).sort((a, b) => compare(b, a));
        expect(roots.map((root, i) => compare(root, apart[i]))).toEqual(p.slice(1).map(() => 0));
        for (const root of roots) {
          const value = p.reduceRight((sum, c) => sum * approximately(root) + Number(c), 0);
          expect(Math.abs(value)).toBeLessThan(1e-3);
        }
      }),
      { numRuns: 60 },
    );
  });

  test("are written with square roots where a quadratic splits off", () => {
    const roots = realRoots([FACTORS[1], FACTORS[2], FACTORS[4]].reduce(times));
    expect(roots.map((root) => written(root))).toEqual([
      "(1 + √5)/2",
      "≈ 1.5321",
      "≈ 0.34730",
      "(1 − √5)/2",
      "≈ −1.8794",
      "−3",
    ]);
  });

  test("are told apart when they are very close", () => {
    const big = 10n ** 40n;
    const [a, b] = realRoots(times([-2n * big * big, 0n, 1n], [-2n * big * big - 1n, 0n, 1n]));
    expect(compare(a, b)).toBe(1);
  });
});
