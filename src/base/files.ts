import {
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { causeOf, InputError } from "./errors";

/** Afterwards `path` holds either all of `pieces` or what it held before, even after a crash or on a full disk. */
export function writeAtomically(path: string, ...pieces: readonly (string | Uint8Array)[]): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Error("it is a folder");
    // Renaming over a device or a pipe would replace it.
    if (existing && !existing.isFile()) writePieces(path, pieces, false);
    else replace(existing ? realpathSync(path) : path, pieces);
  } catch (error) {
    throw new InputError(`${path}: cannot write: ${causeOf(error)}`);
  }
}

function replace(path: string, pieces: readonly (string | Uint8Array)[]): void {
  const draft = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writePieces(draft, pieces, true);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

function writePieces(path: string, pieces: readonly (string | Uint8Array)[], sync: boolean): void {
  const descriptor = openSync(path, "w");
  try {
    for (const piece of pieces) writeFileSync(descriptor, piece);
    if (sync) fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
