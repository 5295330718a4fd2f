import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { causeOf, InputError } from "../base/errors";
import { writeAtomically } from "../base/files";
import { isFinished } from "../verdict/verdict";
import type { Ledger } from "./ledger";

const FORMAT = "bitprobe-checkpoint";
const VERSION = 2;

/** Version 1 is version 2 without the fields that tell what code was run. */
export const versionOf = (ledger: Ledger): number => (ledger.library === undefined ? 1 : VERSION);

export const checkpointIn = (folder: string): string => join(folder, "checkpoint.json");
const checksumOf = (ledger: unknown): string =>
  createHash("sha256")
    .update(JSON.stringify(ledger ?? null))
    .digest("hex");

export function saveCheckpoint(folder: string, ledger: Ledger): void {
  writeAtomically(
    checkpointIn(folder),
    JSON.stringify({ format: FORMAT, version: versionOf(ledger), checksum: checksumOf(ledger), ledger }),
  );
}

export function readCheckpoint(folder: string): Ledger {
  const path = checkpointIn(folder);
  let saved: { format?: unknown; version?: unknown; checksum?: unknown; ledger?: Ledger } | null;
  try {
    saved = JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new InputError(
      `${path}: ${error instanceof SyntaxError ? "is damaged: it is not JSON" : `cannot read: ${causeOf(error)}`}`,
    );
  }
  if (saved?.format !== FORMAT) throw new InputError(`${path}: is not a checkpoint of bitprobe`);
  if (saved.version !== 1 && saved.version !== VERSION)
    throw new InputError(
      `${path}: has format version ${JSON.stringify(saved.version)}; this release reads versions 1 and ${VERSION}`,
    );
  if (!saved.ledger || saved.checksum !== checksumOf(saved.ledger))
    throw new InputError(`${path}: is damaged: its checksum does not match`);
  return saved.ledger;
}

/** The ledger in the folder, if there is one. */
export function checkpointOf(folder: string): Ledger | undefined {
  return existsSync(checkpointIn(folder)) ? readCheckpoint(folder) : undefined;
}

/** Copies a ledger that is about to be replaced to a folder of its own, and returns that. */
export function setAside(folder: string, saved: Ledger): string {
  const aside = join(folder, `${isFinished(saved) ? "finished" : "unfinished"}-${checksumOf(saved).slice(0, 8)}`);
  saveCheckpoint(aside, saved);
  return aside;
}
