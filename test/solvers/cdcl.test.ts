import fc from "fast-check";
import { expect, test } from "vitest";
import { Cdcl } from "../../src/solvers/sat/cdcl/cdcl";
import { checkRefutation } from "../../src/verify/refutation";
import { StepChecker } from "../../src/verify/steps";
import { arbitraryClauses, clausesOf, flat, hasModel, pigeons } from "../support/cnf";

function solverOn(variables, clauses) {
  const solver = new Cdcl(true);
  for (let v = 0; v < variables; v++) solver.variable();
  for (const clause of clauses) solver.add(clause);
  return solver;
}

function expectProof(solver, assumed) {
  const { cnf, drat } = solver.refutation(assumed);
  const formula = clausesOf([...cnf()].slice(1));
  expect(checkRefutation(flat(formula), flat(clausesOf(drat())))).toEqual({ valid: true });
  return formula;
}

test("it agrees with a truth table, whether clauses come at the start, after models or during the search", () => {
  const answers = new Set();
  const agrees = (clauses, early, inOrder) => {
    const solver = solverOn(9, clauses.slice(0, early));
    const late = clauses.slice(early);
    const inspect = () => late.length % 3 > 0 && solver.add(late.pop());
    solver.observe(5, { set() {}, unset() {}, inspect }, inOrder);
    let answer = solver.solve();
    for (; answer === "model" && late.length > 0; answer = solver.solve()) solver.add(late.pop());
    answers.add(answer);
    expect(answer).toBe(hasModel(9, clauses) ? "model" : "none");
    if (answer === "none") expect(clauses).toEqual(expect.arrayContaining(expectProof(solver)));
    else expect(clauses.every((clause) => clause.some((literal) => solver.isTrue(literal)))).toBe(true);
  };
  fc.assert(fc.property(arbitraryClauses(9, 5, 40), fc.nat(20), fc.nat(5), agrees), { numRuns: 300 });
  expect(answers.size).toBe(2);
});

test.each([0, 14])("a proof outlasts the forgetting of lemmas, with %i variables decided in order", (inOrder) => {
  const solver = solverOn(56, pigeons(7));
  solver.observe(14, { set() {}, unset() {}, inspect() {} }, inOrder);
  expect([solver.solve({ conflicts: 50 }), solver.solve(), solver.lemmas > 2000]).toEqual(["unknown", "none", true]);
  expectProof(solver);
});

test("what is refuted under an assumption is not refuted without it", () => {
  const solver = solverOn(
    22,
    pigeons(4).map((clause) => [-21, ...clause]),
  );
  expect([solver.solve({ assume: [21] }), solver.refutation(21).lemmas > 0]).toEqual(["none", true]);
  expectProof(solver, 21);
  for (const assumed of [undefined, 22, -21]) expect(() => solver.refutation(assumed)).toThrow("refused");
  expect(solver.solve()).toBe("model");
});

test("the checker of steps accepts no lemma that has a counterexample, whatever its hints", () => {
  const coded = (clause) => clause.map((literal) => (literal > 0 ? 2 * literal : 1 - 2 * literal));
  const verdicts = new Set();
  const isSound = (clauses, lemmas, hints) => {
    const checker = new StepChecker();
    for (const [id, clause] of clauses.entries()) checker.give(id, coded(clause));
    for (const [i, lemma] of [...lemmas, []].entries()) {
      const isAccepted = checker.derive(clauses.length + i, coded(lemma), hints[i]);
      verdicts.add(isAccepted);
      if (isAccepted) expect(hasModel(4, [...clauses, ...lemma.map((literal) => [-literal])])).toBe(false);
    }
  };
  const hints = fc.array(fc.array(fc.nat(9), { maxLength: 3 }), { minLength: 7, maxLength: 7 });
  fc.assert(fc.property(arbitraryClauses(4, 4, 6), arbitraryClauses(4, 6, 6), hints, isSound), { numRuns: 500 });
  expect(verdicts.size).toBe(2);
});
