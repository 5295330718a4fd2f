// Evaluates a formula on a graph of which only the ranges of some invariants are known. The answer holds every value that such
// a graph gives, and perhaps more. For plain arithmetic on single values it is exact.
import { unlessUndecided } from "../../base/errors";
import { type Definition, isNumber, type Node, type NodeOf, type Variable } from "../../formula/tree";
import { freeVariablesOf } from "../../formula/walk";
import type { Range } from "../../graph/invariants/invariant";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import { countsIn, KnownGraph, type Spans } from "./known";
import { bindingsOf, ofGraph } from "./parts";
import { folded, OVER_NOTHING } from "./sets";
import * as spans from "./span";
import { ANYTHING, combine, type Span, UNIT } from "./span";
import { ANY_TRUTH, and, FALSE, iff, isSettled, NO_VALUE, not, or, TRUE } from "./truths";
import { anything, chosen, either, lacking, mayLack, type Value } from "./value";

interface Scope {
  readonly graph: KnownGraph;
  /** Each with the names that are open in it. */
  readonly variables: ReadonlyMap<Variable, readonly [Value, readonly string[]]>;
  /** Within a comprehension or another graph. */
  readonly isInner: boolean;
}

/** Definitions that call each other can unfold without bound. After so many nodes each is evaluated once, for any arguments. */
const MOST_UNFOLDED = 5000;

function binding(scope: Scope, variables: readonly Variable[], value: Value): Scope {
  const bound = variables.map((variable) => [variable, [value, []]] as const);
  return { graph: scope.graph, variables: new Map([...scope.variables, ...bound]), isInner: true };
}

class Pass {
  #steps = 0;
  #general: Map<Definition, Value> | undefined;

  constructor(
    private readonly open: string[],
    private readonly seen?: Map<Node, Value>,
  ) {}

  value(node: Node, scope: Scope): Value {
    const before = this.open.length;
    this.#steps++;
    const value = this.#find(node, scope);
    this.seen?.set(node, this.seen.has(node) ? either(this.seen.get(node), value) : value);
    if (typeof value === "number" && isSettled(value)) this.open.length = before;
    return value;
  }

  #find(node: Node, scope: Scope): Value {
    const truths = (part: Node): number => this.value(part, scope) as number;
    const span = (part: Node): Span | undefined => this.value(part, scope) as Span | undefined;
    switch (node.op) {
      case "name": {
        const found = scope.graph.spanOf(node.name);
        if (!scope.isInner && !spans.isPoint(found)) this.open.push(node.name);
        return node.type === "truth" ? spans.comparison("==", found, UNIT) : found;
      }
      case "variable": {
        const [value, open] = scope.variables.get(node.variable) ?? [anything(node), []];
        this.open.push(...open);
        return value;
      }
      case "let":
        return this.value(node.body, this.#with(scope, [node.variable], [node.value], scope.variables));
      case "call":
        return this.#call(node, scope);
      case "if": {
        const branch = (part: Node) => () => this.value(part, scope);
        return chosen(
          truths(node.test),
          branch(node.yes),
          branch(node.no),
          node.type === "truth" ? NO_VALUE : undefined,
        );
      }
      case "over":
        return this.#over(node, scope);
      case "on":
        return this.#on(node, scope);
      case "truth":
        return node.value ? TRUE : FALSE;
      case "not":
        return not(truths(node.of));
      case "and":
        return node.operands.map(truths).reduce(and, TRUE);
      case "or":
        return node.operands.map(truths).reduce(or, FALSE);
      case "iff":
        return iff(truths(node.left), truths(node.right));
      case "<":
      case "<=":
      case "==":
        return spans.comparison(node.op, span(node.left), span(node.right));
      case "number":
        return spans.point(node.value);
      case "infinity":
        return spans.point(Infinity);
      case "sum":
      case "product":
      case "min":
      case "max": {
        const op = node.op === "sum" ? "+" : node.op === "product" ? "*" : node.op;
        return node.operands.map(span).reduce((a, b) => combine(op, a, b));
      }
      case "negate":
      case "abs":
      case "floor":
      case "ceil":
      case "sqrt":
      case "log":
      case "exp":
        return spans.unary(node.op, span(node.of));
      case "/":
        return combine("/", span(node.left), span(node.right));
      case "%":
        return spans.remainder(span(node.left), span(node.right));
      case "^":
        return spans.power(span(node.left), span(node.right));
      default:
        return ofGraph(node, scope.graph, (part) => span(part) ?? ANYTHING);
    }
  }

