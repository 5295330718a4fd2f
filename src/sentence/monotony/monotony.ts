// Which way each node of a formula can move when the graph grows, by rules on the tree alone.
import { unlessUndecided } from "../../base/errors";
import { compare, exact } from "../../formula/numbers/exact";
import type { Definition, Node, NodeOf, Variable } from "../../formula/tree";
import { childrenOf, sourcesOf } from "../../formula/walk";
import type { Invariant } from "../../graph/invariants/invariant";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import { KnownGraph, wholeRange } from "../ranges/known";
import { Ranges } from "../ranges/ranges";
import { isAtMost, ofBranches, ofEquality, ofPower, ofProduct, ofQuotient, signOf } from "./arithmetic";
import { ANY_TREND, caused, disturbed, EXTENDS, FALLS, ofSize, RISES, reversed } from "./trend";

/** The graph gains vertices, with any edges at them; or it gains edges between the vertices that it has. */
export type Growth = "vertex" | "edge";

/** The trends of the graph that a node speaks of, and of the node's variables. */
interface Motion {
  readonly vertices: number;
  /** Among the vertices that are there both before and after. */
  readonly edges: number;
  /** The graph is one that `on` made, and may have no vertex. */
  readonly isDerived: boolean;
  readonly variables: ReadonlyMap<Variable, number>;
}

/** After so many nodes each definition is looked at once, for any arguments. */
const MOST_UNFOLDED = 5000;
const UNKNOWN: Motion = { vertices: ANY_TREND, edges: ANY_TREND, isDerived: true, variables: new Map() };

const union = (a: number, b: number): number => a | b;

function withVertex(invariant: Invariant, isDerived: boolean): number {
  const { name, onDeletion, onNoVertices = 0 } = invariant;
  if (name === "vertices") return RISES;
  const [lo, hi] = isDerived ? wholeRange(invariant, 1) : [onNoVertices, onNoVertices];
  return (
    (onDeletion?.falls === 0 && hi <= onNoVertices ? 0 : RISES) |
    (onDeletion?.rises === 0 && lo >= onNoVertices ? 0 : FALLS)
  );
}

function withEdge({ name, withEdge }: Invariant): number {
  if (name === "vertices") return 0;
  return withEdge === undefined ? ANY_TREND : withEdge === "rises" ? RISES : FALLS;
}

/**
 * A trend compares two graphs, of which the second has grown from the first, and neither has more than `mostVertices`. It holds
 * whenever the node has a value on both; `Ranges` tells where it must have one. Deleting gives the reversed trend.
 */
export class Monotony {
  readonly #trends = new Map<Node, number>();
  readonly #general = new Map<Definition, number>();
  readonly #ranges: Ranges;
  #steps = 0;

