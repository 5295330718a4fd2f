import { afterEach, expect, test, vi } from "vitest";
import { range } from "../../../src/base/subsets";
import { Subject } from "../../../src/graph/invariants/subject";
import { STANDARD } from "../../../src/graph/invariants/table";
import { namedGraph } from "../../../src/graph/named/names";
import { Gates, TRUE } from "../../../src/sentence/choices/circuit/gates";
import { Substitution } from "../../../src/sentence/choices/circuit/substitute";
import { deciderFor } from "../../../src/sentence/choices/decider";
import { Meter } from "../../../src/sentence/choices/meter";
import { Question } from "../../../src/sentence/choices/question";
import { Audit } from "../../../src/sentence/choices/solver/audit";
import { Queue } from "../../../src/sentence/choices/solver/queue";
import { SmallSolver } from "../../../src/sentence/choices/solver/solver";
import { Trail } from "../../../src/sentence/choices/solver/trail";
import { compileTruth } from "../../../src/sentence/compile/compiled";
import { read } from "./support";

afterEach(() => vi.restoreAllMocks());

function solverOf(clauses) {
  const solver = new SmallSolver(new Meter());
  for (const _ of range(3)) solver.variable();
  for (const clause of clauses) solver.add(clause);
  return solver;
}

test("a solver that loses a clause is caught by its model", () => {
  vi.spyOn(Trail.prototype, "store").mockReturnValueOnce(1);
  expect(() => solverOf([[1, 2]]).solve([])).toThrow("a model that does not meet its clauses");
});

test("a solver that loses a literal is caught by its refutation", () => {
  const { store } = Trail.prototype;
  vi.spyOn(Trail.prototype, "store").mockImplementation(function (literals, size, glue) {
    return store.call(this, literals, Math.min(size, 2), glue);
  });
  expect(() => solverOf([[1, 2, 3]]).solve([-1, -2])).toThrow("the lemmas reach no contradiction");
});

test("a long refutation is checked however many were before it", () => {
  const audit = new Audit();
  audit.given([1, 2]);
  for (const _ of range(200)) audit.expectRefuted([-1, -2]);
  for (const _ of range(20_000)) audit.learnt([1, 2]);
  expect(() => audit.expectRefuted([-1])).toThrow("the lemmas reach no contradiction");
});

test("clauses that give a wrong answer are caught by the loop", () => {
  let isWrong = false;
  vi.spyOn(Question.prototype, "value").mockImplementation(() => !isWrong);
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => ++now / 100);
  const holds = compileTruth(read("any(len(S) == degree(v) for S in subsets(V) for v in S)"), STANDARD, {
    decider: deciderFor(STANDARD),
  });
  const run = () => range(200).map(() => holds(Subject.of(namedGraph("K2"))));
  expect(run()).not.toContain(false);
  isWrong = true;
  expect(run).toThrow("the loop and the clauses disagree");
});

test("the queue's stamps stay small, and in its order", () => {
  const queue = new Queue(5);
  for (const variable of [1, 2, 3]) queue.append(variable);
  for (const i of range(20)) queue.moveToFront(1 + (i % 3));
  expect(Math.max(...queue.stamp)).toBeLessThanOrEqual(5);
  expect([1, 2, 3].sort((a, b) => queue.stamp[b] - queue.stamp[a])).toEqual([2, 1, 3]);
});

test("a substitution does not take an old copy for new when its rounds start again", () => {
  const gates = new Gates(new Meter());
  const [a, b] = [gates.input(), gates.input()];
  const substitution = new Substitution(gates, 1);
  expect([a, b].map((input) => substitution.apply(gates.and(a, b), [input], [TRUE]))).toEqual([b, a]);
});
