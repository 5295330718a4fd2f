import { existsSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../../base/errors";
import { writeAtomically } from "../../base/files";
import { prettyJson } from "../../base/json";
import { counted } from "../../base/text";
import type { ClaimResult } from "../../claim/result";
import type { Ledger } from "../../ledger/ledger";
import { withNames } from "../../paper/report/places";
import { PAPER } from "../../paper/report/subject";
import { Gallery } from "../../report/gallery";
import { renderReport } from "../../report/html/page";
import { isAmiss } from "../../report/terminal";
import { saveFiles, saveWitnesses, witnessFiles } from "../../report/witnesses";
import type { Certificate } from "../../verify/certificate";
import { tell } from "../output";
import { DEFAULT_OUT } from "./options";
import { commandFor, type Invocation } from "./repeat";

export interface SaveFlags extends Invocation {
  readonly saveWitnesses?: string;
}

/** What has been written so far, which is told even if a later file fails. */
export interface Saved {
  report?: string;
  readonly pictures: Map<Certificate, string>;
}

/**
 * Writes the report, and the counterexamples that are news: the user's own, and any surprise. Shards that run side by
 * side each get their own. Nobody asked for this folder, so it may fail.
 */
async function saveByDefault(
  ledger: Ledger,
  claims: readonly ClaimResult[],
  report: string,
  gallery: Gallery,
  saved: Saved,
): Promise<void> {
  const { shard, plan } = ledger;
  const suffix = shard.count > 1 ? `-${shard.index}-of-${shard.count}` : "";
  const [path, ignore] = [join(DEFAULT_OUT, `report${suffix}.html`), join(DEFAULT_OUT, ".gitignore")];
  const news = claims.filter((claim, i) => plan.claims[i].file !== undefined || isAmiss(claim));
  const files = witnessFiles(news).filter(({ claim, certificate }) => certificate === claim.counterexample);
  try {
    writeAtomically(path, report);
    saved.report = path;
    if (!existsSync(ignore)) writeAtomically(ignore, "*\n");
    keep(saved, await saveFiles(join(DEFAULT_OUT, `counterexamples${suffix}`), files, gallery));
  } catch (error) {
    tell(`${messageOf(error)}; choose a folder for the report with --out`);
  }
}

function keep({ pictures }: Saved, paths: ReadonlyMap<Certificate, string>): void {
  for (const [certificate, path] of paths) pictures.set(certificate, path);
}

export async function save(
  ledger: Ledger,
  claims: readonly ClaimResult[],
  flags: SaveFlags,
  saved: Saved,
): Promise<void> {
  const { out } = flags;
  const gallery = new Gallery(PAPER.portrayals);
  const commands = ledger.plan.claims.map((claim) => commandFor(ledger, claim, flags));
  if (out !== undefined) writeAtomically(join(out, "results.json"), prettyJson({ claims }));
  const report = await renderReport(ledger, claims, commands, PAPER, gallery);
  const worded = inWords(ledger, claims);
  if (out === undefined) await saveByDefault(ledger, claims, report, gallery, saved);
  else {
    writeAtomically(join(out, "report.html"), report);
    saved.report = join(out, "report.html");
    keep(saved, await saveWitnesses(join(out, "counterexamples"), worded, gallery));
  }
  if (flags.saveWitnesses !== undefined) keep(saved, await saveWitnesses(flags.saveWitnesses, worded, gallery));
  const { failures } = gallery;
  if (failures.length > 0) tell(`${counted(failures.length, "picture")} could not be drawn: ${failures[0]}`);
}

/** The results as plain text shows them. */
export function inWords({ plan }: Ledger, claims: readonly ClaimResult[]): ClaimResult[] {
  return claims.map((claim, i) => (plan.claims[i].file === undefined ? withNames(claim) : claim));
}
