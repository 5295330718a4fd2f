import fc from "fast-check";
import { expect, test } from "vitest";
import { loadCadical } from "../../src/solvers/sat/cadical";
import { decide, Solver } from "../../src/solvers/sat/solver";
import { arbitraryClauses, hasModel, pigeons } from "../support/cnf";

test("the solver agrees with trying every assignment", async () => {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(arbitraryClauses(7, 5, 40), async (clauses) => {
      const found = "model" in (await decide(7, clauses));
      seen.add(found);
      expect(found).toBe(hasModel(7, clauses));
    }),
    { numRuns: 200 },
  );
  expect(seen.size).toBe(2);
});

test("a limit leaves the question open", async () => {
  expect(await decide(90, pigeons(9), { conflicts: 50 })).toBeUndefined();
  expect(await decide(90, pigeons(9), { stop: () => true })).toBeUndefined();
});

test("a refutation under assumptions is none of the formula, until the assumptions are clauses", async () => {
  const solver = new Solver(await loadCadical());
  for (const clause of pigeons(5)) solver.add([...clause, -31]);
  expect(solver.solve({ assume: [31] })).toBe("none");
  expect(() => solver.refutation()).toThrow("proof is refused");
  expect(solver.solve()).toBe("model");
  expect([solver.isTrue(31), solver.isTrue(-31)]).toEqual([false, true]);
  solver.add([31]);
  expect(solver.solve()).toBe("none");
  expect([...solver.refutation().cnf()][0]).toBe("p cnf 31 82");
  solver.release();
});

test("running out of memory is named, and costs the next question nothing", async () => {
  await expect(decide(1, [[2 ** 29]])).rejects.toMatchObject({
    name: "Undecided",
    message: expect.stringContaining("CaDiCaL ran out of memory"),
  });
  expect(await decide(1, [[1]])).toEqual({ model: [true] });
});

test("an option that CaDiCaL would pass over is a fault", async () => {
  const { api, setOption } = await loadCadical();
  expect(() => setOption(api._ccadical_init(), "luckey", 1)).toThrow("does not take the option luckey");
});
