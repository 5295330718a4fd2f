// What the ranges of a graph's invariants say of its vertices, its eigenvalues and the patterns in it.
import { approximately } from "../../formula/numbers/exact";
import type { Matrix, NodeOf } from "../../formula/tree";
import type { Invariant, Range } from "../../graph/invariants/invariant";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import { type Outline, outlineOf } from "../../graph/patterns/outline";
import { ANYTHING, between, combine, comparison, meet, NOUGHT, type Span, UNIT, withGap } from "./span";
import { FALSE, TRUE } from "./truths";

/** Gives nothing for an invariant of which no more is known than its range. */
export type Spans = (name: string) => Span | undefined;

/** The names that are consulted for a node that speaks of vertices, edges or patterns. */
export const CONSULTED: readonly string[] =
  "minDegree maxDegree edges connected girth bipartite cliqueNumber independenceNumber".split(" ");

const MOST_ORDERS = 20_000;
const hulls = new WeakMap<Invariant, Map<string, Span>>();

export function wholeRange({ range, mayBeInfinite }: Invariant, vertices: number): Range {
  const [lo, hi] = range(vertices);
  return mayBeInfinite ? [lo > hi ? Infinity : lo, Infinity] : [lo, hi];
}

function spanOver(invariant: Invariant, [fewest, most]: Range): Span {
  if (most - fewest > MOST_ORDERS)
    return invariant.domain.kind === "truth" ? between(0, 1) : between(-Infinity, Infinity);
  const kept = hulls.get(invariant) ?? new Map<string, Span>();
  const key = `${fewest} ${most}`;
  if (!kept.has(key)) {
    let [lo, hi] = [Infinity, -Infinity];
    for (let n = fewest; n <= most; n++) {
      const ends = n === 0 ? [invariant.onNoVertices ?? 0] : wholeRange(invariant, n);
      [lo, hi] = [Math.min(lo, ...ends), Math.max(hi, ...ends)];
    }
    hulls.set(invariant, kept.set(key, between(lo, hi)));
  }
  return kept.get(key) as Span;
}

/** Whole numbers between which a count lies. */
export function countsIn({ lo, hi }: Span): Range {
  const [least, most] = [approximately(lo), approximately(hi)];
  return [
    least > 0 ? Math.min(Math.floor(least), 2 ** 30) : 0,
    most < 2 ** 30 ? Math.max(0, Math.ceil(most)) : Infinity,
  ];
}

/** A graph of which only ranges are known. */
export class KnownGraph {
  #degrees: Span | undefined;

  constructor(
    readonly vocabulary: Vocabulary,
    private readonly spans: Spans,
  ) {}

  /** One of which only the number of vertices is known. */
  static ofOrder(vocabulary: Vocabulary, orders: Range): KnownGraph {
    const vertices = between(...orders);
    return new KnownGraph(vocabulary, (name) => (name === "vertices" ? vertices : undefined));
  }

  get orders(): Range {
    const given = this.spans("vertices");
    return given ? countsIn(given) : [1, Infinity];
  }

  spanOf(name: string): Span {
    return this.spans(name) ?? spanOver(this.vocabulary.named(name), this.orders);
  }

  /** Holds the degree of each vertex. */
  get degrees(): Span {
    if (this.#degrees) return this.#degrees;
    const [fewest, most] = this.orders;
    const least = Math.max(this.#counts("minDegree")[0], Number(fewest > 1 && this.#isConnected));
    this.#degrees = between(least, Math.max(least, Math.min(most - 1, this.#counts("maxDegree")[1])));
    return this.#degrees;
  }

  /** The same, for a vertex that has an edge. */
  get endDegrees(): Span {
    return combine("max", this.degrees, UNIT) as Span;
  }

  /** Some vertex has a degree in the first span, and some vertex in the second. Pre: there is a vertex. */
  get extremeDegrees(): Span[] {
    return ["minDegree", "maxDegree"].map((name) => meet(this.degrees, this.spanOf(name)));
  }

  get distances(): Span {
    return between(0, this.#isConnected ? Math.max(0, this.orders[1] - 1) : Infinity);
  }

  eigenvalues(matrix: Matrix, index: Span): Span {
    if (typeof matrix !== "string") return ANYTHING;
    const [[first, last], [fewest, most], [, degree]] = [countsIn(index), this.orders, countsIn(this.degrees)];
    const partial = index.partial || first < 1 || last > fewest || (matrix === "distance" && !this.#isConnected);
    if (matrix === "normalizedLaplacian") return withGap(between(0, 2), partial);
    const top = matrix === "distance" ? most ** 2 : matrix === "adjacency" ? degree : 2 * degree;
    const mayBeNegative = last > 1 && (matrix === "adjacency" || matrix === "distance");
    return withGap(between(mayBeNegative ? -top : 0, top), partial);
  }

  truthsOfPattern({ pattern, induced }: NodeOf<"pattern">): number {
    const outline = outlineOf(pattern);
    if (this.#lacks(outline, induced)) return FALSE;
    return this.#has(outline, induced) ? TRUE : TRUE | FALSE;
  }

  #lacks(pattern: Outline, induced: boolean): boolean {
    const most = (name: string): number => this.#counts(name)[1];
    return (
      this.orders[1] < pattern.order ||
      most("edges") < pattern.edges ||
      most("maxDegree") < pattern.maxDegree ||
      this.#counts("girth")[0] > pattern.girth ||
      (!pattern.isBipartite && this.#counts("bipartite")[0] === 1) ||
      (pattern.isComplete && most("cliqueNumber") < pattern.order) ||
      (induced && pattern.edges === 0 && most("independenceNumber") < pattern.order)
    );
  }

  #has(pattern: Outline, induced: boolean): boolean {
    const least = (name: string): number => this.#counts(name)[0];
    const { order } = pattern;
    return (
      ((!induced || pattern.isComplete) && least("cliqueNumber") >= order) ||
      (pattern.edges === 0 && (induced ? least("independenceNumber") : this.orders[0]) >= order) ||
      (pattern.isStar && order > 1 && (!induced || least("girth") > 3) && least("maxDegree") >= order - 1) ||
      (pattern.girth === order && comparison("==", this.spanOf("girth"), between(order, order)) === TRUE)
    );
  }

  get #isConnected(): boolean {
    return comparison("<", NOUGHT, this.spanOf("connected")) === TRUE;
  }

  #counts(name: string): Range {
    return countsIn(this.spanOf(name));
  }
}