  #with(scope: Scope, names: readonly Variable[], nodes: readonly Node[], others: Scope["variables"]): Scope {
    const variables = new Map(others);
    for (const [i, node] of nodes.entries()) {
      const before = this.open.length;
      variables.set(names[i], [this.value(node, scope), [...new Set(this.open.splice(before))]]);
    }
    return { ...scope, variables };
  }

  #call({ definition, operands }: NodeOf<"call">, scope: Scope): Value {
    const inner = this.#with(scope, definition.parameters, operands, new Map());
    const mayLackOperand = [...inner.variables.values()].some(([value]) => mayLack(value));
    if (this.#steps < MOST_UNFOLDED) return lacking(this.value(definition.body, inner), mayLackOperand);
    this.#general ??= new Map();
    if (!this.#general.has(definition)) {
      const graph = KnownGraph.ofOrder(scope.graph.vocabulary, [0, Infinity]);
      this.#general.set(definition, this.value(definition.body, { graph, variables: new Map(), isInner: true }));
    }
    return lacking(this.#general.get(definition), mayLackOperand);
  }

  #over(node: NodeOf<"over">, scope: Scope): Value {
    const { fold, binder, where, body } = node;
    const isTruth = fold === "all" || fold === "any";
    const none = isTruth ? (fold === "all" ? TRUE : FALSE) : OVER_NOTHING[fold];
    const outer = binding(scope, [], undefined);
    const source = (part: Node): Span => (this.value(part, outer) as Span | undefined) ?? ANYTHING;
    const { counts, each, partial } = bindingsOf(binder, scope.graph, source);
    const term = (value: Span): Value => {
      const inner = binding(scope, binder.variables, value);
      const test = where ? (this.value(where, inner) as number) : TRUE;
      // A bound in the body may be moved out to the choice, where the filter no longer shields it.
      if (this.seen && (test & TRUE) === 0) this.value(body, inner);
      return chosen(
        test,
        () => this.value(body, inner),
        () => none,
        isTruth ? NO_VALUE : undefined,
      );
    };
    const general = term(each);
    const foldOf = (terms: Range): Value => {
      if (terms[1] === 0) return none;
      return isTruth
        ? (general as number) | (terms[0] === 0 ? (none as number) : 0)
        : folded(fold, terms, general as Span);
    };
    const whole = lacking(foldOf(counts), partial);
    // One vertex has the least degree, and one the greatest. Only the outermost binder looks at them, so the pass stays linear.
    const isOverVertices = binder.kind === "members" && binder.set.op === "V" && counts[0] > 0;
    if (scope.isInner || !isOverVertices || fold === "union") return whole;
    const rest = foldOf([counts[0] - 1, counts[1] - 1]);
    return scope.graph.extremeDegrees.map(term).reduce((known, one) => {
      if (isTruth) return (known as number) & (fold === "all" ? and : or)(one as number, rest as number) || known;
      const found = combine(fold === "sum" ? "+" : fold, one as Span, rest as Span);
      return known && found && spans.meet(known as Span, found);
    }, whole);
  }

  #on({ graph: which, body }: NodeOf<"on">, scope: Scope): Value {
    const { graph } = scope;
    const isInduced = typeof which !== "string" && which.type === "set of vertex";
    const set =
      typeof which === "string" ? UNIT : ((this.value(which, binding(scope, [], undefined)) as Span) ?? ANYTHING);
    const orders = which === "lineGraph" ? countsIn(graph.spanOf("edges")) : isInduced ? countsIn(set) : graph.orders;
    // What was known of vertices and edges was about the outer graph.
    const tied = [...freeVariablesOf(body)].filter(({ type }) => !isNumber(type) && type !== "truth");
    const inner = binding({ ...scope, graph: KnownGraph.ofOrder(graph.vocabulary, orders) }, tied, spans.NOT_NEGATIVE);
    const mayLackTied = tied.some((each) => isInduced || mayLack(scope.variables.get(each)?.[0]));
    return lacking(this.value(body, inner), mayLackTied || !!set.partial);
  }
}

const outermost = (graph: KnownGraph): Scope => ({ graph, variables: new Map(), isInner: false });

/** Adds to `open` the names of which more must be known to settle the formula, but none from within a comprehension. */
export function truthsOf(formula: Node, vocabulary: Vocabulary, known: Spans, open: string[] = []): number {
  const graph = new KnownGraph(vocabulary, known);
  return unlessUndecided(() => new Pass(open).value(formula, outermost(graph)) as number) ?? ANY_TRUTH;
}

/** The range of each node of a formula, over all the bindings of its variables that can matter to the formula. */
export class Ranges {
  readonly #seen: ReadonlyMap<Node, Value>;

  constructor(root: Node, graph: KnownGraph) {
    const seen = new Map<Node, Value>();
    const isDone = unlessUndecided(() => [new Pass([], seen).value(root, outermost(graph))]);
    this.#seen = isDone ? seen : new Map();
  }

  truthsOf(node: Node): number {
    return (this.#seen.get(node) as number | undefined) ?? ANY_TRUTH;
  }

  spanOf(node: Node): Span {
    return (this.#seen.get(node) as Span | undefined) ?? ANYTHING;
  }
}
