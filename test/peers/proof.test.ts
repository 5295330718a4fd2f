import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import anyDensity from "../../specs/quantum-adaptive/any-density";
import anyDensitySpace from "../../specs/quantum-adaptive/any-density-space";
import safeOrientation from "../../specs/safe-orientation/safe-orientation";
import { lowerBoundProof, THRESHOLD } from "../../specs/tightness/lower-bound";
import threshold from "../../specs/tightness/threshold";
import tightness from "../../specs/tightness/tightness";
import { type Claim, claim } from "../../src";
import { suiteOf } from "../../src/check/suite";
import { saveObligations } from "../../src/report/obligations";
import { run, scratch } from "../support/cli";

/** Exports as `check --save-smt2` does, without running the claims, and gives each script of one kind to cvc5. */
function cvc5On(claims: readonly Claim[], kind: "negation" | "hypotheses") {
  const folder = scratch();
  const sourced = claims.map((each) => ({ claim: each, named: true }));
  saveObligations(folder, suiteOf(sourced, { keepGoing: false, seed: 1 }).plan);
  return readdirSync(folder)
    .filter((name) => name.endsWith(`.${kind}.smt2`))
    .map((name) => run("cvc5", ["--strict-parsing", join(folder, name)]))
    .map(({ stdout, stderr }) => (stdout + stderr).trim());
}

const proved = [...safeOrientation, ...threshold, ...tightness].filter(({ proof }) => proof);

test("cvc5 finds every formula of the proofs valid, with hypotheses that can be met", () => {
  expect(cvc5On(proved, "negation")).toEqual(Array(12).fill("unsat"));
  expect(cvc5On(proved, "hypotheses")).toEqual(Array(12).fill("sat"));
});

test("cvc5 refutes both counts once the bound is raised by one", () => {
  const proof = lowerBoundProof(`(${THRESHOLD}) + 1`);
  const raised = claim({ id: "raised", parts: proof, proof });
  expect(cvc5On([raised], "negation").filter((answer) => answer !== "unsat")).toEqual(["sat", "sat"]);
});

test("cvc5 finds the formulas for any density valid", () => {
  expect(cvc5On([...anyDensity, anyDensitySpace], "negation")).toEqual(Array(13).fill("unsat"));
});
