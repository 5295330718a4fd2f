import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { claimsOf } from "../support/check";
import { run, scratch } from "../support/cli";

test("CaDiCaL reads each formula that --out keeps, and finds no model", () => {
  const cwd = scratch();
  const sentence = [
    "chromaticNumber <= 3",
    "--given",
    "cliqueNumber <= 2",
    "--min-vertices",
    "9",
    "--max-vertices",
    "11",
  ];
  expect(
    claimsOf(["conjecture", ...sentence, "--engine", "sat", "--jobs", "1", "--minimise", "200", "--out", "."], { cwd })
      .status,
  ).toBe(1);
  const formulas = readdirSync(join(cwd, "proofs")).filter((name) => name.endsWith(".cnf"));
  expect(new Set(formulas.map((name) => name.split("-")[0]))).toEqual(new Set(["9", "10", "11", "lemma"]));
  for (const name of formulas.filter((each) => !each.includes("share"))) {
    const path = join(cwd, "proofs", name);
    expect(run("cadical", ["-q", "--strict", path]).status, name).toBe(20);
    expect(readFileSync(path.replace(/cnf$/, "drat"), "utf8")).toMatch(/^((-?[1-9]\d* )+0\n)*0\n$/);
  }
});
