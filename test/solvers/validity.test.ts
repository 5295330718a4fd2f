import { describe, expect, test, vi } from "vitest";
import { Fault, InputError, Undecided } from "../../src/base/errors";
import { implicationOf } from "../../src/claim/formulas";
import { decideFormula } from "../../src/engines/z3";
import { isBounded, isSatisfiable, scriptsFor, validityOf } from "../../src/solvers/validity";
import { loadZ3 } from "../../src/solvers/z3";

// What is made of z3's answers, including those that the real one seldom or never gives.

vi.mock("../../src/solvers/z3");

/** Gives these answers in turn. */
const saying = (...answers: string[]) => ({ run: () => `${answers.shift() ?? "nothing more"}\n` });

const implication = { variables: ["n"], given: ["n > -9", "n != 1"], holds: "6 / n > 2" };
/** z3 finds a counterexample, and gives up while making it smaller. */
const finding = (model: string) => ["sat", "sat\n9", "unknown", model];

test("only sat and unsat are answers", () => {
  expect(["sat", "unsat"].map((answer) => isSatisfiable(saying(answer), ""))).toEqual([true, false]);
  expect(() => isSatisfiable(saying("unknown"), "")).toThrow(Undecided);
  for (const answer of ["", "timeout", "unsat\nsat"]) expect(() => isSatisfiable(saying(answer), "")).toThrow(Fault);
});

test("an implication is valid if it has no counterexample, and its hypotheses can be met", () => {
  expect(validityOf(saying("unsat", "sat"), implication)).toEqual({ answer: "valid" });
  expect(validityOf(saying("unsat", "unsat"), implication)).toEqual({ answer: "vacuous" });
  expect(() => validityOf(saying("unknown", "sat"), implication)).toThrow(Undecided);
  expect(() => validityOf(saying("unsat", "unknown"), implication)).toThrow(Undecided);
});

test("z3 is asked first for a counterexample, and then about the hypotheses alone", () => {
  const run = vi.fn(() => "unsat");
  validityOf({ run }, implication);
  const { negation, hypotheses } = scriptsFor(implication);
  const commands = (script: string) => script.split("\n").filter((line) => /^\((declare|assert)/.test(line));
  expect(run.mock.calls.map(([script]) => commands(script))).toEqual([negation, hypotheses].map(commands));
});

test("a counterexample is minimal only if z3 answered to the end", () => {
  /** Tries −9 to 9 from the top, against the bounds that a script asserts on n or its size. */
  const run = (script: string) => {
    const bounds = [...script.matchAll(/\(assert \((<?=) (\(\+ 0 0 \(abs \S+\)\)|\S+) (\d+|\(- \d+\))\)\)/g)];
    const at = (term: string, n: number) => (term.includes("abs") ? Math.abs(n) : n);
    const n = [9, 7, 3, -3, -4].find((n) =>
      bounds.every(([, sign, term, text]) => {
        const bound = Number(text.replace(/[() ]/g, ""));
        return sign === "=" ? at(term, n) === bound : at(term, n) <= bound;
      }),
    );
    const value = script.includes("(eval") ? at(script.split("(eval")[1], n) : undefined;
    return n === undefined ? "unsat" : `sat\n${value < 0 ? `(- ${-value})` : (value ?? "")}`;
  };
  expect(validityOf({ run }, implication)).toEqual({ answer: "invalid", minimal: true, values: { n: -3n } });
  expect(validityOf(saying(...finding("sat\n9")), implication)).toEqual({
    answer: "invalid",
    minimal: false,
    values: { n: 9n },
  });
  expect(() => validityOf(saying("sat", "sat\n9", "garbage", "sat\n9"), implication)).toThrow(Fault);
});

test.each(["unknown\n1\n2", "sat\n1", "sat\n1\n2\n3", "sat\n1\n0x2"])("%j is no model of two variables", (model) => {
  const two = { ...implication, variables: ["n", "k"] };
  expect(() => validityOf(saying(...finding(model)), two)).toThrow("z3 gave no model");
});

test("only sat shows that a variable is unbounded", () => {
  const answers = ["unsat", "sat", "unknown"];
  expect(answers.map((answer) => isBounded(saying(answer), implication))).toEqual([true, false, true]);
});

describe("the tally of a formula", () => {
  function tallyAfter(answers: string[]) {
    vi.mocked(loadZ3).mockResolvedValue(saying(...answers));
    return decideFormula(implication);
  }

  test.each([
    [["unsat", "unsat"], { cases: 0, failures: 0 }],
    [["unsat", "sat", "sat"], { cases: 1, failures: 0, facts: ["unbounded"] }],
    [["unsat", "sat", "unsat"], { cases: 1, failures: 0, facts: [] }],
    [finding("sat\n3"), { failures: 1, failure: { minimal: false, certificate: { values: { n: 3 } } } }],
  ])("after %j", async (answers, tally) => expect(await tallyAfter(answers)).toMatchObject(tally));

  test.each([
    ["misses a hypothesis", "(- 9)", Fault],
    ["meets the conclusion", "2", Fault],
    ["divides by zero", "0", InputError],
  ])("a counterexample that %s refutes nothing", async (_, value, error) => {
    await expect(tallyAfter(finding(`sat\n${value}`))).rejects.toThrow(error);
  });
});

test("z3 is given a statement only if all of it is in formulas", () => {
  const whole = { forAll: { overIntegers: { variables: ["n"], bounds: ["n >= 0"] } }, given: "n < 5", holds: "n < 6" };
  expect(implicationOf(whole)).toEqual({ variables: ["n"], given: ["n >= 0", "n < 5"], holds: "n < 6" });
  for (const change of [{ forAll: {} }, { given: () => true }, { holds: () => true }])
    expect(implicationOf({ ...whole, ...change })).toBeUndefined();
});
