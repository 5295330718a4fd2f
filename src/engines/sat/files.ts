import { join } from "node:path";
import { writeAtomically } from "../../base/files";
import { printable } from "../../base/text";
import type { Refutation } from "../../solvers/sat/solving";

const LINES_PER_PIECE = 10_000;

/** A proof may be longer than a string can be. */
function piecesOf(lines: Iterable<string>): Buffer[] {
  const pieces: Buffer[] = [];
  const pending: string[] = [];
  const flush = (): unknown => pieces.push(Buffer.from(pending.splice(0).join("")));
  for (const line of lines) if (pending.push(`${line}\n`) === LINES_PER_PIECE) flush();
  flush();
  return pieces;
}

/** Writes `name.cnf` in DIMACS and `name.drat`. */
export function keepRefutation(
  folder: string,
  name: string,
  comments: readonly string[],
  refutation: Refutation,
): void {
  const head = comments.map((text) => `c ${printable(text)}\n`);
  writeAtomically(join(folder, `${name}.cnf`), ...head, ...piecesOf(refutation.cnf()));
  writeAtomically(join(folder, `${name}.drat`), ...piecesOf(refutation.drat()));
}
