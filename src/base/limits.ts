import { InputError } from "./errors";
import { grouped } from "./text";

export const DIRECTED = "directed graphs are not supported";
export const MULTIGRAPH = "multigraphs are not supported";

/** The largest graph that is read. Both are checked before memory is set aside. */
export const MAX_VERTICES = 5_000_000;
export const MAX_EDGES = 5_000_000;

/** The most characters in one line, JSON document or table, since each is held whole. */
export const MAX_TEXT = 400_000_000;

export function checkSize(vertexCount: number, edgeCount: number): void {
  if (vertexCount > MAX_VERTICES) throw beyond(vertexCount, "vertices", MAX_VERTICES);
  if (edgeCount > MAX_EDGES) throw beyond(edgeCount, "edges", MAX_EDGES);
}

function beyond(count: number, things: string, limit: number): InputError {
  // A reader that counts as it goes stops at the first one too many, and does not know the total.
  if (count === limit + 1) return new InputError(`this graph has more ${things} than the limit of ${grouped(limit)}`);
  const amount = Number.isSafeInteger(count) ? grouped(count) : "so many";
  return new InputError(`${amount} ${things} are more than the limit of ${grouped(limit)}`);
}

/** The most lines in a table, and brackets in a JSON document. Each costs far more memory than its characters. */
export const MAX_PARTS = 25_000_000;

export function checkLength(length: number, what: string, parts = 0): void {
  if (parts > MAX_PARTS)
    throw new InputError(`this ${what} has more lines or brackets than the limit of ${grouped(MAX_PARTS)}`);
  if (length > MAX_TEXT)
    throw new InputError(`this ${what} is longer than the limit of ${grouped(MAX_TEXT)} characters`);
}
