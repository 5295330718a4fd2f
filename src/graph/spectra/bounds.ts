import { sizeOf, WORD } from "../generation/bits";
import type { Subject } from "../invariants/subject";
import type { GraphMatrix } from "./matrix";

/** Far above the rounding of any sum here. */
const SLACK = 1e-6;

/** The matrices whose bounds come from the degrees, and need no entries. */
type ByDegrees = "adjacency" | "laplacian" | "signlessLaplacian";

export const isByDegrees = (matrix?: GraphMatrix): matrix is ByDegrees =>
  matrix === "adjacency" || matrix === "laplacian" || matrix === "signlessLaplacian";

/**
 * Bounds on eigenvalues that cost no more than reading the matrix. They rest on row sums, Rayleigh quotients and traces
 * alone, and on none of the published bounds that a user may have come to check.
 */
export class CheapBounds {
  /** The bounds on the eigenvalue last asked for, both included. */
  lo = 0.5;
  hi = 0.5;
  #order = 0;
  #trace = 0.5;
  /** The sum of the squares of all entries, which is that of the eigenvalues. */
  #squares = 0.5;
  #greatestLo = 0.5;
  #greatestHi = 0.5;
  #isLaplacian = false;
  #degrees = new Int32Array(WORD);

  readGraph(matrix: ByDegrees, subject: Subject): void {
    const { order, rows, isSmall } = subject;
    if (order > this.#degrees.length) this.#degrees = new Int32Array(order);
    let sum = 0;
    let squares = 0;
    let most = 0;
    for (let v = 0; v < order; v++) {
      const degree = isSmall ? sizeOf(rows[v]) : subject.graph.degree(v);
      this.#degrees[v] = degree;
      sum += degree;
      squares += degree * degree;
      most = Math.max(most, degree);
    }
    const isRegular = sum === order * most;
    this.#order = order;
    this.#isLaplacian = matrix === "laplacian";
    if (matrix === "adjacency") {
      this.#trace = 0;
      this.#squares = sum;
      this.#greatestHi = most;
      this.#greatestLo = isRegular ? most : Math.sqrt(squares / order) - SLACK;
      if (isSmall && !isRegular) this.#countWalks(rows, squares);
      return;
    }
    this.#trace = sum;
    this.#squares = squares + sum;
    this.#greatestHi = this.#isLaplacian ? Math.min(order, 2 * most) : 2 * most;
    const ofStar = most === 0 ? 0 : most + 1;
    if (this.#isLaplacian) this.#greatestLo = ofStar;
    else this.#greatestLo = isRegular ? 2 * most : Math.max(ofStar, 2 * Math.sqrt(squares / order) - SLACK);
  }

  /** With d the degrees, the spectral radius is at least |Ad| / |d|, and its square at most the greatest entry of Ad. */
  #countWalks(rows: Int32Array, squares: number): void {
    const degrees = this.#degrees;
    let length = 0;
    let most = 0;
    for (let v = 0; v < this.#order; v++) {
      let walks = 0;
      // No branch here depends on the graph.
      for (let w = 0, row = rows[v]; w < this.#order; w++, row >>= 1) walks += degrees[w] & -(row & 1);
      length += walks * walks;
      most = Math.max(most, walks);
    }
    this.#greatestLo = Math.sqrt(length / squares) - SLACK;
    this.#greatestHi = Math.sqrt(most) + SLACK;
  }

  readEntries(entries: Float64Array, order: number): void {
    let trace = 0;
    let squares = 0;
    for (let u = 0; u < order; u++) {
      for (let v = 0; v < u; v++) squares += 2 * entries[u * order + v] * entries[u * order + v];
      trace += entries[u * order + u];
      squares += entries[u * order + u] * entries[u * order + u];
    }
    this.#order = order;
    this.#isLaplacian = false;
    // Where the squares overflow, the bounds come out infinite.
    this.#trace = squares < Infinity ? trace : 0;
    this.#squares = Number.isNaN(squares) ? Infinity : squares;
    this.#greatestLo = -Infinity;
    this.#greatestHi = Infinity;
  }

  /** The k-th largest of n numbers lies within √((n − k) / k) standard deviations above their mean. */
  bound(k: number): void {
    const order = this.#order;
    if (k === 1 && this.#greatestHi < Infinity) {
      this.lo = this.#greatestLo;
      this.hi = this.#greatestHi;
    } else if (k === order && this.#isLaplacian) {
      this.lo = 0;
      this.hi = 0;
    } else {
      const mean = this.#trace / order;
      const variance = (this.#squares / order) * (1 + SLACK) - mean * mean + SLACK;
      this.lo = mean - Math.sqrt(variance * ((k - 1) / (order - k + 1) + SLACK));
      this.hi = Math.min(this.#greatestHi, mean + Math.sqrt(variance * ((order - k) / k + SLACK)));
    }
  }

  /**
   * Of the sum of the k largest. Their mean is at least that of all, and exceeds it by no more than the k-th may. A
   * Laplacian's last 0 is left out of both.
   */
  boundSum(k: number): void {
    const count = this.#order - +this.#isLaplacian;
    if (k === 0 || k >= count) {
      this.lo = this.hi = k === 0 ? 0 : this.#trace;
      return;
    }
    const mean = this.#trace / count;
    const variance = (this.#squares / count) * (1 + SLACK) - mean * mean + SLACK;
    this.lo = k * mean - SLACK;
    this.hi = k * mean + Math.sqrt(variance * k * (count - k)) + SLACK;
  }
}
