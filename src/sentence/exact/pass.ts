import type { Exact } from "../../formula/numbers/exact";
import type { Binder, Node } from "../../formula/tree";
import type { Subject } from "../../graph/invariants/subject";
import { Evaluation, type Hooks } from "./evaluation";
import { type Bindings, NoValue, type Value } from "./values";

/** Questions about one graph, which share their work. They last until the subject changes. */
export interface OnGraph {
  value(node: Node, bindings?: Bindings): Value | undefined;
  /** The values of the binder's variables, in turn. */
  bindingsOf(binder: Binder, bindings?: Bindings): Iterable<readonly Value[]> | undefined;
}

/**
 * Evaluates any node on a graph with no rounding, for the comparisons that floating point found too close. The bindings
 * give its free variables. Each method gives nothing where there is no value, and throws Undecided past the budget.
 */
export class ExactPass {
  /** After an answer of no value, the innermost node that had none. */
  cause: Node | undefined;

  constructor(private readonly hooks: Hooks) {}

  truth(node: Node, subject: Subject, bindings?: Bindings): boolean | undefined {
    return this.value(node, subject, bindings) as boolean | undefined;
  }

  number(node: Node, subject: Subject, bindings?: Bindings): Exact | undefined {
    return this.value(node, subject, bindings) as Exact | undefined;
  }

  value(node: Node, subject: Subject, bindings?: Bindings): Value | undefined {
    return this.on(subject).value(node, bindings);
  }

  on(subject: Subject): OnGraph {
    const evaluation = new Evaluation(this.hooks, subject);
    return {
      value: (node, bindings) => this.#unlessNoValue(() => evaluation.of(node, new Map(bindings))),
      bindingsOf: (binder, bindings) => this.#unlessNoValue(() => evaluation.bindingsOf(binder, new Map(bindings))),
    };
  }

  #unlessNoValue<T>(find: () => T): T | undefined {
    try {
      return find();
    } catch (error) {
      if (!(error instanceof NoValue)) throw error;
      this.cause = error.node;
      return undefined;
    }
  }
}
