import { range } from "../../base/subsets";
import { WORD } from "../generation/bits";
import { type Circuit, type Literal, NO } from "./circuit";
import { type Count, confined, count, sum } from "./count";

export type Matrix = readonly (readonly Literal[])[];

/** A literal for each pair of vertices, with NO on the diagonal. They are made row by row. */
export function symmetric(n: number, literal: (u: number, v: number) => Literal): Matrix {
  const matrix = range(n).map(() => new Array<Literal>(n).fill(NO));
  for (let u = 0; u < n; u++) for (let v = u + 1; v < n; v++) matrix[u][v] = matrix[v][u] = literal(u, v);
  return matrix;
}

export const areAdjacent = (rows: Int32Array, u: number, v: number): boolean => ((rows[u] >>> v) & 1) === 1;

export function toggle(rows: Int32Array, u: number, v: number): void {
  rows[u] ^= 1 << v;
  rows[v] ^= 1 << u;
}

/** A graph whose edges the solver chooses, with the counts and walks that several invariants share. */
export class UnknownGraph {
  readonly circuit: Circuit;
  readonly n: number;
  readonly vertices: readonly number[];
  readonly pairs: readonly (readonly [number, number])[];
  readonly edge: Matrix;
  readonly nonEdge: Matrix;
  readonly degrees: readonly Count[];
  readonly #walks: Matrix[];
  readonly #steps = new Map<number, Literal[]>();
  #degreeSum: Count | undefined;

  /** All degrees are required to lie between the two numbers. */
  constructor(circuit: Circuit, n: number, minDegree = 0, maxDegree = Infinity) {
    const edge = symmetric(n, () => circuit.variable());
    this.circuit = circuit;
    this.n = n;
    this.vertices = range(this.n);
    this.pairs = this.vertices.flatMap((u) => this.vertices.slice(u + 1).map((v) => [u, v] as const));
    this.edge = edge;
    this.nonEdge = symmetric(n, (u, v) => -edge[u][v]);
    this.degrees = edge.map((row) => confined(circuit, count(circuit, row), minDegree, maxDegree));
    this.#walks = [symmetric(this.n, () => NO), edge];
  }

  /** Twice the edges. Counted this way, what is known of the degrees bears on the edges at once. */
  get degreeSum(): Count {
    this.#degreeSum ??= sum(this.circuit, this.degrees);
    return this.#degreeSum;
  }

  /** The literals of the pairs within a set of vertices. */
  within(set: readonly number[], matrix: Matrix = this.edge): Literal[] {
    const literals: Literal[] = [];
    for (let i = 1; i < set.length; i++) for (let j = 0; j < i; j++) literals.push(matrix[set[i]][set[j]]);
    return literals;
  }

  /** The rows of the graph that a model stands for. Pre: there are at most 32 vertices. */
  rowsIn(isTrue: (literal: Literal) => boolean): Int32Array {
    const rows = new Int32Array(WORD);
    for (const [u, v] of this.pairs) if (isTrue(this.edge[u][v])) toggle(rows, u, v);
    return rows;
  }

  /**
   * It is true of two different vertices if a path joins them that has this length, or is shorter by an even number; and only
   * if a walk of this length does. A walk that goes round an odd cycle may be missed.
   */
  walk(length: number): Matrix {
    for (let d = this.#walks.length; d <= length; d++) {
      const none = (u: number, v: number): Literal[] => [this.#walks[d - 2][u][v], ...this.lastSteps(u, v, d)];
      this.#walks.push(symmetric(this.n, (u, v) => -this.circuit.exactlyAll(none(u, v).map((literal) => -literal))));
    }
    return this.#walks[length];
  }

  /** For each w, true exactly when `walk(length - 1)` joins u to w, and wv is an edge. So w is not u. */
  lastSteps(u: number, v: number, length: number): readonly Literal[] {
    const key = (length * this.n + u) * this.n + v;
    const known = this.#steps.get(key);
    if (known) return known;
    const before = this.walk(length - 1)[u];
    const steps = this.vertices.map((w) => this.circuit.exactlyAll([before[w], this.edge[w][v]]));
    this.#steps.set(key, steps);
    return steps;
  }
}
