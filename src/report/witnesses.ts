import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../base/errors";
import { digestOf, headOf, textOf, writeAtomically } from "../base/files";
import { prettyJson } from "../base/json";
import { fileNamer } from "../base/names";
import type { ClaimResult } from "../claim/result";
import { CERTIFICATE_FORMAT, type Certificate } from "../verify/certificate";
import { verifyCertificate } from "../verify/verify";
import { type Gallery, MOST_DRAWN } from "./gallery";
import { toSvg } from "./picture/svg";
import {
  type Entry,
  filesListedIn,
  INDEX_MARK,
  ownerMark,
  renderIndex,
  renderRecord,
  type WitnessFile,
} from "./witness-index";

/** Where the files of a run are. */
export interface Saved {
  report?: string;
  readonly certificates: Map<Certificate, string>;
  readonly pictures: Map<Certificate, string>;
}

/** The bytes depend on nothing but the results. */
export interface WitnessTexts {
  readonly json: string;
  /** If it can be drawn. */
  readonly svg?: string;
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

function isSound({ claim, certificate }: WitnessFile): boolean {
  return !claim.error || verifyCertificate(certificate).valid;
}

export async function textsOf(file: WitnessFile, gallery: Gallery): Promise<WitnessTexts> {
  const { table, witnesses } = file.claim;
  const isLate = table && !witnesses.slice(0, MOST_DRAWN).some(({ certificate }) => certificate === file.certificate);
  const picture = isSound(file) && !isLate ? await gallery.pictureOf(file.certificate, "file") : undefined;
  return { json: prettyJson(file.certificate), svg: picture && toSvg(picture) };
}

export const isCertificateFile = (path: string): boolean => headOf(path).includes(CERTIFICATE_FORMAT);

/** A certificate and its picture replace only an earlier certificate and its picture. `stem` lacks their extension. */
export function refuseForeign(stem: string): void {
  const foreign = [`${stem}.json`, `${stem}.svg`].find(existsSync);
  if (foreign && !isCertificateFile(`${stem}.json`))
    throw new InputError(`${foreign}: was not written by bitprobe, so no witness was saved; choose another folder`);
}

export function writeWitness(stem: string, { json, svg }: WitnessTexts): void {
  writeAtomically(`${stem}.json`, json);
  if (svg) writeAtomically(`${stem}.svg`, svg);
  // An earlier picture would pass for this certificate's.
  else rmSync(`${stem}.svg`, { force: true });
}

export function noteWitness(saved: Saved, certificate: Certificate, stem: string, { svg }: WitnessTexts): void {
  saved.certificates.set(certificate, `${stem}.json`);
  if (svg) saved.pictures.set(certificate, `${stem}.svg`);
}

const stemOf = (name: string): string => name.replace(/\.\w+$/, "");
const markOf = (text: string): string => digestOf(text).slice(0, 8);

/** The files that an earlier run's index lists: those that are as it wrote them, and the edited. */
function earlierFiles(folder: string, index: string): { intact: Map<string, Entry>; edited: string[] } {
  const [intact, edited] = [new Map<string, Entry>(), [] as string[]];
  for (const [name, { digest: recorded, owner }] of filesListedIn(index)) {
    if (!existsSync(join(folder, name))) continue;
    const digest = markOf(textOf(join(folder, name)));
    const isIntact = recorded ? recorded === digest : isCertificateFile(join(folder, `${stemOf(name)}.json`));
    if (isIntact) intact.set(name, { digest, owner });
    else edited.push(name);
  }
  return { intact, edited };
}

/**
 * Writes every counterexample and witness of a run, with an index of them as README.md. The files of an earlier run that
 * it `outdates` are removed, unless somebody has edited them.
 */
export async function saveWitnesses(
  folder: string,
  results: readonly ClaimResult[],
  gallery: Gallery,
  saved: Saved,
  outdates: "of any claim" | "of these claims",
): Promise<void> {
  const [files, index] = [witnessFiles(results), join(folder, "README.md")];
  const isOurs = headOf(index).startsWith(INDEX_MARK);
  const { intact: written, edited } = earlierFiles(folder, isOurs ? textOf(index) : "");
  const stems = files.map(({ stem }) => stem);
  const lost = edited.find((name) => stems.includes(stemOf(name)));
  if (lost) throw new InputError(`${join(folder, lost)}: has been edited, so no witness was saved; move it away`);
  for (const stem of stems) if (!written.has(`${stem}.svg`)) refuseForeign(join(folder, stem));

  const outdated = [...stems, ...results.map(({ id }) => fileNamer()(id))];
  const owners = results.map(({ id }) => ownerMark(id));
  for (const [name, { owner = "" }] of written) {
    if (outdates === "of these claims" && !outdated.includes(stemOf(name)) && !owners.includes(owner)) continue;
    rmSync(join(folder, name));
    written.delete(name);
  }
  // If this run dies here, the next must not take its files for edited ones.
  if (isOurs) writeAtomically(index, `${INDEX_MARK}\n`, renderRecord(written));

  for (const file of files) {
    const texts = await textsOf(file, gallery);
    writeWitness(join(folder, file.stem), texts);
    noteWitness(saved, file.certificate, join(folder, file.stem), texts);
    for (const [extension, text] of Object.entries(texts))
      if (text) written.set(`${file.stem}.${extension}`, { digest: markOf(text) });
  }
  const sound = files.filter(isSound);
  if (isOurs || (sound.length > 0 && !existsSync(index)))
    writeAtomically(index, renderIndex(sound, gallery.portrayals, saved.pictures), renderRecord(written));
  else if (sound.length > 0)
    throw new InputError(`${index}: was not written by bitprobe, so no index was put in its place`);
}
