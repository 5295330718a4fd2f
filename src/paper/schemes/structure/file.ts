import { createHash } from "node:crypto";
import { InputError, messageOf } from "../../../base/errors";
import { grouped } from "../../../base/text";
import type { Design } from "./design";
import { headerOf, parseHeader } from "./header";
import { bytesFor, Memory } from "./memory";

const MAGIC = "BITPROBE";
const VERSIONS = [1, 2, 3];
/** The magic, then the version and the length of the header, each in four bytes. */
const PREAMBLE = 16;
const CHECKSUM = 32;

function checksumOf(pieces: readonly Uint8Array[]): Buffer {
  return pieces.reduce((hash, piece) => hash.update(piece), createHash("sha256")).digest();
}

/** Version 2 adds only the random lift, and 3 only words. A file has the least that will do, so older releases read it. */
function versionOf({ plan: { scheme, parameters } }: Design): number {
  if (scheme === "quantum-words") return 3;
  return "family" in parameters && parameters.family === "random-lift" ? 2 : 1;
}

/** The file in pieces, so that the bits are not copied. docs/schemes.md specifies it. */
export function encodeFile(design: Design, { bytes }: Memory): Uint8Array[] {
  const header = Buffer.from(JSON.stringify(headerOf(design)));
  const preamble = Buffer.alloc(PREAMBLE);
  preamble.write(MAGIC);
  preamble.writeUInt32LE(versionOf(design), 8);
  preamble.writeUInt32LE(header.length, 12);
  return [preamble, header, bytes, checksumOf([preamble, header, bytes])];
}

/** The memory is a view of `file`. Messages call the file `label`. */
export function decodeFile(file: Buffer, label: string): [Design, Memory] {
  const refusal = (cause: string): InputError => new InputError(`${label}: ${cause}`);
  if (file.toString("latin1", 0, MAGIC.length) !== MAGIC) throw refusal("this is not a file that store wrote");
  if (file.length < PREAMBLE + CHECKSUM) throw refusal("damaged: it is cut short");
  const version = file.readUInt32LE(8);
  if (!VERSIONS.includes(version)) {
    throw refusal(`format version ${version} is not known: the file is damaged, or needs a newer bitprobe`);
  }
  const [start, end] = [PREAMBLE + file.readUInt32LE(12), file.length - CHECKSUM];
  if (!checksumOf([file.subarray(0, end)]).equals(file.subarray(end))) {
    throw refusal("damaged: the checksum does not match, so bytes were changed, lost or added");
  }
  let design: Design;
  try {
    design = parseHeader(JSON.parse(file.toString("utf8", PREAMBLE, start)));
  } catch (error) {
    if (error instanceof InputError || error instanceof SyntaxError) throw refusal(`bad header: ${messageOf(error)}`);
    throw error;
  }
  if (version !== versionOf(design)) throw refusal(`bad header: it is not one of format version ${version}`);
  const needed = bytesFor(design.plan.bits);
  if (end - start !== needed) throw refusal(`the bits take ${grouped(end - start)} bytes, not ${grouped(needed)}`);
  return [design, new Memory(file.subarray(start, end))];
}
