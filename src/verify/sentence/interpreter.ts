import { Undecided } from "../../base/errors";
import { type Exact, exact } from "../../formula/numbers/exact";
import { type Rational, rational } from "../../formula/numbers/rational";
import type { Binder, Fold, Matrix, Node, NodeOf, Variable } from "../../formula/tree";
import { childrenOf, freeVariablesOf, sourcesOf } from "../../formula/walk";
import { eigenvalues } from "../invariants/eigenvalues";
import { type Pair, PlainGraph } from "../invariants/plain-graph";
import { bindingsOf, type Sources } from "./binders";
import { apply, combine, type Operation } from "./operations";
import { exactly, point, type Span } from "./spans";
import {
  type Bindings,
  type Edge,
  edgeOf,
  endsOf,
  integer,
  isSame,
  type Member,
  plainInteger,
  union,
  type Value,
} from "./values";
import { type Given, World } from "./world";

// The language by its definitions: every comprehension is a loop, and every number is exact. This is what `verify` trusts,
// and the oracle of the other passes.

/** A node takes about as long as this many steps of a plain search. */
const STEPS_FOR_A_NODE = 4;

export const OVER_NOTHING: Readonly<Record<Fold, Value>> = {
  sum: integer(0),
  min: point(Infinity),
  max: point(-Infinity),
  all: true,
  any: false,
  union: [],
};

export const bound = (
  bindings: Bindings,
  variables: readonly Variable[],
  values: readonly (Value | undefined)[],
): Bindings => new Map([...bindings, ...variables.map((variable, i) => [variable, values[i]] as const)]);

/** One `decisive` term settles "and" or "or", even if others have no value or cannot be found. */
function settle<Item>(
  decisive: boolean,
  items: Iterable<Item>,
  term: (item: Item) => Value | undefined,
): boolean | undefined {
  let result: boolean | undefined = !decisive;
  let doubt: Undecided | undefined;
  for (const item of items) {
    try {
      const value = term(item);
      if (value === decisive) return decisive;
      if (value === undefined) result = undefined;
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      doubt ??= error;
    }
  }
  if (doubt) throw doubt;
  return result;
}

function verticesIn(value: Value | undefined, { type }: Variable): readonly number[] {
  if (value === undefined || !/vertex|edge/.test(type)) return [];
  return ([value].flat() as (number | Edge)[]).flatMap((member) =>
    typeof member === "number" ? member : endsOf(member),
  );
}

/** Evaluates on one graph. It gives `undefined` for no value, and throws Undecided when the graph's steps run out. */
export class Interpreter {
  readonly #closed = new Map<Node, Value | undefined>();

  constructor(readonly world: World) {}

  value(node: Node, bindings: Bindings = new Map()): Value | undefined {
    if (freeVariablesOf(node).size > 0) return this.#compute(node, bindings);
    if (!this.#closed.has(node)) this.#closed.set(node, this.#compute(node, bindings));
    return this.#closed.get(node);
  }

  /** Nothing, unless each has a value. */
  values(nodes: readonly Node[], bindings: Bindings): Value[] | undefined {
    const values = nodes.map((node) => this.value(node, bindings));
    return values.includes(undefined) ? undefined : (values as Value[]);
  }

  sources(binder: Binder, bindings: Bindings): Sources | undefined {
    return this.values(sourcesOf(binder), bindings) as Sources | undefined;
  }

  /** What one binding adds to a comprehension. */
  term({ fold, binder, where, body }: NodeOf<"over">, bindings: Bindings, values: readonly Value[]): Value | undefined {
    const [term, ...exchanged] = [
      values,
      ...("checkSymmetry" in binder && binder.checkSymmetry ? [values.toReversed()] : []),
    ].map((order) => {
      const inner = bound(bindings, binder.variables, order);
      const isTaken = where ? this.value(where, inner) : true;
      return isTaken === undefined ? undefined : isTaken ? this.value(body, inner) : OVER_NOTHING[fold];
    });
    return exchanged.every((other) => isSame(term, other)) ? term : undefined;
  }

  #compute(node: Node, bindings: Bindings): Value | undefined {
    this.world.plain.charge(STEPS_FOR_A_NODE);
    switch (node.op) {
      case "variable":
        return bindings.get(node.variable);
      case "let":
        return this.value(node.body, bound(bindings, [node.variable], [this.value(node.value, bindings)]));
      case "call": {
        const operands = this.values(node.operands, bindings);
        return operands && this.value(node.definition.body, bound(new Map(), node.definition.parameters, operands));
      }
      case "if": {
        const test = this.value(node.test, bindings);
        return test === undefined ? undefined : this.value(test ? node.yes : node.no, bindings);
      }
      case "and":
      case "or":
        return settle(node.op === "or", node.operands, (operand) => this.value(operand, bindings));
      case "over": {
        const sources = this.sources(node.binder, bindings);
        return sources && this.over(node, sources, bindings);
      }
      case "on": {
        const set = typeof node.graph === "string" ? [] : this.value(node.graph, bindings);
        return set && this.on(node, set as Member[], bindings);
      }
      case "eigenvalue": {
        const index = this.value(node.index, bindings) as Span | undefined;
        const root = index && this.#spectrum(node.matrix)?.[plainInteger(index) - 1];
        return root === undefined ? undefined : point(root);
      }
      default: {
        const operands = this.values(childrenOf(node), bindings);
        return operands && this.operate(node as Operation, operands);
      }
    }
  }

