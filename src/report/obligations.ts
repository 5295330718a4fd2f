import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { InputError } from "../base/errors";
import { digestOf, textOf, writeAtomically } from "../base/files";
import { fileNamer } from "../base/names";
import { printable } from "../base/text";
import type { ClaimPlan, Plan } from "../ledger/plan";
import { scriptsFor } from "../solvers/validity";

const MEANINGS = { negation: "unsat if there is no counterexample", hypotheses: "sat if the hypotheses can be met" };
const NAME = /\.(negation|hypotheses)\.smt2$/;
const SEAL = /^; Written by bitprobe, version 1: (\w+) (\w+)\n$(?!.)/ms;
/** A release put no seal on its scripts. */
const RELEASED = new RegExp(
  `^(; .*\n)+; (${Object.values(MEANINGS).join("|")})\n\\(set-logic ALL\\)\n[^;]*\\(check-sat\\)\n$`,
);

const markOf = (text: string): string => digestOf(text).slice(0, 12);

/** The last line tells whose script it is, and shows whether it has been edited or copied since. */
const sealed = (name: string, text: string, owner: string): string =>
  `${text}; Written by bitprobe, version 1: ${owner} ${markOf(name + text)}\n`;

/** Nothing, unless the file is as we wrote it. */
function ownerIn(name: string, text: string): string | undefined {
  const seal = SEAL.exec(text);
  return seal && sealed(name, text.slice(0, seal.index), seal[1]) === text ? seal[1] : undefined;
}

function scriptsOf({ claims, parts }: Plan, ownerOf: (claim: ClaimPlan) => string): Map<string, string> {
  const [scripts, nameFor] = [new Map<string, string>(), fileNamer()];
  parts.forEach(({ name, implication }, index) => {
    const claim = claims.find((each) => [...each.parts, ...each.obligations].includes(index));
    if (!implication || !claim) return;
    const title = claim.id === name ? name : `${claim.id}: ${name}`;
    const comments = [title, ...implication.given.map((text) => `given ${text}`), `holds ${implication.holds}`];
    const [stem, texts] = [nameFor(title), scriptsFor(implication)];
    for (const kind of ["negation", "hypotheses"] as const) {
      const header = [...comments, MEANINGS[kind]].map((line) => `; ${printable(line)}\n`).join("");
      const file = `${stem}.${kind}.smt2`;
      scripts.set(file, sealed(file, header + texts[kind], ownerOf(claim)));
    }
  });
  return scripts;
}

/**
 * Writes two scripts for each formula of a plan. It is valid, and not vacuously, if they are `unsat` and `sat` in turn.
 * Earlier scripts of the same claims and specs are removed. `specs` has the path of each part's spec. Returns the names of
 * the other scripts in the folder.
 */
export function saveObligations(folder: string, plan: Plan, specs: readonly (string | undefined)[] = []): string[] {
  // A run has all the claims of a spec that it names, so it also outdates the scripts of those that the spec has lost.
  const ownerOf = ({ file, id, parts, obligations }: ClaimPlan): string => {
    const spec = file && specs[parts[0] ?? obligations[0]];
    return markOf(spec ? relative(folder, spec) : id);
  };
  const [scripts, owners] = [scriptsOf(plan, ownerOf), plan.claims.map(ownerOf)];
  for (const name of scripts.keys()) {
    const [path, text] = [join(folder, name), textOf(join(folder, name))];
    if (existsSync(path) && !ownerIn(name, text) && !RELEASED.test(text))
      throw new InputError(`${path}: is not as bitprobe wrote it, so no script was saved; move it away`);
  }
  for (const [name, text] of scripts) writeAtomically(join(folder, name), text);
  const present = existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : [];
  const earlier = present.filter((name) => NAME.test(name) && !scripts.has(name)).sort();
  const stale = earlier.filter((name) => owners.includes(ownerIn(name, textOf(join(folder, name))) ?? ""));
  for (const name of stale) rmSync(join(folder, name), { force: true });
  return earlier.filter((name) => !stale.includes(name));
}
