import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { claimsOf } from "../support/check";
import { bitprobe, root, scratch } from "../support/cli";

test("the worked examples come out as they say", () => {
  const files = ["mantel", "petersen", "variant"].map((name) => join(root, `examples/${name}.ts`));
  const { status, claims } = claimsOf(["check", ...files]);
  const byId = Object.fromEntries(claims.map((claim) => [claim.id, claim]));
  expect([status, byId.mantel.verdict, byId["mantel-step"].verdict]).toEqual([0, "checked", "proved"]);
  // The Petersen graph is the one cubic graph of girth 5 on ten vertices.
  expect(byId["cubic-hamiltonian"].counterexample.facts).toEqual({ vertices: 10, edges: 15, green: 0, girth: 5 });
  expect(byId["green-matching"].counterexample).toMatchObject({ kind: "unsafe", facts: { vertices: 8, green: 4 } });
});

test("init writes a spec that passes, and never overwrites one", () => {
  const cwd = scratch({ "taken.ts": "mine" });
  expect(bitprobe(["init"], { cwd }).status).toBe(0);
  const { status, claims } = claimsOf(["check", "my-lemma.ts"], { cwd });
  expect([status, ...claims.map(({ verdict }) => verdict)]).toEqual([0, "checked", "refuted", "proved"]);
  expect(bitprobe(["init", "taken.ts"], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, "taken.ts"), "utf8")).toBe("mine");
});
