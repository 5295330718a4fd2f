import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check, claim, integers } from "../../src";
import { coqPart } from "../../src/claim/coq";
import { bitprobe, scratch } from "../support/cli";

const STATEMENT = "Definition claimed := forall n : nat, n = n.\n";
const PROOF = "Theorem it : claimed. Proof. intro. reflexivity. Qed.";

/** The result of a claim that rests on one theorem. */
function replayed(proof: string, statement = STATEMENT) {
  const folder = scratch();
  writeFileSync(join(folder, "Statement.v"), statement);
  writeFileSync(join(folder, "Proof.v"), `From Bitprobe Require Import Statement.\n${proof}`);
  const statements = createHash("sha256").update(STATEMENT).digest("hex");
  const obligation = coqPart("it", {
    folder,
    modules: ["Statement", "Proof"],
    statements,
    theorems: { "Proof.it": "claimed" },
  });
  return check(
    claim({ id: "mine", forAll: integers({ n: { min: 0, max: 1 } }), holds: () => true, proof: [obligation] }),
  );
}

test("a whole proof counts, whatever the ends of its lines", async () => {
  expect((await replayed(PROOF, STATEMENT.replace("\n", "\r\n"))).verdict).toBe("proved");
});

test.each([
  ["is admitted", "Theorem it : claimed. Admitted.", /Proof.it rests on something unproved/],
  ["uses an axiom", "Axiom no : False. Definition it : claimed := match no with end.", /unproved.*no : False/],
  [
    "switches a check off",
    "Unset Guard Checking. Fixpoint loop (n : nat) : claimed := loop n. Definition it := loop 0.",
    /unproved.*loop/,
  ],
  [
    "proves something else",
    "Definition claimed := True. Definition it : claimed := I.",
    /does not accept the theorems as stated/,
  ],
  ["is wrong", "Definition it : claimed := I.", /does not accept Proof.v/],
])("a proof that %s leaves the claim undecided", async (_, proof, reason) => {
  expect(await replayed(proof)).toMatchObject({ verdict: "unknown", reason: expect.stringMatching(reason) });
});

test("a proof of a changed statement does not count", async () => {
  const { verdict, reason } = await replayed("Definition it : claimed := I.", "Definition claimed := True.");
  expect([verdict, reason]).toEqual(["unknown", expect.stringContaining("Statement.v was changed")]);
});

test("check --coq replays the quantum proofs, and the claim is then proved", () => {
  const { status, stdout } = bitprobe(["check", "word-one-query", "--coq", "--jobs", "1"], { cwd: scratch() });
  expect(stdout).toMatch(/^word-one-query +proved +in Coq;/m);
  expect(status).toBe(0);
});

test("without Coq it says how to install it", () => {
  const { status, stderr } = bitprobe(["check", "word-one-query", "--coq"], {
    cwd: scratch(),
    env: { PATH: scratch() },
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining("apt install coq")]);
});
