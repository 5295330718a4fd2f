import type { Variable } from "./tree";

/** An edge by its ends, or an arc from its tail to its head. */
export type Ends = readonly [number, number];

/**
 * A variable's value as plain data, which the variable's type tells how to read. A vertex is its index. A set lists its
 * members, an orientation its arcs, and a map each member with its value.
 */
export type Chosen = number | Ends | readonly (number | Ends)[] | readonly (readonly [number | Ends, number])[];

export interface Binding {
  readonly variable: Variable;
  readonly value: Chosen;
}
