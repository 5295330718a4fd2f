import { createHash } from "node:crypto";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { QUANTUM, SAFETY } from "../../specs/coq/proofs";
import { colouredPaths } from "../../specs/tightness/drawn";
import { SEEDS } from "../../specs/tightness/upper-bound";
import { type ColouredGraph, hasSafeOrientation } from "../../src";
import { root, run } from "../support/cli";
import { anyColouredGraph, colouringsOf, smallGraphs } from "../support/instances";

const source = join(root, "specs/coq");
const modules = readdirSync(source).filter((name) => name.endsWith(".v"));
const copy = mkdtempSync(join(tmpdir(), "bitprobe-"));

function succeeds(program: string, ...args: string[]) {
  const { status, stdout, stderr } = run(program, args, { cwd: copy });
  expect(status, `${program}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** What Coq prints for these commands, with the compiled proof at hand. */
function ask(...commands: string[]) {
  writeFileSync(join(copy, "Question.v"), commands.join("\n"));
  return succeeds("coqc", "-Q", ".", "Bitprobe", "Question.v");
}

beforeAll(() => {
  for (const name of [...modules, "_CoqProject"]) cpSync(join(source, name), join(copy, name));
  succeeds("coq_makefile", "-f", "_CoqProject", "-o", "Makefile");
  // replay.test.ts compiles the quantum proofs.
  succeeds("make", "-j2", "Sharp.vo");
});
afterAll(() => rmSync(copy, { recursive: true }));

const [safety, quantum] = [SAFETY, QUANTUM].map(({ statement }) => statement.holds.development);

test("check --coq lists every file, each after those that it needs", () => {
  const listed = [...safety.modules, ...quantum.modules].map((name) => `${name}.v`);
  expect(listed.toSorted()).toEqual(modules.toSorted());
  expect(readFileSync(join(source, "_CoqProject"), "utf8").match(/\w+\.v/g)).toEqual(listed);
  for (const [i, name] of listed.entries()) {
    const required = [...readFileSync(join(source, name), "utf8").matchAll(/From Bitprobe Require \w+ ([\w ]+)\./g)];
    const needs = required.flatMap(([, names]) => names.split(" ").map((each) => `${each}.v`));
    expect(listed.slice(0, i)).toEqual(expect.arrayContaining(needs));
  }
  expect(safety.modules.filter((name) => !readdirSync(copy).includes(`${name}.vo`))).toEqual([]);
});

// The kernel checks the proofs, but nothing else would notice a definition that made them say less.
test("the statement is unchanged", () => {
  const text = readFileSync(join(source, "Statement.v"));
  expect(createHash("sha256").update(text).digest("hex")).toBe(safety.statements);
});

test("the three theorems have the stated types and assume nothing, unlike one that is admitted", () => {
  const answer = ask(
    "From Bitprobe Require Statement Sharp.",
    ...Object.keys(safety.theorems).flatMap((name) => [`Check ${name}.`, `Print Assumptions ${name}.`]),
    "Theorem planted : Statement.fewer_are_safe. Admitted.",
    "Print Assumptions planted.",
  );
  expect(answer.trim().split(/\s+/).join(" ")).toBe(
    [
      "Sharp.lower_bound : Statement.fewer_are_safe Closed under the global context",
      "Sharp.upper_bound : Statement.that_many_can_be_unsafe Closed under the global context",
      "Sharp.classical_scheme : Statement.small_sets_are_stored Closed under the global context",
      "Axioms: planted : Statement.fewer_are_safe",
    ].join(" "),
  );
});

function inCoq({ graph, green }: ColouredGraph) {
  const edges = graph.edges.map(([u, v]) => `(${Math.min(u, v)}, ${Math.max(u, v)})`);
  return `[${edges.join("; ")}] [${green.map((e) => edges[e]).join("; ")}]`;
}

test("the procedure that is proved equal to Coq's definition of safety agrees with hasSafeOrientation", () => {
  const tight = SEEDS.map((paths) => colouredPaths(...paths));
  const cases = [
    ...smallGraphs(4).flatMap(colouringsOf),
    ...fc.sample(anyColouredGraph(8, 12), 200),
    ...tight,
    ...tight.flatMap(({ graph, green }) => green.map((e) => ({ graph, green: green.filter((f) => f !== e) }))),
  ];
  const answer = ask(
    "From Bitprobe Require Import Decision.",
    "Check decide_correct : forall G green, Statement.simple G -> incl green G ->",
    "  decide G green = true <-> Statement.has_safe_orientation G green.",
    "Print Assumptions decide_correct.",
    ...cases.map((coloured) => `Eval vm_compute in decide ${inCoq(coloured)}.`),
  );
  const [, decisions] = answer.split("Closed under the global context");
  const safe = [...decisions.matchAll(/= (true|false)/g)].map(([, word]) => word === "true");
  expect(safe).toEqual(cases.map((coloured) => hasSafeOrientation(coloured)));
  for (const verdict of [true, false]) expect(safe.filter((each) => each === verdict).length).toBeGreaterThan(50);
});
