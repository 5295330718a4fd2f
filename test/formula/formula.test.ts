import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check, claim, integers } from "../../src";
import { isSatisfiable, scriptsFor } from "../../src/solvers/validity";
import { loadZ3 } from "../../src/solvers/z3";
import { isTrue } from "../../src/verify/values";

describe("evaluation", () => {
  test.each([
    "1/3 + 1/6 == 0.5",
    "floor(-7/2) == -4 && ceil(-7/2) == -3",
    "-7 % 3 == 2",
    "1 < 2 <= 2 && !(3 > 2 > 2)",
    "2**64 + 1 > 2**64",
    "9007199254740993 - 9007199254740992 == 1",
    "max(1, 5, 3) - min(4, 2) == abs(-3)",
    "implies(false, 1/0 == 0) && iff(1 > 2, 2 > 3)",
    "(x > 0 ? x : 0) == 3",
    "-x**2 == -9 and x^-1 == 1/3 and x in {1, 3} and x not in 4..9",
    "1/(x - 3) > 0 or x == 3",
  ])("%s", (text) => {
    expect(isTrue(text, { x: 3n })).toBe(true);
    expect(isTrue(`!(${text})`, { x: 3n })).toBe(false);
  });

  test.each([
    ["x +", /a term is missing/],
    ["x", /compare it with something/],
    ["sqrt(x) == 1", /square both sides/],
    ["2^x == 1", /whole number in digits/],
    ["sum(k for k in 1..x) == 1", /only arithmetic/],
    ["process.exit() == 1", /functions are/],
    ["constructor == 1", /unknown variable/],
    ["1/(x - 3) == 1", /divides by zero/],
    ["((x**64)**64)**64 > 0", /too large/],
  ])("refuses %s", (text, cause) => {
    expect(() => isTrue(text, { x: 3n })).toThrow(cause);
  });
});

test("z3's translation and the evaluator agree on random formulas", async () => {
  const z3 = await loadZ3();
  const { term } = fc.letrec<{ term: string }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("x", "y", "1", "2", "3", "0.5", "(-2)"),
      fc.tuple(tie("term"), fc.constantFrom(..."+-*/%"), tie("term")).map((parts) => `(${parts.join(" ")})`),
      fc.tuple(fc.constantFrom("floor", "ceil", "abs"), tie("term")).map(([f, a]) => `${f}(${a})`),
      fc.tuple(fc.constantFrom("min", "max"), tie("term"), tie("term")).map(([f, a, b]) => `${f}(${a}, ${b})`),
      fc.tuple(tie("term"), fc.constantFrom(0, 2, -1)).map(([a, k]) => `(${a})^${k}`),
      fc
        .tuple(tie("term"), fc.constantFrom("and", "or", "=>", "<=>"), tie("term"))
        .map(([a, op, b]) => `(0 <= ${a} < 2 ${op} ${b} > y ? 1 : x)`),
      fc.tuple(tie("term"), tie("term")).map(([a, b]) => `(x < y ? ${a} : ${b})`),
      fc.tuple(tie("term"), tie("term")).map(([a, b]) => `(x == 0 ? ${a} : ${b} / x)`),
    ),
  }));
  const small = fc.oneof(fc.constant(0), fc.integer({ min: -5, max: 5 }));
  fc.assert(
    fc.property(term, fc.constantFrom("<", "<=", "==", "!="), term, small, small, (a, op, b, x, y) => {
      const holds = `${a} ${op} ${b}`;
      let truth = false;
      try {
        truth = isTrue(holds, { x: BigInt(x), y: BigInt(y) });
      } catch (error) {
        expect(String(error)).toMatch(/divides by zero/);
      }
      const { negation } = scriptsFor({ variables: ["x", "y"], given: [`x == ${x}`, `y == ${y}`], holds });
      expect(isSatisfiable(z3, negation.replace("(check-sat)", ""))).toBe(!truth);
    }),
    { numRuns: 100 },
  );
});

describe("claims about all integers", () => {
  const run = (holds: string, given: string[] = []) =>
    check(claim({ id: "c", forAll: integers({ g: { min: 4 }, and: {} }), given, holds }));

  test("a valid one is proved", async () => {
    expect((await run("floor(3*g/4) < g")).verdict).toBe("proved");
  });

  test("nesting costs no more than its text", async () => {
    const nested = Array(40)
      .fill(0)
      .reduce((inner) => `abs(0 <= ${inner} <= 5 ? 1 : 0)`, "g");
    expect((await run(`${nested} <= 1`)).verdict).toBe("proved");
  });

  test("a false one gets its least counterexample", async () => {
    const result = await run("floor(3*g/4) + and < 700", ["g % 2 == 0", "and < -1"]);
    expect(result.counterexample?.values).toEqual({ g: 936, and: -2 });
    expect(result.minimalIn).toMatch(/sum/);
  });

  test("hypotheses that nothing meets prove nothing", async () => {
    expect(await run("g < 0", ["g < 3"])).toMatchObject({ verdict: "unknown", reason: "no case met the hypotheses" });
  });

  test("a division by zero is an error, with the values", async () => {
    const result = await run("0 * (1/(g - 9)) == 0");
    expect(result.verdict).toBe("unknown");
    expect(result.error?.message).toMatch(/divides by zero at g = 9/);
  });
});

test("a guarded division does not hide the other branch", async () => {
  const verdictOn = async (holds: string) =>
    (await check(claim({ id: "c", forAll: integers({ n: { min: 0 } }), holds }))).verdict;
  expect([await verdictOn("(n == 0 ? 5 : 1/n) <= 1"), await verdictOn("(n == 0 ? 0 : 1/n) <= 1")]).toEqual([
    "refuted",
    "proved",
  ]);
});
