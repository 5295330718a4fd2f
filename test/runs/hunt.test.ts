import { join } from "node:path";
import { expect, test } from "vitest";
import { verifyCertificate } from "../../src/verify/verify";
import { bitprobe, root, scratch } from "../support/cli";

test.each([
  ["by default", ["--minimise", "0"], /^the sets of at most 2 elements.*and some larger$/],
  ["with --engine anneal", ["--engine", "anneal"], /of annealing with seed 1$/],
])("a rare set of five among 648 elements is found %s", (_, flags, scope) => {
  const spec = join(root, "test/fixtures/schemes/five-of-648.ts");
  const { status, stdout } = bitprobe(["check", spec, "--json", "--jobs", "1", ...flags], { cwd: scratch() });
  const [result] = JSON.parse(stdout).claims;
  expect([status, result.verdict, result.minimalIn]).toEqual([1, "refuted", null]);
  expect(result.scope).toMatch(scope);
  expect(result.counterexample.set).toHaveLength(5);
  expect(verifyCertificate(result.counterexample).valid).toBe(true);
});
