import type { Clauses } from "../clauses/clauses";
import type { Graph } from "../graph";
import type { Domain, Range } from "./domain";
import type { Subject } from "./subject";

export type { Enclosure, Range } from "./domain";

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

/**
 * An entry of a vocabulary. Nothing is assumed of it that it does not declare. For those of the table, the plain definition is
 * the one of the same name in src/verify/invariants/.
 */
export interface Invariant {
  readonly name: string;
  /** For the help and the docs. */
  readonly meaning: string;
  readonly domain: Domain;
  /** Orders the work on a graph: about the nanoseconds that one of ten vertices takes. */
  readonly cost: number;
  /** Holds every finite value on so many vertices. */
  range(vertices: number): Range;
  readonly mayBeInfinite?: boolean;
  /** On a larger graph it may be undecided, however long one waits. */
  readonly mostVertices?: number;
  /** Its value in a sentence on the graph with no vertex, if that is not 0. */
  readonly onNoVertices?: number;
  /** The tuned form. Unless the domain is whole it is rounded, and only for showing. */
  value(subject: Subject): number;
  /** A user's own has no plain definition, and this, their code, stands for it. It throws if that gives no value. */
  own?(graph: Graph): number;
  /** Where it is less work than the value. Pre: the domain is whole, and k is an integer within the range. */
  atMost?(subject: Subject, k: number): boolean;
  /** How far the value may fall, and how far rise, when a vertex is deleted. */
  readonly onDeletion?: { readonly falls: number; readonly rises: number };
  /** The only way in which the value can move when an edge is added. */
  readonly withEdge?: "rises" | "falls";
  /**
   * A degree that all vertices have in a graph whose value is in the range, if no smaller induced subgraph has the same value.
   * Unless it is 0, such a graph is connected too.
   */
  criticalDegree?(range: Range): number;
  /** A formula that is true of a graph on three or more vertices, if its value is in the range and each new edge takes it out. */
  saturated?(range: Range): string | undefined;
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

/** The range of a truth. */
export const EITHER = (): Range => [0, 1];

// The usual values of `onDeletion`.
export const FALLS = { falls: Infinity, rises: 0 };
export const FALLS_BY_ONE = { falls: 1, rises: 0 };
export const RISES = { falls: 0, rises: Infinity };
export const RISES_OR_FALLS_BY_ONE = { falls: 1, rises: Infinity };
