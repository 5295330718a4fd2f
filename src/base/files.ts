import { createHash } from "node:crypto";
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { threadId } from "node:worker_threads";
import { causeOf, InputError } from "./errors";

const HEAD_BYTES = 4096;

export function digestOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 32);
}

/** Empty unless it is a regular file that can be read. */
function ifRegular(path: string, read: (descriptor: number) => string): string {
  let descriptor: number | undefined;
  try {
    if (!statSync(path).isFile()) return "";
    descriptor = openSync(path, "r");
    return read(descriptor);
  } catch {
    return "";
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export const textOf = (path: string): string => ifRegular(path, (descriptor) => readFileSync(descriptor, "utf8"));

/** Enough of a file to tell who wrote it. */
export function headOf(path: string): string {
  const head = Buffer.alloc(HEAD_BYTES);
  return ifRegular(path, (descriptor) => head.toString("utf8", 0, readSync(descriptor, head)));
}

function identityOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** Refuses to write a result over a file that it is made from, under whatever name. */
export function refuseOverInput(output: string, inputs: readonly (string | undefined)[]): void {
  const identity = identityOf(output);
  if (identity && inputs.some((input) => input !== undefined && identityOf(input) === identity))
    throw new InputError(`${output}: is also the input, so it is not replaced; give another name`);
}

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
  const draft = `${path}.${process.pid}-${threadId}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writePieces(draft, pieces, true);
    renameSync(draft, path);
  } catch (error) {
    // In a folder that cannot be written, removing what is not there fails too, and would hide the cause.
    if (existsSync(draft)) rmSync(draft);
    throw error;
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
