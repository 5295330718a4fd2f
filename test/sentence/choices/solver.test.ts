import { expect, test } from "vitest";
import { range } from "../../../src/base/subsets";
import { Meter, OUT_OF_TIME } from "../../../src/sentence/choices/meter";
import { SmallSolver } from "../../../src/sentence/choices/solver/solver";
import { decide } from "../../../src/solvers/sat/solver";
import { seeded } from "../../support/graphs";

test("it agrees with CaDiCaL as clauses are added, assumed and thinned out", async () => {
  const random = seeded(1);
  const solver = new SmallSolver(new Meter(), 10);
  const answers = new Set();
  for (const variables of [8, 20, 40, 60, 70, 80, 90]) {
    const literal = () => (1 + random(variables)) * (random(2) === 0 ? 1 : -1);
    const clauses: number[][] = [];
    solver.clear();
    for (const _ of range(variables)) solver.variable();
    for (const density of [3.5, 3.8, 4, 4.2, 4.4, 5]) {
      while (clauses.length < density * variables) solver.add(clauses[clauses.push(range(3).map(literal)) - 1]);
      const assumed = range(random(3)).map(literal);
      const all = [...clauses, ...assumed.map((each) => [each])];
      solver.prefer(range(4).map(literal));
      const hasModel = solver.solve(assumed);
      if (hasModel) expect(all.filter((clause) => !clause.some((each) => solver.isTrue(each)))).toEqual([]);
      else expect(await decide(variables, all)).toHaveProperty("refutation");
      answers.add(hasModel);
    }
  }
  expect(answers.size).toBe(2);
});

test("a search that runs out of time goes on where it stopped", () => {
  const meter = new Meter();
  const solver = new SmallSolver(meter, 50);
  const pigeons = range(7).map(() => range(6).map(() => solver.variable()));
  for (const [p, holes] of pigeons.entries()) {
    solver.add(holes);
    for (const other of pigeons.slice(0, p)) for (const h of holes.keys()) solver.add([-holes[h], -other[h]]);
  }
  meter.deadline = 0;
  let [answer, turns] = [undefined, 0];
  for (; answer === undefined; turns++)
    try {
      answer = solver.solve([]);
    } catch (error) {
      expect(error).toBe(OUT_OF_TIME);
    }
  expect(answer).toBe(false);
  expect(turns).toBeGreaterThan(10);
});