  constructor(
    root: Node,
    growth: Growth,
    private readonly vocabulary: Vocabulary,
    mostVertices: number,
  ) {
    const isVertex = growth === "vertex";
    this.#ranges = new Ranges(root, KnownGraph.ofOrder(vocabulary, [isVertex ? 1 : mostVertices, mostVertices]));
    const [vertices, edges] = isVertex ? [EXTENDS, 0] : [0, RISES];
    const motion = { vertices, edges, isDerived: false, variables: new Map() };
    if (unlessUndecided(() => this.#trend(root, motion)) === undefined) this.#trends.clear();
  }

  /** For any node under the root. The variables of comprehensions stand for the same things in both graphs. */
  of(node: Node): number {
    return this.#trends.get(node) ?? ANY_TREND;
  }

  #trend(node: Node, motion: Motion): number {
    this.#steps++;
    const trend = this.#find(node, motion);
    this.#trends.set(node, trend | (this.#trends.get(node) ?? 0));
    return trend;
  }

  #find(node: Node, motion: Motion): number {
    const of = (part: Node): number => this.#trend(part, motion);
    const { vertices, edges } = motion;
    switch (node.op) {
      case "name": {
        const invariant = this.vocabulary.named(node.name);
        return caused(vertices, withVertex(invariant, motion.isDerived)) | caused(edges, withEdge(invariant));
      }
      case "variable":
        return motion.variables.get(node.variable) ?? ANY_TREND;
      case "let":
        return this.#trend(node.body, bound(motion, [node.variable], [of(node.value)]));
      case "call":
        return this.#call(node.definition, bound(motion, node.definition.parameters, node.operands.map(of)));
      case "if":
        return ofBranches(this.#ranges, node, of(node.test)) | of(node.yes) | of(node.no);
      case "over":
        return this.#over(node, motion);
      case "on":
        return this.#on(node, motion);
      case "truth":
      case "number":
      case "infinity":
      case "and":
      case "or":
      case "sum":
      case "min":
      case "max":
      case "floor":
      case "ceil":
      case "sqrt":
      case "log":
      case "exp":
      case "union":
      case "intersection":
        return childrenOf(node).map(of).reduce(union, 0);
      case "not":
      case "negate":
        return reversed(of(node.of));
      case "<":
      case "<=":
      case "range":
        return reversed(of(node.left)) | of(node.right);
      case "==":
        return ofEquality(this.#ranges, node, of(node.left), of(node.right));
      case "abs":
        return caused(of(node.of), signOf(this.#ranges.spanOf(node.of)));
      case "product":
        return ofProduct(this.#ranges, node.operands, node.operands.map(of));
      case "/":
        return ofQuotient(this.#ranges, node, of(node.left), of(node.right));
      case "^":
        return ofPower(this.#ranges, node, of(node.left), of(node.right));
      case "len":
        return ofSize(of(node.of));
      case "difference":
        return of(node.left) | reversed(of(node.right) & ANY_TREND);
      case "in":
        return disturbed(of(node.left)) | (of(node.right) & ANY_TREND);
      case "V":
        return vertices;
      case "E":
        return vertices | edges;
      case "N":
      case "incident":
        return disturbed(of(node.of)) | vertices | edges;
      case "degree":
        return disturbed(of(node.of)) | ofSize(vertices | edges);
      case "distance":
        return disturbed(of(node.left) | of(node.right)) | reversed(vertices | edges);
      case "adjacent":
        return disturbed(of(node.left) | of(node.right)) | edges;
      case "pattern":
        return ofSize(vertices) | (node.induced ? disturbed(edges) : edges);
      case "eigenvalue":
        return this.#eigenvalue(node, motion);
      // An orientation has the trend of its set of arcs, and a map stays as it is wherever it has a value.
      case "outN":
      case "inN":
        return of(node.left) | disturbed(of(node.right));
      case "acyclic":
        return reversed(of(node.left) | of(node.right));
      case "head":
        return (ofSize(of(node.left)) === ANY_TREND ? ANY_TREND : 0) | disturbed(of(node.right));
      case "iff":
      case "same":
      case "%":
      case "set":
      case "edge":
      case "ends":
      case "apply":
        return disturbed(childrenOf(node).map(of).reduce(union, 0));
      default:
        return ANY_TREND;
    }
  }

  #call(definition: Definition, motion: Motion): number {
    if (this.#steps < MOST_UNFOLDED) return this.#trend(definition.body, motion);
    if (!this.#general.has(definition)) this.#general.set(definition, this.#trend(definition.body, UNKNOWN));
    return this.#general.get(definition) as number;
  }

  #over({ fold, binder, where, body }: NodeOf<"over">, motion: Motion): number {
    const [set = 0, lo = 0, hi = 0] = sourcesOf(binder).map((part) => this.#trend(part, motion));
    const variable = binder.kind === "orientations" ? motion.vertices | motion.edges : 0;
    let ofSource = set | variable;
    // An orientation or a map goes with those that extend it, so a larger source changes only their number.
    if (
      binder.kind === "maps" &&
      !isAtMost(this.#ranges.spanOf(binder.values.lo), this.#ranges.spanOf(binder.values.hi))
    )
      ofSource = disturbed(set);
    else if (fold !== "sum" && (binder.kind === "maps" || binder.kind === "orientations")) ofSource = 0;
    const bindings = ofSource | reversed(lo) | hi;
    const inner = bound(motion, binder.variables, [variable, variable]);
    const terms = bindings | (where ? this.#trend(where, inner) : 0);
    const ofBody = this.#trend(body, inner);
    if (fold === "sum") return ofBody | caused(terms, signOf(this.#ranges.spanOf(body)));
    if (fold === "all" || fold === "min") return ofBody | reversed(terms);
    const isFilter =
      binder.kind === "members" &&
      body.op === "set" &&
      body.operands.every((each) => isVariable(each, binder.variables[0]));
    return ofBody | (isFilter ? terms : ofSize(terms));
  }

  #on({ graph, body }: NodeOf<"on">, motion: Motion): number {
    const { vertices, edges } = motion;
    const within = (changed: Partial<Motion>): number => this.#trend(body, { ...motion, isDerived: true, ...changed });
    if (graph === "complement") return within({ edges: reversed(edges) });
    if (graph === "lineGraph") return within({ vertices: vertices | edges, edges: 0 });
    const set = this.#trend(graph, motion);
    return within(graph.type === "set of vertex" ? { vertices: set } : { edges: set & ANY_TREND });
  }

  /** By Cauchy's interlacing, Weyl's inequalities and Perron and Frobenius. */
  #eigenvalue({ matrix, index }: NodeOf<"eigenvalue">, motion: Motion): number {
    const ofIndex = this.#trend(index, motion);
    const { vertices, edges } = motion;
    if (typeof matrix !== "string" || matrix === "normalizedLaplacian")
      return disturbed(vertices | edges) | reversed(ofIndex);
    const isLeast = index.op === "name" && index.name === "vertices";
    if (matrix === "adjacency" && isLeast) return reversed(vertices) | disturbed(edges);
    const isGreatest = compare(this.#ranges.spanOf(index).hi, exact(1)) <= 0;
    const byEdge = { adjacency: isGreatest ? RISES : ANY_TREND, distance: isGreatest ? FALLS : ANY_TREND };
    const ofEdges = matrix === "adjacency" || matrix === "distance" ? caused(edges, byEdge[matrix]) : edges;
    return (matrix === "distance" ? disturbed(vertices) : ofSize(vertices)) | ofEdges | reversed(ofIndex);
  }
}

const isVariable = (node: Node, variable: Variable): boolean => node.op === "variable" && node.variable === variable;

function bound(motion: Motion, variables: readonly Variable[], trends: readonly number[]): Motion {
  return {
    ...motion,
    variables: new Map([...motion.variables, ...variables.map((each, i) => [each, trends[i]] as const)]),
  };
}
