import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { causeOf, InputError } from "../base/errors";
import { writeAtomically } from "../base/files";
import { prettyJson } from "../base/json";
import { byRank } from "../ledger/tally";
import type { Certificate } from "../verify/certificate";
import { verifyCertificate } from "../verify/verify";

function readFailure(path: string): Certificate {
  try {
    const certificate = JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
    const { valid, reason } = verifyCertificate(certificate);
    if (!valid) throw new Error(reason);
    return certificate;
  } catch (error) {
    throw new InputError(`${path}: cannot replay: ${causeOf(error)}`);
  }
}

const sizeOf = ({ certificate: { graph } }: { certificate: Certificate }): number[] =>
  graph ? [graph.vertices, graph.edges, graph.green].map(({ length }) => length) : [];

/** The inputs that have failed before, smallest first. */
export function readSaved(folder: string): { readonly path: string; readonly certificate: Certificate }[] {
  if (!existsSync(folder)) return [];
  if (!statSync(folder).isDirectory())
    throw new InputError(`${folder}: failures are saved in a folder, and this is a file`);
  return readdirSync(folder)
    .filter((name) => name.endsWith(".json"))
    .sort()
    .map((name) => ({ path: join(folder, name), certificate: readFailure(join(folder, name)) }))
    .sort((a, b) => byRank(sizeOf(a), sizeOf(b)));
}

/** The same, where each must be a graph. */
export function savedFailures(folder: string): Certificate[] {
  return readSaved(folder).map(({ path, certificate }) => {
    if (!certificate.graph) throw new InputError(`${path}: cannot replay: it holds no graph`);
    return certificate;
  });
}

/** The file is named for its input, and for its part if it names one, so a failure that recurs is kept once. Returns its path. */
export function saveFailure(folder: string, failure: Certificate): string {
  const digest = createHash("sha256")
    .update(JSON.stringify(failure.graph) + (failure.values ? JSON.stringify(failure.values) : ""))
    .update(failure.name === undefined ? "" : JSON.stringify([failure.refutes, failure.name, failure.case]))
    .digest("hex");
  const path = join(folder, `${digest.slice(0, 12)}.json`);
  writeAtomically(path, prettyJson(failure));
  return path;
}
