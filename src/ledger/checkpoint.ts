import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { causeOf, InputError } from "../base/errors";
import { writeAtomically } from "../base/files";
import type { Ledger } from "./ledger";
import { migrate, type OldLedger } from "./migrate";
import { isFinished } from "./progress";

const FORMAT = "bitprobe-checkpoint";
const VERSION = 3;

export const checkpointIn = (folder: string): string => join(folder, "checkpoint.json");
const checksumOf = (ledger: unknown): string =>
  createHash("sha256")
    .update(JSON.stringify(ledger ?? null))
    .digest("hex");

export function saveCheckpoint(folder: string, ledger: Ledger): void {
  writeAtomically(
    checkpointIn(folder),
    JSON.stringify({ format: FORMAT, version: VERSION, checksum: checksumOf(ledger), ledger }),
  );
}

export function readCheckpoint(folder: string): Ledger {
  const path = checkpointIn(folder);
  let saved: { format?: unknown; version?: unknown; checksum?: unknown; ledger?: unknown } | null;
  try {
    saved = JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new InputError(
      `${path}: ${error instanceof SyntaxError ? "is damaged: it is not JSON" : `cannot read: ${causeOf(error)}`}`,
    );
  }
  if (saved?.format !== FORMAT) throw new InputError(`${path}: is not a checkpoint of bitprobe`);
  if (saved.version !== 1 && saved.version !== 2 && saved.version !== VERSION)
    throw new InputError(
      `${path}: has format version ${JSON.stringify(saved.version)}; this release reads versions 1 to ${VERSION}`,
    );
  if (!saved.ledger || saved.checksum !== checksumOf(saved.ledger))
    throw new InputError(`${path}: is damaged: its checksum does not match`);
  return saved.version === VERSION ? (saved.ledger as Ledger) : migrate(saved.ledger as OldLedger);
}

/** Copies a checkpoint that is about to be replaced to a folder of its own, and returns that. `saved` is what it holds. */
export function setAside(folder: string, saved: Ledger | undefined): string {
  const bytes = readFileSync(checkpointIn(folder));
  const state = saved ? (isFinished(saved) ? "finished" : "unfinished") : "unreadable";
  const aside = join(folder, `${state}-${createHash("sha256").update(bytes).digest("hex").slice(0, 8)}`);
  writeAtomically(checkpointIn(aside), bytes);
  return aside;
}
