// Runs without --out share one folder. Its usual names belong to whichever ended last, so what must last has a name of
// its own as well.
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../../base/errors";
import { digestOf, textOf, writeAtomically } from "../../base/files";
import { fileNamer } from "../../base/names";
import type { ClaimResult } from "../../claim/result";
import type { Ledger } from "../../ledger/ledger";
import { DEFAULT_SEED } from "../../ledger/plan";
import type { Gallery } from "../../report/gallery";
import { isWholeRun } from "../../report/html/page";
import { isAmiss } from "../../report/terminal";
import {
  isCertificateFile,
  noteWitness,
  refuseForeign,
  type Saved,
  textsOf,
  type WitnessTexts,
  witnessFiles,
  writeWitness,
} from "../../report/witnesses";
import { tell } from "../output";
import { DEFAULT_OUT } from "./options";
import { refuseToReplace } from "./out-folder";

/** A run of all the claims that asks less, or gets less far, must not take the place of the full one. */
function auditName({ settings }: Ledger, claims: readonly ClaimResult[]): string {
  const { maxVertices, seed, keepGoing } = settings;
  const words = [
    "audit",
    maxVertices !== undefined && `${maxVertices}-vertices`,
    seed !== DEFAULT_SEED && `seed-${seed}`,
    keepGoing && "keep-going",
    claims.some(({ verdict }) => verdict === "unknown") && "undecided",
  ];
  return `${words.filter(Boolean).join("-")}.html`;
}

/** Writes a certificate and its picture where only the same bytes can go. Returns their path, less the extension. */
function keep(name: string, texts: WitnessTexts): string {
  const stem = join(DEFAULT_OUT, "found", digestOf(texts.json + (texts.svg ?? "")).slice(0, 10), name);
  writeWitness(stem, texts);
  return stem;
}

/** Frees a usual name of an earlier run's counterexample, which is kept under its own. */
function retire(folder: string, name: string): void {
  const [json, svg] = [".json", ".svg"].map((extension) => join(folder, name + extension));
  if (!isCertificateFile(json)) return;
  keep(name, { json: textOf(json), svg: textOf(svg) });
  for (const path of [svg, json]) rmSync(path, { force: true });
}

/**
 * Writes the report, and the counterexamples that are news: the user's own, and any surprise. Shards that run side by
 * side each get their own. Nobody asked for this folder, so it may fail.
 */
export async function saveByDefault(
  ledger: Ledger,
  claims: readonly ClaimResult[],
  report: string,
  gallery: Gallery,
  saved: Saved,
): Promise<void> {
  const { shard, plan } = ledger;
  const suffix = shard.count > 1 ? `-${shard.index}-of-${shard.count}` : "";
  const [folder, ignore] = [join(DEFAULT_OUT, `counterexamples${suffix}`), join(DEFAULT_OUT, ".gitignore")];
  const reports = [...(isWholeRun(ledger) ? [auditName(ledger, claims)] : []), `report${suffix}.html`];
  const news = claims.filter((claim, i) => plan.claims[i].file !== undefined || isAmiss(claim));
  const files = witnessFiles(news).filter(({ claim, certificate }) => certificate === claim.counterexample);
  try {
    for (const path of reports.map((name) => join(DEFAULT_OUT, name))) {
      refuseToReplace(path, "report");
      writeAtomically(path, report);
      saved.report ??= path;
    }
    if (!existsSync(ignore)) writeAtomically(ignore, "*\n");
    const nameFor = fileNamer();
    for (const { id } of claims) retire(folder, nameFor(id));
    for (const file of files) {
      const texts = await textsOf(file, gallery);
      noteWitness(saved, file.certificate, keep(file.stem, texts), texts);
      retire(folder, file.stem);
      refuseForeign(join(folder, file.stem));
      writeWitness(join(folder, file.stem), texts);
    }
  } catch (error) {
    tell(`${messageOf(error)}; choose a folder for the report with --out`);
  }
}
