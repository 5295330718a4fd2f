import type { Exact } from "../../formula/numbers/exact";
import type { Clauses } from "../clauses/clauses";
import type { Graph } from "../graph";
import type { Subject } from "./subject";

/** From the first number to the second, both included. */
export type Range = readonly [lo: number, hi: number];

/** What shows one side of a value, in vertices and edge indices. It has one of these fields. */
export interface Witness {
  readonly vertices?: readonly number[];
  readonly path?: readonly number[];
  readonly cycle?: readonly number[];
  readonly edges?: readonly number[];
  /** The colour of each vertex, or of each edge, from 0. */
  readonly colours?: readonly number[];
  readonly edgeColours?: readonly number[];
}

/** Bounds that are certain, rounding included. `refine` narrows them, or returns false once it cannot. */
export interface Enclosure {
  readonly lo: number;
  readonly hi: number;
  refine(): boolean;
}

/** An entry of the table. Its plain definition is the one of the same name in src/verify/invariants/. */
export interface Invariant {
  readonly name: string;
  /** For the help and the docs. */
  readonly meaning: string;
  /** A truth, whose values are 0 and 1. */
  readonly truth?: boolean;
  /** Orders the work on a graph: about the nanoseconds that one of ten vertices takes. */
  readonly cost: number;
  /** Holds every finite value on so many vertices. */
  range(vertices: number): Range;
  readonly mayBeInfinite?: boolean;
  /** The tuned form. It is exact, but for the rounding of an irrational value. */
  value(subject: Subject): number;
  /** Where it is less work than the value. Pre: k is a whole number. */
  atMost?(subject: Subject, k: number): boolean;
  /** For an invariant whose values are not whole numbers. An enclosure lasts until the next is made. */
  readonly irrational?: { enclose(subject: Subject): Enclosure; exactly(graph: Graph): Exact };
  /** How far the value may fall, and how far rise, when a vertex is deleted. */
  readonly onDeletion?: { readonly falls: number; readonly rises: number };
  /**
   * How many things attain the value, for a local search that wants to change it. The number is negative where they
   * hold the value down. Pre: `value` is the graph's.
   */
  ties?(subject: Subject, value: number): number;
  /** Elementary formulas that are true of every graph. They carry a bound from one name to another. */
  readonly facts?: readonly string[];
  /** For `--engine sat`, which refuses an invariant that has none. */
  readonly clauses?: Clauses;
  /** Pre: `value` is the graph's. */
  witness?(graph: Graph, value: number): Witness | undefined;
  /** What the witness is, given its field. */
  readonly witnessIs?: string | Readonly<Partial<Record<keyof Witness, string>>>;
}
