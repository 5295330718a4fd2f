import type { Node, NodeOf } from "../../formula/tree";
import { isChoice } from "../../formula/walk";
import type { Subject } from "../../graph/invariants/subject";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import { unlessDeclined } from "../choices/meter";
import type { OnGraph } from "../exact/pass";
import type { Bindings, Members, Value } from "../exact/values";
import { decidingBindings } from "./deciding";

type Over = NodeOf<"over">;

/** The `for`s of one comprehension, from this one on. */
const forsOf = (node: Node, fold: Over["fold"]): Over[] =>
  node.op === "over" && node.fold === fold ? [node, ...forsOf(node.body, fold)] : [];

const sizeAt = ({ binder }: Over, bindings: Bindings): number =>
  binder.kind === "subsets" ? (bindings.get(binder.variables[0]) as Members).length : 0;

/** Finds the bindings at which comprehensions have their values. Of several, it takes one whose subsets are least in all. */
export class LeastBindings {
  constructor(
    private readonly subject: Subject,
    private readonly vocabulary: Vocabulary,
    private readonly onGraph: OnGraph,
  ) {}

  /** The bindings for the body. Pre: one term gives the comprehension this value, if any does. */
  at(node: Over, bindings: Bindings, value: Value): Bindings | undefined {
    const later = forsOf(node.body, node.fold);
    const hasLaterSets = later.some(({ binder }) => binder.kind === "subsets");
    // Clauses take all the choices at once, unless a vertex or an edge is bound between them.
    const areJoined = later
      .slice(0, later.findLastIndex(({ binder }) => binder.kind === "subsets") + 1)
      .every(({ binder }) => isChoice(binder));
    const solved =
      isChoice(node.binder) && areJoined ? unlessDeclined(() => this.#byClauses(node, bindings)) : undefined;
    if (solved) return solved.bindings;
    let least: { readonly inner: Bindings; readonly size: number } | undefined;
    for (const inner of decidingBindings(node, bindings, value, this.onGraph)) {
      if (!hasLaterSets) return inner;
      // Subsets come smallest first.
      if (least && sizeAt(node, inner) >= least.size) break;
      const size = this.#sizeWith(node, inner, value);
      if (!least || size < least.size) least = { inner, size };
    }
    return least?.inner;
  }

  #sizeWith(node: Over, inner: Bindings, value: Value): number {
    const [next] = forsOf(node.body, node.fold);
    const further = next && this.at(next, inner, value);
    return sizeAt(node, inner) + (further ? this.#sizeWith(next, further, value) : 0);
  }

  #byClauses(node: Over, bindings: Bindings): { readonly bindings: Bindings | undefined } | undefined {
    const { Question } = require("../choices/question") as typeof import("../choices/question");
    const question = new Question(node, this.vocabulary);
    const values = question.variables.map((variable) => bindings.get(variable));
    if (!values.every((each) => each !== undefined)) return undefined;
    const chosen = question.leastChoices(this.subject, values);
    const [variable] = node.binder.variables;
    return { bindings: chosen && new Map(bindings).set(variable, chosen.get(variable)) };
  }
}
