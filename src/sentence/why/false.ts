import { Undecided } from "../../base/errors";
import { withinSeconds } from "../../base/time-limit";
import { approximately, type Exact } from "../../formula/numbers/exact";
import { written } from "../../formula/numbers/written";
import { isNumber, type Node, type NodeOf, quote } from "../../formula/tree";
import { childrenOf, hasChoices } from "../../formula/walk";
import type { Graph } from "../../graph/graph";
import { Subject } from "../../graph/invariants/subject";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import type { Choice, TermValue } from "../../verify/sentence/evidence";
import { exactPassFor } from "../compile/exactly";
import type { OnGraph } from "../exact/pass";
import type { Bindings, Value } from "../exact/values";
import { choiceOf } from "./choice";
import { LeastBindings } from "./least";

const MOST_TERMS = 12;
/** The best of all choices can be far harder to find than one that is good enough. */
const SECONDS_FOR_AN_EXTREME = 2;

const isExtreme = (node: Node): node is NodeOf<"over"> =>
  node.op === "over" && (node.fold === "min" || node.fold === "max");

/**
 * Why a formula has its truth on a graph: the bindings that decide it, outermost first, and the numbers that are compared
 * under them. It takes the first operand that decides, as `verify` does. What it has found when it is cut short is still right.
 */
export class Explanation {
  readonly choices: Choice[] = [];
  readonly terms: TermValue[] = [];

  #onGraph: OnGraph;

  constructor(
    private readonly graph: Graph,
    private readonly vocabulary: Vocabulary,
    private readonly mostTerms = MOST_TERMS,
  ) {
    this.#onGraph = this.#ask();
  }

  #ask(): OnGraph {
    return exactPassFor(this.vocabulary).on(Subject.of(this.graph));
  }

  /** Pre: the closed formula has this truth. */
  explain(formula: Node, truth: boolean): void {
    try {
      this.#descend(formula, truth, new Map());
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
    }
  }

  #descend(node: Node, truth: boolean, bindings: Bindings): void {
    const of = (child: Node): Value | undefined => this.#onGraph.value(child, bindings);
    const next = (child: Node, its = truth, inner = bindings): void => this.#descend(child, its, inner);
    if (node.op === "not") next(node.of, !truth);
    else if (node.op === "if") next(of(node.test) ? node.yes : node.no);
    else if (node.op === "iff") {
      const left = of(node.left) === true;
      next(node.left, left);
      next(node.right, left === truth);
    } else if (node.op === "and" || node.op === "or") {
      const { operands } = node;
      if ((node.op === "and") === truth) for (const operand of operands) next(operand);
      else next(operands.find((each, i) => i === operands.length - 1 || of(each) === truth) as Node);
    } else if (node.op === "let") {
      this.#show(node.value, bindings);
      next(node.body, truth, new Map(bindings).set(node.variable, of(node.value)));
    } else if (node.op === "call") {
      const { parameters, body } = node.definition;
      next(body, truth, new Map(parameters.map((parameter, i) => [parameter, of(node.operands[i])])));
    } else if (node.op === "over") {
      if ((node.fold === "any") !== truth) return;
      const inner = this.#decide(node, bindings, truth, this.choices);
      // A later choice of the same name would be taken for the one that is missing.
      if (!inner) throw new Undecided("a choice cannot be recorded");
      next(node.body, truth, inner);
    } else if (node.op === "<" || node.op === "<=" || node.op === "==") {
      for (const side of [node.left, node.right].sort((a, b) => a.at.start - b.at.start)) this.#show(side, bindings);
    }
  }

  #decide(node: NodeOf<"over">, bindings: Bindings, value: Value, into: Choice[]): Bindings | undefined {
    const inner = new LeastBindings(Subject.of(this.graph), this.vocabulary, this.#onGraph).at(node, bindings, value);
    const choices = inner && node.binder.variables.map((each) => choiceOf(each, inner.get(each) as Value, this.graph));
    if (!choices || choices.includes(undefined)) return undefined;
    into.push(...(choices as Choice[]));
    return inner;
  }

  /** An invariant's value is in the certificate already. */
  #show(side: Node, bindings: Bindings): void {
    if (["number", "infinity", "name", "variable"].includes(side.op)) return;
    for (const node of new Set([side, ...this.#extremesIn(side)])) {
      if (this.terms.length >= this.mostTerms || this.terms.some(({ term }) => term === quote(node))) continue;
      const found = withinSeconds(hasChoices(node) ? SECONDS_FOR_AN_EXTREME : Infinity, () =>
        this.#termOf(node, bindings),
      );
      if (found) this.terms.push(found);
      // Work that ran out of time may have left the last questions half done.
      else this.#onGraph = this.#ask();
    }
  }

  *#extremesIn(node: Node): Generator<Node> {
    if (isExtreme(node)) yield node;
    if (node.op === "over" || node.op === "on" || node.op === "if") return;
    const parts = node.op === "call" && node.operands.length === 0 ? [node.definition.body] : childrenOf(node);
    for (const part of parts) if (isNumber(part.type)) yield* this.#extremesIn(part);
  }

  #termOf(node: Node, bindings: Bindings): TermValue | undefined {
    const value = this.#onGraph.value(node, bindings) as Exact | undefined;
    if (value === undefined) return undefined;
    const at: Choice[] = [];
    let [part, inner]: [Node, Bindings | undefined] = [node, bindings];
    for (; inner && isExtreme(part); part = part.body) inner = this.#decide(part, inner, value, at);
    const [decimal, exactly] = [approximately(value), written(value)];
    return {
      term: quote(node),
      value: Number.isFinite(decimal) ? decimal : null,
      ...(!exactly.startsWith("≈") && { exactly }),
      ...(at.length > 0 && { at }),
    };
  }
}
