import { join } from "node:path";
import { writeAtomically } from "../base/files";
import { prettyJson } from "../base/json";
import { fileNamer } from "../base/names";
import type { ClaimResult } from "../check/result";
import type { Certificate } from "../verify/certificate";

export interface WitnessFile {
  /** The file's name, without an extension. */
  readonly stem: string;
  readonly claim: ClaimResult;
  readonly certificate: Certificate;
}

export function witnessFiles(results: readonly ClaimResult[]): WitnessFile[] {
  const files: WitnessFile[] = [];
  const [nameFor, shown] = [fileNamer(), new Set<string>()];
  const add = (claim: ClaimResult, name: string, certificate: Certificate): number =>
    files.push({ stem: nameFor(name), claim, certificate });
  for (const claim of results) {
    if (claim.counterexample) add(claim, claim.id, claim.counterexample);
    for (const { name, certificate } of claim.witnesses) {
      // Claims that share a part share its witnesses.
      const key = JSON.stringify([name, certificate]);
      if (!shown.has(key)) add(claim, `${claim.id}-${name}`, certificate);
      shown.add(key);
    }
  }
  return files;
}

/** Writes each counterexample and witness as a certificate. The bytes depend on nothing but the results. */
export function saveWitnesses(folder: string, results: readonly ClaimResult[]): void {
  for (const { stem, certificate } of witnessFiles(results))
    writeAtomically(join(folder, `${stem}.json`), prettyJson(certificate));
}
