// Replays a proof in Coq. It trusts coqc and the statements, and nothing else in the proof's files.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { causeOf, InputError, Undecided } from "../base/errors";
import { printable } from "../base/text";

export interface Development {
  readonly folder: string;
  /** In the order in which they compile. The first holds the statements, and imports only Coq's own library. */
  readonly modules: readonly string[];
  /** The SHA-256 of the first. The kernel would not notice a definition that made the theorems say less. */
  readonly statements: string;
  /** From `Module.theorem` to the name of its statement. */
  readonly theorems: Readonly<Record<string, string>>;
}

const LIBRARY = "Bitprobe";
const CLOSED = "Closed under the global context";
const MOST_SECONDS = 300;
const MOST_QUOTED = 300;

const sha256 = (text: string): string => createHash("sha256").update(text).digest("hex");

/** A checkout may have changed the ends of lines. */
function sourcesOf({ folder, modules }: Development): string[] {
  return modules.map((name) => {
    try {
      return readFileSync(join(folder, `${name}.v`), "utf8").replaceAll("\r\n", "\n");
    } catch (error) {
      throw new InputError(`${join(folder, `${name}.v`)}: cannot read: ${causeOf(error)}`);
    }
  });
}

/** It changes with any of the files, so that a stored replay counts only for the text that it saw. */
export function digestOf(development: Development): string {
  return sha256(JSON.stringify([development.theorems, development.statements, sourcesOf(development)]));
}

export function expectCoq(): void {
  if (spawnSync("coqc", ["--version"]).status === 0) return;
  throw new InputError(
    '--coq needs the program coqc, which could not be run. Install Coq 8.16, as by "sudo apt install coq" or ' +
      '"opam install coq.8.16.1". Without --coq, the claims need only Node.',
  );
}

function inOneLine(text: string): string {
  const line = printable(text.trim().split(/\s+/).join(" "));
  return line.length > MOST_QUOTED ? `${line.slice(0, MOST_QUOTED)}…` : line;
}

/** Returns what Coq prints. `what` names the text, should it be rejected. */
function compile(cwd: string, name: string, text: string, what: string): string {
  writeFileSync(join(cwd, `${name}.v`), text);
  const options = { cwd, encoding: "utf8", timeout: 1000 * MOST_SECONDS } as const;
  const { status, stdout, stderr, error } = spawnSync("coqc", ["-q", "-Q", ".", LIBRARY, `${name}.v`], options);
  if (status === 0) return stdout;
  throw new Undecided(`Coq does not accept ${what}: ${inOneLine(error?.message ?? stderr)}`);
}

/** Nothing is imported, so no notation or name of the proof's can stand in for the statement. */
function question({ modules, theorems }: Development): string {
  return [
    ...modules.map((name) => `Require ${LIBRARY}.${name}.`),
    ...Object.entries(theorems).flatMap(([theorem, statement], i) => [
      `Definition theorem${i} : ${LIBRARY}.${modules[0]}.${statement} := ${LIBRARY}.${theorem}.`,
      `Print Assumptions theorem${i}.`,
    ]),
  ].join("\n");
}

/**
 * Compiles a fresh copy, so that no earlier result is taken on trust. `beat` is called after each file.
 * Post: each theorem has its statement and assumes nothing. Otherwise it throws `Undecided`, for a broken proof refutes nothing.
 */
export function replay(development: Development, beat: () => void): void {
  const { modules, statements, theorems } = development;
  const sources = sourcesOf(development);
  if (sha256(sources[0]) !== statements) {
    throw new Undecided(`${modules[0]}.v was changed, so its theorems may no longer say what the claim does`);
  }
  const cwd = mkdtempSync(join(tmpdir(), "bitprobe-coq-"));
  try {
    for (const [i, name] of modules.entries()) {
      compile(cwd, name, sources[i], `${name}.v`);
      beat();
    }
    const answer = compile(cwd, "Question", question(development), `the theorems as stated in ${modules[0]}.v`);
    const lines = answer.trim().split("\n");
    const names = Object.keys(theorems);
    const open = names.findIndex((_, i) => lines[i] !== CLOSED);
    if (open < 0 && lines.length === names.length) return;
    const [assumed] = lines.slice(open).join("\n").split(CLOSED);
    throw new Undecided(`in Coq, ${names.at(open)} rests on something unproved: ${inOneLine(assumed)}`);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
