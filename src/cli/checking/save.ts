import { join } from "node:path";
import { textOf, writeAtomically } from "../../base/files";
import { prettyJson } from "../../base/json";
import { counted } from "../../base/text";
import type { ClaimResult } from "../../claim/result";
import type { Ledger } from "../../ledger/ledger";
import { Gallery } from "../../report/gallery";
import { renderReport } from "../../report/html/page";
import { withTypeErrors } from "../../report/html/type-errors";
import { documentOf } from "../../report/results";
import { type Saved, saveWitnesses } from "../../report/witnesses";
import { tell } from "../output";
import { saveByDefault } from "./default-folder";
import { dropEarlierProofs, reserve } from "./out-folder";
import { commandFor, type Invocation } from "./repeat";
import { inWords, subjectOf } from "./subject";

export interface SaveFlags extends Invocation {
  readonly saveWitnesses?: string;
}

function saveResults(out: string, claims: readonly ClaimResult[], { resume }: SaveFlags): void {
  const [path, results] = [join(out, "results.json"), prettyJson(documentOf(claims))];
  const earlier = textOf(path);
  writeAtomically(path, results);
  if (!resume && earlier !== "" && earlier !== results) tell(`${out} held the results of an earlier run, now replaced`);
  dropEarlierProofs(out);
}

/** Writes the files of a run, and enters each in `saved`, which can be told even if a later one fails. Returns the report. */
export async function save(
  ledger: Ledger,
  claims: readonly ClaimResult[],
  flags: SaveFlags,
  saved: Saved,
): Promise<string> {
  const { out } = flags;
  reserve(out, true);
  if (out !== undefined) saveResults(out, claims, flags);
  const subject = subjectOf(ledger);
  const gallery = new Gallery(subject.portrayals);
  const commands = ledger.plan.claims.map((claim) => commandFor(ledger, claim, flags));
  const report = await renderReport(ledger, claims, commands, subject, gallery);
  const worded = inWords(ledger, claims);
  if (out === undefined) await saveByDefault(ledger, claims, report, gallery, saved);
  else {
    writeAtomically(join(out, "report.html"), report);
    saved.report = join(out, "report.html");
    await saveWitnesses(join(out, "counterexamples"), worded, gallery, saved, "of any claim");
  }
  if (flags.saveWitnesses !== undefined)
    await saveWitnesses(flags.saveWitnesses, worded, gallery, saved, "of these claims");
  const { failures } = gallery;
  if (failures.length > 0) tell(`${counted(failures.length, "picture")} could not be drawn: ${failures[0]}`);
  return report;
}

/** The files did not wait for the check of the types. */
export function addTypeErrors(
  errors: readonly string[],
  claims: readonly ClaimResult[],
  { out }: SaveFlags,
  report: string,
  { report: path }: Saved,
): void {
  if (errors.length === 0) return;
  if (out !== undefined) writeAtomically(join(out, "results.json"), prettyJson(documentOf(claims, errors)));
  // A run beside this one may have replaced the report since.
  if (path && textOf(path) === report) writeAtomically(path, withTypeErrors(report, errors));
}
