import { expect, test } from "vitest";
import { claimsOf } from "../support/check";
import { scratch } from "../support/cli";

test("on the command line an invariant's code is timed, and blamed with its graph", () => {
  const cwd = scratch({
    "spec.ts": `import { claim, graphs, invariant } from "bitprobe";
      const mine = invariant({ name: "mine", value: (graph) => { while (graph.girth === 6); return graph.edgeCount; } });
      const on = (id, holds) => claim({ id, forAll: graphs({ maxVertices: 6 }), invariants: [mine], holds });
      export default [on("small", "mine < 3"), on("hangs", "mine >= 0")];`,
  });
  const { status, claims } = claimsOf(["check", "spec.ts", "--case-timeout", "0.3", "--jobs", "1"], { cwd });
  expect([status, claims[0].graphName]).toEqual([2, "K3"]);
  expect(claims[1].error).toMatchObject({ blame: "spec", input: { facts: { vertices: 6, girth: 6 } } });
});

test("a signal stops z3 beside a user's function, and no thread stays", async () => {
  const { check, claim, each, unsatisfiable } = require("../../dist/src");
  const workers = () => process.report.getReport().workers.length;
  const [before, stop] = [workers(), new AbortController()];
  // z3 would go on with the second script for a minute, and then give another reason.
  const cubes = "(declare-const x Int)(declare-const y Int)(declare-const z Int)";
  const scripts = ["(assert false)", `${cubes}(assert (= (+ (* x x x) (* y y y) (* z z z)) 114))`];
  const holds = unsatisfiable((i: number) => {
    if (i === 1) setTimeout(() => stop.abort(), 100);
    return scripts[i];
  });
  const result = await check(claim({ id: "a", forAll: each("scripts", [0, 1]), holds }), { signal: stop.signal });
  expect(result).toMatchObject({ verdict: "unknown", reason: expect.stringContaining("cut short"), error: null });
  expect(workers()).toBe(before);
});
