import { isNumber, type Node, type Variable } from "../../../formula/tree";
import { freeVariablesOf } from "../../../formula/walk";
import type { Vocabulary } from "../../../graph/invariants/vocabulary";
import { FALSE, TRUE, type Wire } from "../circuit/gates";
import type { Workshop } from "../circuit/search";
import type { Amount } from "../symbolic/ladder";
import type { Members, Point } from "../symbolic/members";
import { planComprehension } from "./comprehensions";
import { ARITHMETIC, LOGIC } from "./general";
import { GRAPHS, OF_CHOICES } from "./graphs";
import { type Cell, type Planner, type Rules, Scene, type Step } from "./scene";
import { SETS } from "./sets";

const VARIABLES: Rules<"variable" | "let" | "call"> = {
  variable({ variable }, planner) {
    const cell = planner.cellOf(variable);
    if (!isNumber(variable.type)) return () => cell.value;
    return () => {
      planner.scene.lack(cell.missing);
      return cell.value;
    };
  },
  let(node, planner) {
    const { scene } = planner;
    const [cell, value, body] = [planner.cellOf(node.variable), planner.plan(node.value), planner.plan(node.body)];
    return () => {
      const before = scene.enter(TRUE);
      cell.value = value();
      cell.missing = scene.leave(before);
      return body();
    };
  },
  call({ definition, operands }, planner) {
    const { scene } = planner;
    const cells = definition.parameters.map((parameter) => planner.cellOf(parameter));
    const [steps, body] = [operands.map((operand) => planner.plan(operand)), planner.plan(definition.body)];
    return () => {
      const values = steps.map((step) => step());
      values.forEach((value, i) => {
        cells[i].value = value;
      });
      const key = scene.keyOf(definition, values);
      // Definitions that use each other would otherwise be written out exponentially often.
      return values.every((value) => typeof value === "number")
        ? scene.once(key, body)
        : scene.onceIfUnguarded(key, body);
    };
  },
};

const RULES: Rules<Node["op"]> = {
  ...VARIABLES,
  ...LOGIC,
  ...ARITHMETIC,
  ...SETS,
  ...GRAPHS,
  ...OF_CHOICES,
  over: planComprehension,
};

/** These cost less to translate than to look up. */
const QUICK: readonly Node["op"][] = ["truth", "number", "infinity", "V", "E", "name"];

/** Turns a formula into a circuit over its choices. Comprehensions over vertices and edges are written out. */
export class Translator implements Planner {
  readonly scene: Scene;
  readonly #cells = new Map<Variable, Cell>();
  readonly #steps = new Map<Node, Step>();

  constructor(
    workshop: Workshop,
    readonly vocabulary: Vocabulary,
  ) {
    this.scene = new Scene(workshop);
  }

  plan(node: Node): Step {
    const known = this.#steps.get(node);
    if (known) return known;
    const step = (RULES[node.op] as (node: Node, planner: Planner) => Step)(node, this);
    const planned = this.#shared(node, step);
    this.#steps.set(node, planned);
    return planned;
  }

  /** A sum or a set within a loop is often the same as in an earlier round. */
  #shared(node: Node, step: Step): Step {
    const { scene } = this;
    const cells = [...freeVariablesOf(node)].map((variable) => this.cellOf(variable));
    if (cells.length === 0 && !QUICK.includes(node.op)) return () => scene.once(node, step);
    if (node.op !== "over" || node.type === "truth") return step;
    return () => {
      const state: unknown[] = [];
      for (const { value, missing } of cells) state.push(value, missing);
      return scene.onceIfUnguarded(scene.keyOf(node, state), step);
    };
  }

  truth(node: Node): Step<Wire> {
    return this.plan(node) as Step<Wire>;
  }

  amount(node: Node): Step<Amount> {
    return this.plan(node) as Step<Amount>;
  }

  point(node: Node): Step<Point> {
    return this.plan(node) as Step<Point>;
  }

  set(node: Node): Step<Members> {
    return this.plan(node) as Step<Members>;
  }

  cellOf(variable: Variable): Cell {
    const cell = this.#cells.get(variable) ?? { value: 0, missing: FALSE };
    this.#cells.set(variable, cell);
    return cell;
  }
}
