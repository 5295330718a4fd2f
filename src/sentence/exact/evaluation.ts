import { range } from "../../base/subsets";
import { approximately, type Exact, exact, isRational } from "../../formula/numbers/exact";
import { keyOf, type Rational } from "../../formula/numbers/rational";
import type { Binder, Definition, Matrix, Node, NodeOf, Pattern, Variable } from "../../formula/tree";
import { childrenOf, freeVariablesOf, isChoice } from "../../formula/walk";
import type { Graph } from "../../graph/graph";
import { Subject } from "../../graph/invariants/subject";
import { PatternMatcher } from "../../graph/patterns/matcher";
import { expectWithinReach } from "../../graph/spectra/characteristic";
import { type ExactSpectrum, exactSpectrum, rationalSpectrum } from "../../graph/spectra/exact";
import { distancesFrom } from "../../graph/spectra/matrix";
import { Arithmetic, isArithmetic } from "./arithmetic";
import { assignments, integers, subsetsOf } from "./choices";
import { complementOf, inducedBy, lineGraphOf, renumbered, spannedBy } from "./derived";
import { attempt, fold, isObstacle, OVER_NOTHING } from "./folds";
import { edgesOf, operationOf } from "./operations";
import { type Bindings, endsOf, isSame, type Members, noValue, type Value } from "./values";

/** What the pass is told from outside. */
export interface Hooks {
  /** The subject may be a derived graph, with no vertices. */
  invariant(name: string, subject: Subject): boolean | Exact | undefined;
  /** May answer for a comprehension over a choice, which is otherwise listed. */
  choice?(node: NodeOf<"over">, subject: Subject, bindings: Bindings): { value: Value | undefined } | undefined;
}

/** A `let` whose value could not be found binds the reason, which matters only if the variable is read. */
export type Scope = Map<Variable, ReturnType<typeof attempt> | undefined>;

/** So many calls of one definition are remembered on a graph. */
const MOST_CALLS = 100_000;

const arithmetic = new WeakMap<Node, Arithmetic>();
const matchers = new WeakMap<Node, PatternMatcher>();

function remembered<K, V>(
  known: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  find: () => V,
): V {
  const old = known.get(key);
  if (old !== undefined) return old;
  const value = find();
  known.set(key, value);
  return value;
}

/** Evaluates nodes on one graph, which it borrows. It throws NoValue or Undecided, and finds each closed term once. */
export class Evaluation {
  readonly #closed = new Map<Node | string, ReturnType<typeof attempt>>();
  readonly #calls = new Map<Definition, Map<string, Value>>();
  readonly #spectra = new Map<Matrix, ExactSpectrum>();
  readonly #distances = new Map<number, number[]>();
  readonly #derived = new Map<string, Evaluation>();
  readonly #graph = (): Graph => this.subject.graph;

  constructor(
    private readonly hooks: Hooks,
    private readonly subject: Subject,
  ) {}

