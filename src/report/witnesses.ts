import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../base/errors";
import { writeAtomically } from "../base/files";
import { prettyJson } from "../base/json";
import { fileNamer } from "../base/names";
import type { ClaimResult } from "../claim/result";
import { CERTIFICATE_FORMAT, type Certificate } from "../verify/certificate";
import { verifyCertificate } from "../verify/verify";
import type { Gallery } from "./gallery";
import { toSvg } from "./picture/svg";
import { INDEX_MARK, renderIndex, type WitnessFile } from "./witness-index";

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

/** Empty if the file cannot be read. */
function textOf(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** A certificate and its picture replace only an earlier certificate and its picture. */
function refuseToReplace(stem: string): void {
  const foreign = [`${stem}.json`, `${stem}.svg`].find(existsSync);
  if (foreign && !textOf(`${stem}.json`).includes(CERTIFICATE_FORMAT))
    throw new InputError(`${foreign}: was not written by bitprobe, so no witness was saved; choose another folder`);
}

/**
 * Writes each certificate, and then the pictures that can be drawn. The bytes depend on nothing but the results.
 * Returns the path of each picture.
 */
export async function saveFiles(
  folder: string,
  files: readonly WitnessFile[],
  gallery: Gallery,
): Promise<Map<Certificate, string>> {
  for (const { stem } of files) refuseToReplace(join(folder, stem));
  for (const { stem, certificate } of files) writeAtomically(join(folder, `${stem}.json`), prettyJson(certificate));
  const paths = new Map<Certificate, string>();
  for (const { stem, certificate } of files.filter(isSound)) {
    const [picture, path] = [await gallery.pictureOf(certificate), join(folder, `${stem}.svg`)];
    if (picture) {
      writeAtomically(path, toSvg(picture));
      paths.set(certificate, path);
    }
    // An earlier picture would pass for this certificate's.
    else rmSync(path, { force: true });
  }
  return paths;
}

/** The same for every counterexample and witness of a run, with an index of them as README.md. */
export async function saveWitnesses(
  folder: string,
  results: readonly ClaimResult[],
  gallery: Gallery,
): Promise<Map<Certificate, string>> {
  const files = witnessFiles(results);
  const pictures = await saveFiles(folder, files, gallery);
  const [sound, index] = [files.filter(isSound), join(folder, "README.md")];
  if (textOf(index).startsWith(INDEX_MARK) || (sound.length > 0 && !existsSync(index)))
    writeAtomically(index, renderIndex(sound, gallery.portrayals, pictures));
  else if (sound.length > 0)
    throw new InputError(`${index}: was not written by bitprobe, so no index was put in its place`);
  return pictures;
}
