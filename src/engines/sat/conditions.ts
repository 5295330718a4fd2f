import { rational } from "../../formula/numbers/rational";
import type { Node } from "../../formula/tree";
import type { Clauses, Side } from "../../graph/clauses/clauses";
import { patternClauses } from "../../graph/clauses/patterns";
import { againstGraph, againstWitness } from "../../graph/clauses/value";
import { TRUTH } from "../../graph/invariants/domain";
import { EITHER, type Invariant } from "../../graph/invariants/invariant";
import type { Subject } from "../../graph/invariants/subject";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import { clausesOf } from "../../sentence/choices/unknown";
import { compileTruth } from "../../sentence/compile/compiled";
import { Monotony } from "../../sentence/monotony/monotony";
import { ANY_TREND, FALLS } from "../../sentence/monotony/trend";
import { spansIn } from "../../sentence/outcomes";
import { truthsOf } from "../../sentence/ranges/ranges";
import { NO_VALUE } from "../../sentence/ranges/truths";

/** Dearer than any invariant, so that a clause is the first to do without it. */
const COST = 1_000_000;

/** Rules out one candidate at a time. It is always sound, and far too slow for a search to rest on. */
const ONE_BY_ONE: Side = { learn: (graph, _, { rows }) => [againstGraph(graph, rows)] };

/**
 * A closed formula that speaks of vertices, sets, patterns or eigenvalues. On one number of vertices, the solver is told of it
 * as of an invariant that is a truth.
 */
export class Condition {
  /** Why candidates can only be ruled out one by one, if that is so. */
  lacks: string | undefined;
  readonly #truth: (subject: Subject) => boolean | undefined;
  readonly #trend: number;

  /** `mayLack` says whether a graph that is sought may give it no value. */
  constructor(
    private readonly node: Node,
    private readonly vocabulary: Vocabulary,
    private readonly vertices: number,
    private readonly mayLack: boolean,
  ) {
    this.#truth = compileTruth(node, vocabulary);
    this.#trend = new Monotony(node, "edge", vocabulary, vertices).of(node);
  }

  /** The invariant that says that it is true. */
  asTruth(name: string): Invariant {
    const { node, vocabulary, vertices } = this;
    const written =
      node.op === "pattern" ? patternClauses(node.pattern, node.induced) : clausesOf(node, vertices, vocabulary);
    const clauses = typeof written === "string" ? (this.#learnt() ?? written) : written;
    const invariant = this.#invariant(name, true, clauses);
    const anywhere = truthsOf(node, vocabulary, spansIn({ vertices: [vertices, vertices] }));
    const isMonotone = this.#trend !== ANY_TREND && (anywhere & NO_VALUE) === 0;
    return isMonotone ? { ...invariant, withEdge: this.#trend === FALLS ? "falls" : "rises" } : invariant;
  }

  /** The invariant that says that it has no value. */
  asGap(name: string): Invariant {
    return this.#invariant(name, undefined, clausesOf(this.node, this.vertices, this.vocabulary, "hasNoValue"));
  }

  #invariant(name: string, truth: true | undefined, clauses: Clauses | string): Invariant {
    if (typeof clauses === "string") this.lacks ??= clauses;
    return {
      name,
      meaning: name,
      domain: TRUTH,
      cost: COST,
      range: EITHER,
      value: (subject) => Number(this.#truth(subject) === truth),
      clauses: typeof clauses === "string" ? { atLeast: ONE_BY_ONE, atMost: ONE_BY_ONE } : clauses,
    };
  }

  /** What moves one way with the edges is broken by a witness. A trend says nothing of a graph with no value. */
  #learnt(): Clauses | undefined {
    if (this.mayLack || this.#trend === ANY_TREND) return undefined;
    const side = (claimed: boolean): Side => ({
      learn: (graph, _, candidate) => {
        const breaks = (subject: Subject): boolean => this.#truth(subject) === !claimed;
        const edgesBreak = (this.#trend === FALLS) === claimed;
        return [
          breaks(candidate)
            ? againstWitness(graph, candidate.rows, edgesBreak, breaks)
            : againstGraph(graph, candidate.rows),
        ];
      },
    });
    return { atLeast: side(true), atMost: side(false) };
  }
}

/** A formula that has no value on any graph. */
export function valueless({ at }: Node): Node {
  const zero: Node = { op: "number", value: rational(0), type: "integer", at };
  return { op: "<", left: zero, right: { op: "/", left: zero, right: zero, type: "rational", at }, type: "truth", at };
}
