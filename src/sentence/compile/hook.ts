import type { NodeOf } from "../../formula/tree";
import type { Subject } from "../../graph/invariants/subject";

/**
 * The value of a variable. An edge is its two ends, a set lists its members, an orientation its pairs [tail, head] and a map
 * its pairs [key, value]. A number is NaN unless it is known to be whole.
 */
export type Plain = boolean | number | readonly Plain[];

/** Another way to find the value of one comprehension over choices, which the compiled loop consults as it goes. */
export interface Site {
  /** As the loop starts: how many choices it may try before it asks. */
  enter(): number;
  /** How many more it may try, or a negative number if the answer is in the fields. `values` are of `freeVariablesOf` the node. */
  ask(subject: Subject, values: readonly Plain[]): number;
  leave(): void;
  /** After `leave`, if a truth has been found by either way. */
  confirm(truth: boolean): void;
  /** For a truth: TRUE, FALSE or NO_VALUE. */
  readonly truth: number;
  /** For a number: certain bounds, or NaN for no value. */
  readonly lo: number;
  readonly hi: number;
}

/** Whether a site's fields can hold the value. The site of any other comprehension only watches the loop. */
export const isAnswerable = ({ type }: NodeOf<"over">): boolean => ["truth", "integer", "rational"].includes(type);

/** It is asked once about each comprehension over choices. */
export type Decider = (node: NodeOf<"over">) => Site | undefined;
