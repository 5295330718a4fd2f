import type { Range } from "../invariants/domain";
import type { Subject } from "../invariants/subject";
import type { Clause, Literal } from "./circuit";
import type { PartialGraph } from "./partial";
import type { UnknownGraph } from "./unknown";

/** By the name of each invariant, a range that every graph that is sought has it in. */
export type Limits = Readonly<Record<string, Range>>;

/** Gives clauses that a bound implies, and that the latest news of a partial graph brings to bear. */
export interface Watch {
  clauses(): Clause[];
}

/**
 * One bound on an invariant, as clauses. Every graph within the bound must extend to a model of them. They need not rule out
 * every other graph: the rest is learnt from each candidate that breaks the bound.
 */
export interface Side {
  /** Writes what `when` implies. */
  write?(graph: UnknownGraph, k: number, when: Literal): void;
  /** Clauses that the bound implies and the candidate breaks. Without this they are found from the invariant's `withEdge`. */
  learn?(graph: UnknownGraph, k: number, candidate: Subject): Clause[];
  /** For a bound that is required, and not written: holds the graph to it while that is being chosen. */
  watch?(graph: UnknownGraph, k: number, partial: PartialGraph, limits: Limits): Watch | undefined;
}

/**
 * How a SAT solver is told of an invariant. Infinity counts as the number after the invariant's range. Unless the invariant has
 * `withEdge`, `write` or `learn` must rule out all that they should.
 */
export interface Clauses {
  /** For a value that rises: if it is at least k, it stays so when a vertex of less than this degree loses its edges. */
  neededDegree?(k: number): number;
  readonly atLeast?: Side;
  readonly atMost?: Side;
}

/** For an invariant of which all is learnt. */
export const LEARNT: Clauses = {};
