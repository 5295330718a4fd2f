import { readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../base/errors";
import { headOf } from "../../base/files";
import { lockFolder } from "../../base/lock";
import { counted } from "../../base/text";
import { tell } from "../output";

/** How the files that we write begin. */
const OURS = {
  results: /^\{\s*("claims":\s*\[|"scope": "[^"]*\ball graphs\b)/,
  report: /<title>bitprobe\b/,
  proof: /^c No graph /,
};

/** For each folder that this run has, the proofs of an earlier run that it will outdate, and when they were written. */
const reserved = new Map<string, Map<string, number | undefined>>();

const writtenAt = (path: string): number | undefined => statSync(path, { throwIfNoEntry: false })?.mtimeMs;

export function refuseToReplace(path: string, kind: "results" | "report"): void {
  const head = headOf(path);
  if (head !== "" && !OURS[kind].test(head))
    throw new InputError(`${path}: was not written by bitprobe, so it is not replaced`);
}

function proofsIn(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => /(^|[\\/])\d+-vertices[\w-]*\.cnf$/.test(name))
    .map((name) => join(folder, name))
    .filter((path) => OURS.proof.test(headOf(path)))
    .flatMap((path) => [path, path.replace(/cnf$/, "drat")]);
}

/**
 * Takes the `--out` folder for this run. Before any work, it refuses one that is in use, that cannot be written, or in
 * which a file of the user's would be replaced. `goesOn` says that the run builds on the work that is there.
 */
export function reserve(out: string | undefined, goesOn: boolean): void {
  if (out === undefined || reserved.has(out)) return;
  lockFolder(out);
  refuseToReplace(join(out, "results.json"), "results");
  refuseToReplace(join(out, "report.html"), "report");
  const outdated = goesOn ? [] : proofsIn(join(out, "proofs"));
  reserved.set(out, new Map(outdated.map((path) => [path, writtenAt(path)])));
}

/** Only once this run has results, since one that fails to start must cost nothing. */
export function dropEarlierProofs(out: string): void {
  const stale = [...(reserved.get(out) ?? [])].filter(([path, then]) => then && writtenAt(path) === then);
  for (const [path] of stale) rmSync(path);
  if (stale.length > 0) tell(`removed ${counted(stale.length, "file")} of an earlier run from ${join(out, "proofs")}`);
}
