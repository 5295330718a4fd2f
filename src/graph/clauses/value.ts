import { Fault } from "../../base/errors";
import type { Invariant, Range } from "../invariants/invariant";
import { Subject } from "../invariants/subject";
import { type Clause, type Literal, YES } from "./circuit";
import type { Clauses, Limits, Watch } from "./clauses";
import { type Count, unary } from "./count";
import type { PartialGraph } from "./partial";
import { areAdjacent, toggle, type UnknownGraph } from "./unknown";

interface Written {
  readonly side: "atLeast" | "atMost";
  readonly k: number;
  readonly when: Literal;
}

/** An invariant of an unknown graph. It keeps each bound that has been asked for, and holds candidates to them. */
export class UnknownValue {
  readonly #graph: UnknownGraph;
  readonly #invariant: Invariant;
  readonly #clauses: Clauses;
  readonly #written: Written[] = [];
  readonly #count: Count;
  /** The number that stands for infinity. */
  readonly #beyond: number;

  /** The value is required to lie within the limits. Pre: the invariant has clauses. */
  constructor(graph: UnknownGraph, invariant: Invariant, limits: Range) {
    this.#graph = graph;
    this.#invariant = invariant;
    this.#clauses = invariant.clauses as Clauses;
    const [least, most] = invariant.range(graph.n);
    this.#beyond = Math.max(least, most + 1);
    const writer = (side: Written["side"]) => (k: number, when: Literal) => {
      this.#written.push({ side, k, when });
      this.#clauses[side]?.write?.(graph, k, when);
    };
    const [lo, hi] = limits.map((end) => Math.min(end, this.#beyond));
    if (lo > least) writer("atLeast")(lo, YES);
    if (hi < (invariant.mayBeInfinite ? this.#beyond : most)) writer("atMost")(hi, YES);
    this.#count = unary(graph.circuit, lo, hi, writer("atLeast"), writer("atMost"));
  }

  /** Literals of which each implies that the value is outside a range, and one can be true if it is. */
  outside([lo, hi]: Range): Literal[] {
    return [this.#count.atMost(Math.min(lo, this.#beyond) - 1), this.#count.atLeast(hi + 1)];
  }

  /** For the bounds that are required. */
  watches(partial: PartialGraph, limits: Limits): Watch[] {
    return this.#written.flatMap(
      ({ side, k, when }) => (when === YES && this.#clauses[side]?.watch?.(this.#graph, k, partial, limits)) || [],
    );
  }

  /** Clauses against a candidate, for each bound that the model claims and the candidate breaks. */
  lessons(candidate: Subject, isTrue: (literal: Literal) => boolean): (() => Clause[])[] {
    return this.#written
      .filter((bound) => (bound.when === YES || isTrue(bound.when)) && this.#breaks(bound, candidate))
      .map((bound) => () => {
        const learn = this.#clauses[bound.side]?.learn;
        const clauses = learn ? learn(this.#graph, bound.k, candidate) : [this.#byMonotony(bound, candidate)];
        return clauses.map((clause) => [-bound.when, ...clause]);
      });
  }

  #breaks({ side, k }: Written, subject: Subject): boolean {
    const { atMost, value } = this.#invariant;
    const most = side === "atMost" ? k : k - 1;
    return (atMost ? atMost(subject, most) : value(subject) <= most) !== (side === "atMost");
  }

  #byMonotony(bound: Written, { rows }: Subject): Clause {
    const { withEdge, name } = this.#invariant;
    if (!withEdge) throw new Fault(`the clauses of ${name} let through a graph that breaks them`);
    const edgesBreak = (withEdge === "rises") === (bound.side === "atMost");
    return againstWitness(this.#graph, rows, edgesBreak, (subject) => this.#breaks(bound, subject));
  }
}

/**
 * Takes edges from a candidate, or adds them, for as long as it still breaks a bound. What is left is a witness, such as a
 * cycle or a cut, and every graph that has it breaks the bound too.
 */
export function againstWitness(
  { edge, n, pairs }: UnknownGraph,
  candidate: Int32Array,
  edgesBreak: boolean,
  breaks: (subject: Subject) => boolean,
): Clause {
  const [rows, subject] = [candidate.slice(), new Subject()];
  const clause: Literal[] = [];
  for (const [u, v] of pairs) {
    if (areAdjacent(rows, u, v) !== edgesBreak) continue;
    toggle(rows, u, v);
    if (breaks(subject.setRows(rows, n))) continue;
    toggle(rows, u, v);
    clause.push(edgesBreak ? -edge[u][v] : edge[u][v]);
  }
  return clause;
}

/** Rules out one numbered graph, and no other. */
export function againstGraph({ edge, pairs }: UnknownGraph, rows: Int32Array): Clause {
  return pairs.map(([u, v]) => (areAdjacent(rows, u, v) ? -edge[u][v] : edge[u][v]));
}
