import { appendFileSync, copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { claim, integers } from "../../src";
import { suiteOf } from "../../src/check/suite";
import { saveObligations } from "../../src/report/obligations";
import { scratch } from "../support/cli";

function save(folder: string, file: string, ids: string[]) {
  const claims = ids.map((id) => ({
    claim: claim({ id, forAll: integers({ n: {} }), holds: "n == n" }),
    file: basename(file),
    named: true,
  }));
  const { plan } = suiteOf(claims, { keepGoing: false, seed: 1 });
  return saveObligations(folder, plan, Array(plan.parts.length).fill(join(folder, file)));
}
const scripts = (id: string) => [`${id}.hypotheses.smt2`, `${id}.negation.smt2`];

test("the scripts of a claim that a spec has lost are removed, and all others are kept and named", () => {
  const folder = scratch({ "mine.negation.smt2": "(check-sat)" });
  save(folder, "other/s.ts", ["other"]);
  save(folder, "s.ts", ["a", "b", "c"]);
  copyFileSync(join(folder, "b.negation.smt2"), join(folder, "copy.negation.smt2"));
  appendFileSync(join(folder, "c.negation.smt2"), "(get-model)\n");
  const kept = ["c.negation.smt2", "copy.negation.smt2", "mine.negation.smt2", ...scripts("other")];
  expect(save(folder, "s.ts", ["a"])).toEqual(kept);
  expect(readdirSync(folder)).toEqual([...scripts("a"), ...kept]);
  for (const id of ["c", "mine"]) expect(() => save(folder, "s.ts", [id])).toThrow("is not as bitprobe wrote it");
  expect(readdirSync(folder)).toEqual([...scripts("a"), ...kept]);
});

test("a script that a release wrote is replaced", () => {
  const folder = scratch();
  const path = join(folder, "a.negation.smt2");
  save(folder, "s.ts", ["a"]);
  const text = readFileSync(path, "utf8");
  writeFileSync(path, text.replace(/; Written by.*\n/, ""));
  expect(save(folder, "s.ts", ["a"])).toEqual([]);
  expect(readFileSync(path, "utf8")).toBe(text);
});
