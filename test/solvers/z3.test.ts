import { join } from "node:path";
import { expect, test } from "vitest";
import { Fault, Undecided } from "../../src/base/errors";
import { range, subsets } from "../../src/base/subsets";
import { claim } from "../../src/claim/claim";
import { implicationOf } from "../../src/claim/formulas";
import { integers } from "../../src/claim/scopes/integers";
import { decideFormula } from "../../src/engines/z3";
import { type Clause, type Encoding, quoted, toDimacs, toSmtLib } from "../../src/solvers/encoding";
import { isSatisfiable } from "../../src/solvers/validity";
import { loadZ3 } from "../../src/solvers/z3";
import { verifyCertificate } from "../../src/verify/verify";
import { root, run } from "../support/cli";

const z3 = await loadZ3();

function encoding(variableCount: number, clauses: Clause[], units: number[] = []): Encoding {
  return { question: "so", variableCount, meaning: (x) => `variable ${x}`, clauses, units };
}

/** One pigeon more than there are holes: unsatisfiable, and beyond any solver by resolution. */
function pigeons(holes: number) {
  const sits = (pigeon: number, hole: number) => 1 + pigeon * holes + hole;
  const somewhere = range(holes + 1).map((p) => range(holes).map((h) => sits(p, h)));
  const alone = [...subsets(holes + 1, 2)].flatMap(([p, q]) => range(holes).map((h) => [-sits(p, h), -sits(q, h)]));
  return encoding(holes * (holes + 1), [...somewhere, ...alone]);
}

test("z3 is loaded once", async () => {
  expect(await loadZ3()).toBe(z3);
});

test("a script leaves no declaration, assertion or option behind", () => {
  const before = z3.run("(get-option :timeout)");
  expect(z3.run("(set-option :timeout 5000)(declare-const a Int)(assert (< a a))(check-sat)")).toBe("unsat\n");
  expect(z3.run("(declare-const a Bool)(assert a)(check-sat)")).toBe("sat\n");
  expect(z3.run("(get-option :timeout)")).toBe(before);
});

test.each(["(assert b)(check-sat)", "(frobnicate)(check-sat)", "(check-sat", "(check-sat)\0(assert false)"])(
  "the script %j is a fault, and z3 works on",
  (script) => {
    expect(() => z3.run(script)).toThrow(Fault);
    expect(z3.run("(check-sat)")).toBe("sat\n");
  },
);

test("a warning is a fault too, and a script that z3 gives up on says why", () => {
  expect(() => z3.run("(assert (! true :nmaed a))(check-sat)")).toThrow("WARNING: unknown attribute :nmaed");
  expect(() => isSatisfiable(z3, "(asert false)")).toThrow("unsupported; asert");
  const hard = "(set-option :rlimit 1)(declare-const x Int)(assert (> (* x x) 3))";
  expect(() => isSatisfiable(z3, hard)).toThrow("z3 gave up: max. resource limit exceeded");
});

test("a script may be longer than z3's stack", () => {
  expect(z3.run(`; ${"x".repeat(25_000_000)}\n(assert false)(check-sat)`)).toBe("unsat\n");
});

test("units hold for one call only", () => {
  const either = encoding(3, [[1, 2]]);
  expect(z3.solve({ ...either, units: [-1, -2] })).toBeNull();
  expect(z3.solve({ ...either, units: [-1, 3] })).toEqual([false, true, true]);
  expect(z3.solve({ ...either, units: [-2, -3] })).toEqual([true, false, false]);
  expect(z3.solve(encoding(0, []))).toEqual([]);
  expect(z3.solve(encoding(0, [[]]))).toBeNull();
});

test("a clause on an undeclared variable is a fault, and z3 works on", () => {
  expect(() => z3.solve(encoding(1, [[2]]))).toThrow(Fault);
  expect(z3.solve(encoding(1, [[1]]))).toEqual([true]);
});

test("running out of time is undecided, and z3 works on", () => {
  expect(() => z3.solve(pigeons(16), 0.05)).toThrow(Undecided);
  expect(z3.solve(pigeons(4))).toBeNull();
});

test("an encoding too large for z3's heap is undecided", () => {
  expect(() => z3.solve(encoding(1, new Array(1_000_001).fill([1])))).toThrow(Undecided);
});

test("z3 works in a worker, and lets the worker and the process end after a timed call", () => {
  const job = `require(${JSON.stringify(join(root, "dist/src/solvers/z3.js"))}).loadZ3().then((z3) =>
    console.log(z3.solve({ variableCount: 1, clauses: [[1]], units: [] }, 1000)[0] ? "yes" : "no"))`;
  const script = `${job}; new (require("node:worker_threads").Worker)(${JSON.stringify(job)}, { eval: true })`;
  expect(run(process.execPath, ["-e", script])).toEqual({ status: 0, stdout: "yes\nyes\n", stderr: "" });
});

test("a name cannot break out of its comment", () => {
  const named = { ...encoding(1, [[1]], [1]), meaning: () => quoted("\n(assert false)\r-1 0\u2028") };
  expect(z3.run([...toSmtLib(named)].join("\n"))).toBe("sat\n");
  const lines = [...toDimacs(named)].join("\n").split(/[\n\r\u2028]/);
  expect(lines.filter((line) => !line.startsWith("c "))).toEqual(["p cnf 1 2", "1 0", "1 0"]);
});

test("formulas over integers may use definitions", async () => {
  const forAll = integers({ n: { min: 0 } });
  const lets = ["pairs(k) = k*(k - 1)/2", "next = n + 1", "unless(p, x) = p ? 0 : x", "isSmall = n < 3"];
  const decide = (holds: string) => {
    const { statement } = claim({ id: "pairs", forAll, let: lets, holds }).parts[0];
    return decideFormula(implicationOf(statement));
  };
  expect((await decide("pairs(next) - pairs(n) == n")).failures).toBe(0);
  const { failure } = await decide("unless(isSmall, pairs(pairs(n))) < 10");
  expect(failure?.certificate).toMatchObject({ let: lets, values: { n: 4 } });
  expect(verifyCertificate(failure?.certificate)).toMatchObject({ valid: true });
  expect(JSON.stringify(verifyCertificate(failure?.certificate))).not.toContain("the field");
  await expect(decide("unless(true, 1/n) == 0")).rejects.toThrow("divides by zero at n = 0");
});