  protected operate(node: Operation, operands: readonly Value[]): Value | undefined {
    return apply(node, operands, this.world);
  }

  protected listed({ binder }: NodeOf<"over">, sources: Sources, _: Bindings): Iterable<readonly Value[]> | undefined {
    return bindingsOf(binder, sources, this.world);
  }

  /** Only loops look whether the steps have run out, so a plain comparison can still settle an "or" afterwards. */
  *#counted(bindings: Iterable<readonly Value[]>): Generator<readonly Value[]> {
    for (const values of bindings) {
      this.world.plain.spend(STEPS_FOR_A_NODE);
      yield values;
    }
  }

  protected over(node: NodeOf<"over">, sources: Sources, bindings: Bindings): Value | undefined {
    const { fold } = node;
    const listed = this.listed(node, sources, bindings);
    if (!listed) return undefined;
    const counted = this.#counted(listed);
    if (fold === "all" || fold === "any")
      return settle(fold === "any", counted, (values) => this.term(node, bindings, values));
    let result: Value | undefined = OVER_NOTHING[fold];
    for (const values of counted) {
      const term = this.term(node, bindings, values);
      if (term === undefined || result === undefined) return undefined;
      result = fold === "union" ? union(result as Member[], term as Member[]) : combine(fold, [result, term] as Span[]);
    }
    return result;
  }

  protected on({ graph, body }: NodeOf<"on">, set: readonly Member[], bindings: Bindings): Value | undefined {
    const { world } = this;
    let other: World;
    if (graph === "lineGraph") other = world.lineGraph();
    else if (graph === "complement") other = world.derive(world.vertices, (u, v) => !world.adjacent(u, v));
    else if (graph.type === "set of vertex") other = world.derive(set as number[], (u, v) => world.adjacent(u, v));
    else other = world.derive(world.vertices, (u, v) => set.includes(edgeOf(u, v)));
    const isInside = [...freeVariablesOf(body)].every((each) =>
      verticesIn(bindings.get(each), each).every((v) => other.has(v)),
    );
    return isInside ? new Interpreter(other).value(body, bindings) : undefined;
  }

  #entry(matrix: Matrix, u: number, v: number): Exact | undefined {
    const { world } = this;
    if (matrix === "distance") return exact(world.distance(u, v));
    if (matrix === "normalizedLaplacian") {
      // D⁻¹L is similar to it, and has rational entries.
      const degree = world.neighbours(u).length;
      return u === v ? exact(Math.min(degree, 1)) : world.adjacent(u, v) ? rational(-1, degree) : exact(0);
    }
    if (typeof matrix === "string") {
      if (u === v) return exact(matrix === "adjacency" ? 0 : world.neighbours(u).length);
      return exact(!world.adjacent(u, v) ? 0 : matrix === "laplacian" ? -1 : 1);
    }
    world.plain.spend(STEPS_FOR_A_NODE);
    const entry = this.value(matrix.body, bound(new Map(), matrix.parameters, [u, v])) as Span | undefined;
    return entry && exactly(entry);
  }

  #spectrum(matrix: Matrix): readonly Exact[] | undefined {
    const { spectra, vertices, plain } = this.world;
    if (!spectra.has(matrix)) {
      plain.spend(vertices.length ** 3);
      const entries = vertices.map((u) => vertices.map((v) => this.#entry(matrix, u, v)));
      const isRational = entries.flat().every((entry) => typeof entry === "object");
      const rows = entries as Rational[][];
      const isFit =
        isRational &&
        (typeof matrix === "string" || rows.every((row, i) => row.every((entry, j) => entry.equals(rows[j][i]))));
      spectra.set(matrix, isFit ? eigenvalues(rows, plain) : undefined);
    }
    return spectra.get(matrix);
  }
}

/** The value of a closed node on a graph with the vertices 0 to order − 1: a truth, a number, or nothing if it has none. */
export function interpret(
  node: Node,
  order: number,
  edges: readonly Pair[],
  steps?: number,
  given?: Given,
): boolean | Exact | undefined {
  const value = new Interpreter(new World(new PlainGraph(order, edges, steps), given)).value(node) as
    | boolean
    | Span
    | undefined;
  return typeof value === "object" ? exactly(value) : value;
}