  of(node: Node, scope: Scope): Value {
    if (node.op === "number") return node.value;
    const found =
      node.op === "variable"
        ? scope.get(node.variable)
        : freeVariablesOf(node).size > 0
          ? this.#find(node, scope)
          : remembered(this.#closed, node.op === "name" ? node.name : node, () =>
              attempt(() => this.#find(node, scope) ?? noValue(node)),
            );
    if (isObstacle(found)) throw found;
    return found ?? noValue(node);
  }

  #find(node: Node, scope: Scope): Value | undefined {
    const of = (child: Node): Value => this.of(child, scope);
    if (isArithmetic(node)) {
      const part = remembered(arithmetic, node, () => new Arithmetic(node));
      return part.at(part.inputs.map(of) as Exact[]);
    }
    switch (node.op) {
      case "name":
        return this.hooks.invariant(node.name, this.subject);
      case "call":
        return this.#call(node.definition, node.operands.map(of));
      case "let":
        scope.set(
          node.variable,
          attempt(() => of(node.value)),
        );
        return of(node.body);
      case "if":
        return of(of(node.test) ? node.yes : node.no);
      case "and":
      case "or":
        return fold(node.op === "and" ? "all" : "any", node.operands, of);
      case "over":
        return this.#over(node, scope);
      case "on":
        return this.#on(node, scope);
      case "distance": {
        const [u, v] = [of(node.left), of(node.right)] as number[];
        return exact(remembered(this.#distances, u, () => distancesFrom(this.subject, u))[v]);
      }
      case "pattern":
        return remembered(matchers, node, () => matcherOf(node.pattern, node.induced)).isIn(this.subject);
      case "eigenvalue": {
        const k = approximately(of(node.index) as Exact);
        if (k < 1 || k > this.subject.order) return undefined;
        return remembered(this.#spectra, node.matrix, () => this.#spectrumOf(node.matrix))(k);
      }
      default:
        return operationOf(node, childrenOf(node).map(of), this.#graph);
    }
  }

  #call(definition: Definition, operands: readonly Value[]): Value {
    const { parameters, body } = definition;
    const find = (): Value => this.of(body, new Map(parameters.map((parameter, i) => [parameter, operands[i]])));
    if (!parameters.every(({ type }) => type === "vertex" || type === "edge" || type === "integer")) return find();
    const calls = remembered(this.#calls, definition, () => new Map<string, Value>());
    if (calls.size >= MOST_CALLS) calls.clear();
    return remembered(
      calls,
      operands.map((each) => (typeof each === "number" ? each : keyOf(each as Rational))).join(),
      find,
    );
  }

  #spectrumOf(matrix: Matrix): ExactSpectrum {
    if (typeof matrix === "string") return exactSpectrum(matrix, this.subject);
    expectWithinReach(this.subject.order);
    const vertices = range(this.subject.order);
    const rows = vertices.map((u) => vertices.map((v) => this.#call(matrix, [u, v]) as Exact));
    const isFit = rows.every((row, u) => row.every((entry, v) => isRational(entry) && isSame(entry, rows[v][u])));
    return isFit ? rationalSpectrum(rows as Rational[][]) : () => undefined;
  }

  #over(node: NodeOf<"over">, scope: Scope): Value | undefined {
    const { binder, where, body } = node;
    if (isChoice(binder) && this.hooks.choice) {
      const free = [...freeVariablesOf(node)].map((variable) => [variable, scope.get(variable)] as const);
      const answer =
        free.every(([, value]) => !isObstacle(value)) &&
        this.hooks.choice(node, this.subject, new Map(free) as Bindings);
      if (answer) return answer.value;
    }
    const termAt = (values: readonly Value[]): Value => {
      for (const [i, variable] of binder.variables.entries()) scope.set(variable, values[i]);
      return where && !this.of(where, scope) ? OVER_NOTHING[node.fold] : this.of(body, scope);
    };
    const bothWays = (values: readonly Value[]): Value => {
      const term = termAt(values);
      return isSame(term, termAt(values.toReversed())) ? term : noValue(node);
    };
    const bindings = this.bindingsOf(binder, scope);
    return bindings && fold(node.fold, bindings, "checkSymmetry" in binder && binder.checkSymmetry ? bothWays : termAt);
  }

  /** The values of the binder's variables, in turn; or nothing if it has no value. */
  bindingsOf(binder: Binder, scope: Scope): Iterable<readonly Value[]> | undefined {
    if (binder.kind === "orientations") return singly(assignments(edgesOf(this.#graph()) as number[], endsOf));
    const set = this.of(binder.set, scope) as Members;
    const bound = (node: Node): Exact => this.of(node, scope) as Exact;
    switch (binder.kind) {
      case "members":
        return singly(set);
      case "ends":
        return (set as number[]).map(endsOf);
      case "pairs":
        return subsetsOf(set, 2, 2);
      case "subsets": {
        const { size } = binder;
        const [least, most] = size ? [size.lo, size.hi].map(bound).map(approximately) : [0, Infinity];
        return singly(subsetsOf(set, least, most));
      }
      case "maps": {
        const [lo, hi] = [binder.values.lo, binder.values.hi].map(bound);
        if (!isRational(lo) || !isRational(hi)) return undefined;
        return singly(assignments(set as number[], () => integers(lo, hi)));
      }
    }
  }

  #on({ graph, body }: NodeOf<"on">, scope: Scope): Value | undefined {
    const derived = (other: Graph): Evaluation => new Evaluation(this.hooks, Subject.of(other));
    if (typeof graph === "string") {
      const make = graph === "complement" ? complementOf : lineGraphOf;
      return remembered(this.#derived, graph, () => derived(make(this.#graph()))).of(body, scope);
    }
    const set = this.of(graph, scope) as Members;
    if (graph.type === "set of edge") return derived(spannedBy(this.#graph(), set)).of(body, scope);
    const inner: Scope = new Map();
    for (const variable of freeVariablesOf(body)) {
      const value = scope.get(variable);
      if (value === undefined || isObstacle(value)) inner.set(variable, value);
      else if (inner.set(variable, renumbered(value, variable.type, set)).get(variable) === undefined) return undefined;
    }
    return derived(inducedBy(this.#graph(), set)).of(body, inner);
  }
}

const matcherOf = ({ order, edges }: Pattern, induced: boolean): PatternMatcher =>
  new PatternMatcher(order, edges, induced);

function* singly(values: Iterable<Value>): Generator<[Value]> {
  for (const value of values) yield [value];
}
