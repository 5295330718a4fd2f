import { join } from "node:path";
import { writeAtomically } from "../base/files";
import { fileNamer } from "../base/names";
import { printable } from "../base/text";
import type { Plan } from "../ledger/plan";
import { scriptsFor } from "../solvers/validity";

/** Two scripts for each formula of a plan. It is valid, and not vacuously, if they are `unsat` and `sat` in turn. */
export function saveObligations(folder: string, { claims, parts }: Plan): void {
  const nameFor = fileNamer();
  parts.forEach(({ name, implication }, index) => {
    if (!implication) return;
    const id = claims.find((claim) => [...claim.parts, ...claim.obligations].includes(index))?.id;
    const title = id === name ? name : `${id}: ${name}`;
    const comments = [title, ...implication.given.map((text) => `given ${text}`), `holds ${implication.holds}`];
    const header = comments.map((line) => `; ${printable(line)}\n`).join("");
    const [stem, { negation, hypotheses }] = [nameFor(title), scriptsFor(implication)];
    writeAtomically(
      join(folder, `${stem}.negation.smt2`),
      `${header}; unsat if there is no counterexample\n${negation}`,
    );
    writeAtomically(
      join(folder, `${stem}.hypotheses.smt2`),
      `${header}; sat if the hypotheses can be met\n${hypotheses}`,
    );
  });
}
