import type { Literal } from "../../encoding";

/** Inside the solver, variable v is 2v and its negation 2v + 1. */
export const coded = (literal: Literal): number => (literal > 0 ? 2 * literal : 1 - 2 * literal);
export const decoded = (code: number): Literal => (code & 1 ? -(code >> 1) : code >> 1);

/** A copy with room for so many entries. */
export function enlarged<T extends Int8Array | Int32Array | Float64Array>(array: T, length: number): T {
  const larger = new (array.constructor as new (length: number) => T)(length);
  larger.set(array);
  return larger;
}
