import type { Node, NodeOf, Type, Variable } from "../../../formula/tree";
import type { Vocabulary } from "../../../graph/invariants/vocabulary";
import { AND, FALSE, type Gates, not, TRUE, type Wire } from "../circuit/gates";
import type { Workshop } from "../circuit/search";
import type { Keys, SymbolicGraph } from "../symbolic/graph";
import type { Amount } from "../symbolic/ladder";
import type { Members, Point } from "../symbolic/members";
import { anyOfType, pick, type Value } from "../symbolic/values";

/** How far `#implies` looks into a guard. */
const DEPTH = 3;

/** The state of one translation. Where `missing` is true there is no value, and the value that is given means nothing. */
export class Scene {
  readonly gates: Gates;
  graph!: SymbolicGraph;
  /** Gathers the wires on which some operand has no value, so that a node that needs all its operands does nothing. */
  missing: Wire = FALSE;
  /** What is being translated matters only where all of these are true. */
  guards: Wire[] = [];
  /** How often a guard has shown that a lack of value does not matter. */
  #excuses = 0;

  constructor(readonly workshop: Workshop) {
    this.gates = workshop.gates;
  }

  begin(graph: SymbolicGraph): void {
    [this.graph, this.missing, this.guards] = [graph, FALSE, []];
  }

  /** Says that there is no value where the wire is true. */
  readonly lack = (wire: Wire): void => {
    if (wire === FALSE) return;
    if (this.guards.some((guard) => this.#implies(guard, not(wire), DEPTH))) this.#excuses++;
    else this.missing = this.gates.or(this.missing, wire);
  };

  /** Begins a part that matters only where the guard is true. Hand the result to `leave`. */
  enter(guard: Wire): Wire {
    const before = this.missing;
    this.missing = FALSE;
    this.guards.push(guard);
    return before;
  }

  /** Gives where the part has no value, and leaves it to the caller whether that counts. */
  leave(before: Wire): Wire {
    const missing = this.gates.and(this.guards.pop() as Wire, this.missing);
    this.missing = before;
    return missing;
  }

  under<T>(guard: Wire, step: () => T): T {
    if (guard === TRUE) return step();
    const before = this.enter(guard);
    const value = step();
    this.lack(this.leave(before));
    return value;
  }

  /** What a function gives for whichever vertex or edge the point is. */
  casesOf(type: Type, point: Point, at: (key: number) => Value): Value {
    if (typeof point === "number") return at(point);
    const values = point.keys.map((key, i) => this.under(point.wires[i], () => at(key)));
    if (values.length === 0) return anyOfType(type);
    return values.reduce((others, value, i) => pick(this.gates, type, point.wires[i], value, others));
  }

  /** Translates something once for each graph. It may not rely on the guards, since others will hold the next time. */
  once<T>(key: unknown, step: () => T): T {
    const { graph, guards, missing } = this;
    let known = graph.known.get(key) as readonly [T, Wire] | undefined;
    if (!known) {
      [this.guards, this.missing] = [[], FALSE];
      known = [step(), this.missing];
      [this.guards, this.missing] = [guards, missing];
      graph.known.set(key, known);
    }
    this.lack(known[1]);
    return known[0];
  }

  /** Like `once`, for a step that is better off with the guards. What it gives is kept only if it did not rely on them. */
  onceIfUnguarded<T>(key: unknown, step: () => T): T {
    const { known } = this.graph;
    if (known.has(key)) return this.once(key, step);
    const [excuses, before] = [this.#excuses, this.enter(TRUE)];
    const value = step();
    const missing = this.leave(before);
    if (this.#excuses === excuses) known.set(key, [value, missing]);
    this.lack(missing);
    return value;
  }

  /** One key for each owner and list of values, on this graph. */
  keyOf(owner: object, values: readonly unknown[]): unknown {
    let key = this.graph.keys;
    for (const value of [owner, ...values]) {
      if (!key.has(value)) {
        this.gates.meter.hold(64);
        key.set(value, new Map());
      }
      key = key.get(value) as Keys;
    }
    return key;
  }

  #implies(guard: Wire, wire: Wire, depth: number): boolean {
    if (guard === wire) return true;
    if (depth === 0 || guard <= TRUE || guard & 1 || this.gates.kinds[guard >> 1] !== AND) return false;
    return this.gates.operandsOf(guard >> 1).some((operand) => this.#implies(operand, wire, depth - 1));
  }
}

/** Translates one node, with the values that the variables have at the time. */
export type Step<T = Value> = () => T;

/** Holds a variable. Only one that a `let` binds can be without a value. */
export interface Cell {
  value: Value;
  missing: Wire;
}

/** Makes the step of each node once, for all graphs. */
export interface Planner {
  readonly scene: Scene;
  readonly vocabulary: Vocabulary;
  plan(node: Node): Step;
  truth(node: Node): Step<Wire>;
  amount(node: Node): Step<Amount>;
  point(node: Node): Step<Point>;
  set(node: Node): Step<Members>;
  cellOf(variable: Variable): Cell;
}

/** How the nodes with these operators are translated. */
export type Rules<Op extends Node["op"]> = { readonly [Each in Op]: (node: NodeOf<Each>, planner: Planner) => Step };
