import { Undecided } from "../../base/errors";
import { isNumber, type Node, type NodeOf } from "../../formula/tree";
import { childrenOf } from "../../formula/walk";
import type { CheckedGraph } from "../graph";
import type { Fields } from "../reading";
import { isBinding } from "./binders";
import { chosenValue } from "./evidence";
import { bound, type Interpreter } from "./interpreter";
import type { Bindings, Value } from "./values";

/** A node, with the values of its free variables. */
export interface Bound {
  readonly node: Node;
  readonly bindings: Bindings;
}

/** What a search may still take after another has run out. */
const SPARE_STEPS = 1_000_000;

/**
 * Shows that a formula has a truth, going down from its root. One binding shows that an `all` is false or an `any` true, and
 * where the next of a certificate's choices offers one, it stands in for the search.
 */
export class Following {
  /** How many of the choices have been used. */
  used = 0;
  /** The numbers that were compared on the way, and the values of `let`s. */
  readonly numbers: Bound[] = [];
  /** Set if some operand was passed over because it took too long. */
  hasSkipped = false;

  constructor(
    private readonly interpreter: Interpreter,
    private readonly graph: CheckedGraph,
    private readonly choices: readonly Fields[],
  ) {}

  /** Throws Undecided if it cannot tell. */
  shows(node: Node, truth: boolean, bindings: Bindings = new Map()): boolean {
    const { interpreter } = this;
    switch (node.op) {
      case "not":
        return this.shows(node.of, !truth, bindings);
      case "and":
      case "or": {
        const ways = node.operands.map((operand) => () => this.shows(operand, truth, bindings));
        return (node.op === "and") === truth ? ways.every((way) => way()) : this.#oneOf(ways);
      }
      case "iff":
        return this.#oneOf(
          [true, false].map(
            (left) => () => this.shows(node.left, left, bindings) && this.shows(node.right, left === truth, bindings),
          ),
        );
      case "if": {
        const test = interpreter.value(node.test, bindings);
        return test !== undefined && this.shows(test ? node.yes : node.no, truth, bindings);
      }
      case "let":
        this.numbers.push({ node: node.value, bindings });
        return this.shows(
          node.body,
          truth,
          bound(bindings, [node.variable], [interpreter.value(node.value, bindings)]),
        );
      case "call": {
        const operands = interpreter.values(node.operands, bindings);
        const { body, parameters } = node.definition;
        return operands !== undefined && this.shows(body, truth, bound(new Map(), parameters, operands));
      }
      default: {
        const values = node.op === "over" && (node.fold === "any") === truth && this.next(node);
        if (values) {
          const inner = this.enter(node as NodeOf<"over">, values, bindings);
          return inner !== undefined && this.shows((node as NodeOf<"over">).body, truth, inner);
        }
        if (node.op !== "over")
          for (const side of childrenOf(node)) if (isNumber(side.type)) this.numbers.push({ node: side, bindings });
        return interpreter.value(node, bindings) === truth;
      }
    }
  }

  /** Takes the next choices, if they are for this comprehension's variables. */
  next({ binder }: NodeOf<"over">): Value[] | undefined {
    const values = binder.variables.map((variable, i) =>
      chosenValue(this.choices[this.used + i], variable, this.graph),
    );
    if (values.includes(undefined)) return undefined;
    this.used += values.length;
    return values as Value[];
  }

  /** The bindings for the body, if the comprehension ranges over these values and its `if` lets them through. */
  enter(node: NodeOf<"over">, values: readonly Value[], bindings: Bindings): Bindings | undefined {
    const { interpreter } = this;
    const { binder, where } = node;
    const sources = interpreter.sources(binder, bindings);
    if (!sources || !isBinding(binder, sources, values, interpreter.world)) return undefined;
    if ("checkSymmetry" in binder && binder.checkSymmetry && interpreter.term(node, bindings, values) === undefined)
      return undefined;
    const inner = bound(bindings, binder.variables, values);
    return !where || interpreter.value(where, inner) === true ? inner : undefined;
  }

  #oneOf(ways: readonly (() => boolean)[]): boolean {
    const [used, compared, { plain }] = [this.used, this.numbers.length, this.interpreter.world];
    let doubt: Undecided | undefined;
    for (const way of ways) {
      try {
        if (way()) return true;
      } catch (error) {
        if (!(error instanceof Undecided)) throw error;
        if (!this.hasSkipped) plain.stepsLeft = Math.max(plain.stepsLeft, SPARE_STEPS);
        [doubt, this.hasSkipped] = [error, true];
      }
      [this.used, this.numbers.length] = [used, compared];
    }
    if (doubt) throw doubt;
    return false;
  }
}
