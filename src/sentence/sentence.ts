import { InputError } from "../base/errors";
import type { Exact } from "../formula/numbers/exact";
import { type Formula, parseFormula, variablesOf } from "../formula/parse";
import { FALSE, isSettled, NO_VALUE, point, type Span, type Spans, TRUE, truthsOf } from "../formula/spans";
import type { Graph } from "../graph/graph";
import type { Invariant } from "../graph/invariants/invariant";
import { STANDARD } from "../graph/invariants/table";
import { valueByDefinition } from "../graph/invariants/values";
import type { Vocabulary } from "../graph/invariants/vocabulary";
import { type Box, spansOf } from "./box";

/** What a graph is to a sentence. A set of outcomes is a sum of these. */
export const [OUTSIDE, HOLDS, FAILS, UNDEFINED] = [1, 2, 4, 8];

/** "Every graph that meets all of `given` meets `holds`", in the vocabulary of invariants. */
export class Sentence {
  readonly given: Formula;
  readonly holds: Formula;
  readonly vocabulary: Vocabulary;
  /** Those that it names, the conclusion's first. */
  readonly invariants: readonly Invariant[];

  constructor(
    readonly givenTexts: readonly string[],
    readonly holdsText: string,
    { vocabulary = STANDARD }: { readonly vocabulary?: Vocabulary } = {},
  ) {
    this.vocabulary = vocabulary;
    const given = givenTexts.map((text) => parseFormula(text, vocabulary));
    this.given =
      given.length === 0 ? { op: "truth", value: true } : given.reduce((left, right) => ({ op: "&&", left, right }));
    this.holds = parseFormula(holdsText, vocabulary);
    this.invariants = [...new Set([this.holds, this.given].flatMap(variablesOf))].map((name) => vocabulary.named(name));
  }

  /**
   * Every outcome that a graph in the box may have, and perhaps more; on single values, the one outcome. It adds to `open`
   * the invariants of which more must be known.
   */
  outcomes(known: Box | Spans, open: string[] = []): number {
    const spans = typeof known === "function" ? known : spansOf(known);
    const given = truthsOf(this.given, spans, open);
    const holds = given & TRUE && truthsOf(this.holds, spans, open);
    return (
      (given & FALSE && OUTSIDE) |
      (holds & TRUE && HOLDS) |
      (holds & FALSE && FAILS) |
      ((given | holds) & NO_VALUE && UNDEFINED)
    );
  }

  /** The outcome, from exact values, which are asked for cheapest first and only while they matter. */
  outcomeFrom(find: (invariant: Invariant) => Exact): number {
    const known = new Map<string, Span>();
    for (;;) {
      const open: string[] = [];
      const outcomes = this.outcomes((name) => known.get(name) ?? { lo: -Infinity, hi: Infinity }, open);
      if (isSettled(outcomes)) return outcomes;
      const next = cheapest(
        open.filter((name) => !known.has(name)),
        this.vocabulary,
      );
      known.set(next.name, point(find(next)));
    }
  }

  /** The outcome by the plain definitions. It throws Undecided if one takes more than so many steps. */
  judgePlainly(graph: Graph, steps?: number): number {
    return this.outcomeFrom((invariant) => valueByDefinition(invariant, graph, steps));
  }

  /** For a graph whose outcome is UNDEFINED. */
  noValue(): InputError {
    return new InputError(
      "a formula has no value on this graph: it divides by 0, takes the root of a negative number, or has ∞ − ∞, 0 · ∞ or ∞ / ∞",
    );
  }
}

/** An irrational invariant comes last, since all else must be known before it is compared exactly. */
export function cheapest(names: readonly string[], vocabulary: Vocabulary): Invariant {
  const cost = (invariant: Invariant): number => (invariant.domain.enclose ? Infinity : invariant.cost);
  return names.map((name) => vocabulary.named(name)).reduce((a, b) => (cost(b) < cost(a) ? b : a));
}
