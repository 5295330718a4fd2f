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
