import { expect, test } from "vitest";
import { claimsOf } from "../../support/check";

test("a run that explodes names the quantifier at fault, ends on time, and says how far it came", () => {
  const holds = "all(all(spectralRadius(F) >= 0 for F in subsets(E)) for S in subsets(V, 1))";
  const scope = ["--given", "minDegree == vertices - 1 and (vertices <= 3 or vertices == 9)", "--max-vertices", "9"];
  const { claim, stderr, status } = claimsOf(["conjecture", holds, ...scope, "--jobs", "1", "--timeout", "7"]);
  const warning = '"for F in subsets(E)" is slow on a graph with 9 vertices and 36 edges, where it has 2^36 choices';
  expect([status, claim.verdict]).toEqual([3, "unknown"]);
  expect(claim.reason).toContain(warning);
  expect(stderr).toContain(warning);
  expect(claim.scope).toContain("up to 8 vertices");
});
