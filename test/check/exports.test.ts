import { expect, test } from "vitest";
import { claim, graphs, part } from "../../src";
import { claimsIn } from "../../src/load/exports";
import { claimsOf } from "../support/check";
import { scratch } from "../support/cli";

const statement = { forAll: graphs(), holds: () => true };
const [a, b, c, d] = [..."abcd"].map((id) => claim({ id, ...statement }));

test("claims are found at any depth, in order and once", () => {
  const nested = { default: [a, [[b]]], more: { deep: new Map([["c", new Set([c, a])]]) }, data: [1, null, "x"] };
  Object.assign(nested.more, { circle: nested, d });
  expect(claimsIn(nested, "s.ts")).toEqual([a, b, c, d]);
});

test("what a claim is built from may be exported beside it", () => {
  const step = part({ name: "step", ...statement });
  const proved = claim({ id: "proved", ...statement, proof: [step] });
  expect(claimsIn({ statement, step, proved, helper: (n) => n, copy: { ...a, id: "copy" } }, "s.ts")).toHaveLength(2);
});

test.each([
  [[{ id: "plain", forAll: graphs(), holds: () => false }], /other\[0\] looks like a claim/],
  [{ id: "plain", forall: graphs(), holds: "1 < 0" }, /looks like a claim/],
  [{ ...statement, given: () => false }, /looks like a claim/],
  [{ ...b, holds: () => false }, /holds has no effect/],
  [{ id: "empty", parts: [] }, /forAll must be a scope/],
  [part({ name: "loose", ...statement }), /a part that no claim has/],
  [Promise.resolve(b), /a promise/],
  [[b].values(), /an iterator/],
  [new Function('return claim({ id: "zzz" })'), /call it/],
])("what only looks like a claim is refused (%#)", (other, cause) => {
  expect(() => claimsIn({ first: claim({ id: "first", ...statement }), other }, "s.ts")).toThrow(cause);
});

test("a forgotten spread loses no claim, and a forgotten export is pointed out", () => {
  const cwd = scratch({
    "s.ts": `import { claim, graphs } from "bitprobe";
      const atMost = (k) => claim({ id: "at-most-" + k, forAll: graphs({ maxVertices: 4 }), holds: ({ graph }) => graph.edgeCount <= k });
      atMost(0);
      export default [atMost(6), [1, 2].map(atMost)];`,
  });
  const { status, claims, stderr } = claimsOf(["check", "s.ts", "--jobs", "1"], { cwd });
  expect([status, claims.map(({ verdict }) => verdict)]).toEqual([1, ["checked", "refuted", "refuted"]]);
  expect(stderr).toContain("not exported, and so not checked: at-most-0");
});
