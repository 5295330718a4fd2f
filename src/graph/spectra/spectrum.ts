import { WORD } from "../generation/bits";
import { Subject } from "../invariants/subject";
import { Arrowhead } from "./arrowhead";
import { CheapBounds, isByDegrees } from "./bounds";
import { Grid } from "./grid";
import { Inertia } from "./inertia";
import { type GraphMatrix, productOfDegrees, roomFor, writeMatrix } from "./matrix";
import { Tridiagonal } from "./reflections";
import { Solver } from "./solver";
import { pinWholeValues } from "./whole";

/** What `side` answers when floating point cannot tell. */
export const TOO_CLOSE = 2;

/** Inertia is counted this far from the bound, which keeps the pivots clear of 0 when the bound is a whole number. */
const CLEARANCE = 2 ** -11;
/** After so many counts of inertia on one matrix, the whole spectrum is likely to be cheaper. */
const MOST_COUNTS = 4;

/**
 * The eigenvalues of one symmetric matrix after another, in floating point. Every answer is certain, rounding included.
 * Work is done only when it is asked for, and nothing is allocated unless the order grows. Eigenvalues are numbered from
 * the greatest, which is 1; each method needs 1 ≤ k ≤ order.
 */
export class Spectrum {
  order = 0;
  /** Counts the matrices. */
  serial = 0;
  /** How far an entry that was written may be from the true one. */
  entryError = 0.5;
  #matrix: GraphMatrix | undefined;
  #subject = new Subject();
  #entries = roomFor(WORD);
  #errors = new Float64Array(WORD);
  #isWritten = false;
  #isBounded = false;
  #isReduced = false;
  /** The indices whose rough values have been found, as bits. */
  #known = 0;
  /** Whether they come from the arrowhead, and not the grid. */
  #isBordered = false;
  readonly #roughValues = new Float64Array(WORD);
  readonly #roughErrors = new Float64Array(WORD);
  #isSolved = false;
  #counts = 0;
  /** The last bound that was counted just below, and just above; and how many eigenvalues were greater, or NaN. */
  readonly #countedAt = new Float64Array(2);
  readonly #above = new Float64Array(2);
  /** Graph after graph tends to fall on one side, so that side is tried first. */
  #lastSide = -1;
  #lo = 0.5;
  #hi = 0.5;
  readonly #bounds = new CheapBounds();
  readonly #inertia = new Inertia();
  readonly #form = new Tridiagonal();
  readonly #grid = new Grid(this.#form);
  readonly #arrowhead = new Arrowhead();
  readonly #solver = new Solver(this.#form);

  /** Borrows the subject. Returns false if the matrix has no value, as the distances of a graph that is not connected. */
  setGraph(matrix: GraphMatrix, subject: Subject): boolean {
    this.#reset(subject.order, matrix);
    this.#subject = subject;
    // An entry is at most 1 in size, and has been rounded twice.
    if (matrix === "normalizedLaplacian") this.entryError = 2 * Number.EPSILON;
    return isByDegrees(matrix) || this.#write();
  }

  /** The caller then writes the entry of u and v at `u · order + v`, for each v ≤ u. */
  setMatrix(order: number, entryError = 0): Float64Array {
    this.#reset(order, undefined);
    this.entryError = entryError;
    this.#isWritten = true;
    this.#entries = roomFor(order, this.#entries);
    return this.#entries;
  }

  /** Compares an eigenvalue with a number from lo to hi: −1 if it is less, 0 if equal, 1 if greater, or TOO_CLOSE. */
  side(k: number, lo: number, hi: number): number {
    // This much is inlined, and so the two doubles are not boxed.
    this.#lo = lo;
    this.#hi = hi;
    return this.#side(k);
  }

  /** A cheap bound. */
  lower(k: number): number {
    return this.#bound(k).lo;
  }

  upper(k: number): number {
    return this.#bound(k).hi;
  }

  /** Cheap bounds on the sum of the k largest, which last until the next question. Pre: it is the matrix of a graph. */
  boundSum(k: number): { readonly lo: number; readonly hi: number } {
    const bounds = this.#cheapBounds;
    bounds.boundSum(k);
    return bounds;
  }

  value(k: number): number {
    if (!this.#isSolved) this.#solve();
    return this.#solver.values[k - 1];
  }

  /** How far `value` may be from the eigenvalue, with room for the rounding of value ± error. If 0, the value is whole. */
  error(k: number): number {
    if (!this.#isSolved) this.#solve();
    return this.#errors[k - 1];
  }

  /**
   * Far cheaper than `value`. Its error is about the norm over 2 to the power of the depth. Above 32 rows, which the line graph
   * of a small graph may have, it is `value`.
   */
  roughValue(k: number, depth: number): number {
    if (this.order > WORD) return this.value(k);
    if ((this.#known & (1 << k)) === 0) this.#locate(k, depth);
    return this.#roughValues[k - 1];
  }

  /** Pre: `roughValue` has been asked for. */
  roughError(k: number): number {
    return this.order > WORD ? this.error(k) : this.#roughErrors[k - 1];
  }

  /** Exact, for the matrix of a graph. */
  get trace(): number {
    if (!this.#isWritten) this.#write();
    let trace = 0;
    for (let v = 0; v < this.order; v++) trace += this.#entries[v * (this.order + 1)];
    return trace;
  }

  /** Whether the entries are whole, and so, provably, are all eigenvalues from the first to the last, or all the others. */
  holdsAllOrNoIrrationals(first: number, last: number): boolean {
    let within = false;
    let without = false;
    for (let k = 1; k <= this.order; k++) {
      if (this.error(k) === 0) continue;
      if (first <= k && k <= last) within = true;
      else without = true;
    }
    return !(within && without) && this.hasWholeEntries();
  }

  hasWholeEntries(): boolean {
    if (this.entryError !== 0) return false;
    for (let u = 0; this.#matrix === undefined && u < this.order; u++)
      for (let v = 0; v <= u; v++) if (!Number.isInteger(this.#entries[u * this.order + v])) return false;
    return true;
  }

  #reset(order: number, matrix: GraphMatrix | undefined): void {
    this.order = order;
    this.serial++;
    this.entryError = 0;
    this.#matrix = matrix;
    this.#isWritten = false;
    this.#isBounded = false;
    this.#isReduced = false;
    this.#known = 0;
    this.#isSolved = false;
    this.#counts = 0;
    this.#countedAt[0] = Number.NaN;
    this.#countedAt[1] = Number.NaN;
  }

  #write(): boolean {
    this.#entries = roomFor(this.order, this.#entries);
    this.#isWritten = true;
    return writeMatrix(this.#matrix as GraphMatrix, this.#subject, this.#entries);
  }

  get #cheapBounds(): CheapBounds {
    const bounds = this.#bounds;
    const matrix = this.#matrix;
    if (this.#isBounded) return bounds;
    if (isByDegrees(matrix)) bounds.readGraph(matrix, this.#subject);
    else bounds.readEntries(this.#entries, this.order);
    this.#isBounded = true;
    return bounds;
  }

  #bound(k: number): CheapBounds {
    const bounds = this.#cheapBounds;
    bounds.bound(k);
    if (this.entryError !== 0) {
      bounds.lo -= 2 * this.order * this.entryError;
      bounds.hi += 2 * this.order * this.entryError;
    }
    return bounds;
  }

  #side(k: number): number {
    if (this.#matrix === "laplacian" && this.#lo > this.order) return -1;
    const bounds = this.#bound(k);
    if (bounds.hi < this.#lo) return -1;
    if (bounds.lo > this.#hi) return 1;
    if (bounds.lo === bounds.hi) return this.#lo === this.#hi ? 0 : TOO_CLOSE;
    if (!this.#isSolved) {
      if (this.#isClearly(k, this.#lastSide)) return this.#lastSide;
      this.#lastSide = -this.#lastSide;
      if (this.#isClearly(k, this.#lastSide)) return this.#lastSide;
    }
    const value = this.value(k);
    const error = this.error(k);
    if (value + error < this.#lo) return -1;
    if (value - error > this.#hi) return 1;
    return error === 0 && this.#lo === this.#hi ? 0 : TOO_CLOSE;
  }

  #isClearly(k: number, side: number): boolean {
    const inertia = this.#inertia;
    const bound = side < 0 ? this.#lo : this.#hi;
    const clearance = CLEARANCE * (1 + Math.abs(bound) / 64);
    const slot = side < 0 ? 0 : 1;
    if (this.#countedAt[slot] !== bound) {
      if (this.#counts++ >= MOST_COUNTS) return false;
      if (!this.#isWritten) this.#write();
      inertia.shift = bound + side * clearance;
      const above = inertia.countAbove(this.#entries, this.order);
      this.#countedAt[slot] = bound;
      this.#above[slot] = inertia.error + this.order * this.entryError < clearance / 2 ? above : Number.NaN;
    }
    return side < 0 ? this.#above[slot] < k : this.#above[slot] >= k;
  }

  #reduce(): void {
    if (!this.#isWritten) this.#write();
    if (!this.#isReduced) this.#form.reduce(this.#entries, this.order);
    this.#isReduced = true;
  }

  #locate(k: number, depth: number): void {
    if (this.#known === 0 && !this.#isSolved) {
      this.#isBordered = this.#matrix === "adjacency" && this.#arrowhead.take(this.#subject);
      if (!this.#isBordered) {
        this.#reduce();
        this.#grid.lay(this.order);
      }
    }
    this.#known |= 1 << k;
    if (this.#isSolved) {
      this.#roughValues[k - 1] = this.#solver.values[k - 1];
      this.#roughErrors[k - 1] = this.#errors[k - 1];
    } else if (k === this.order && this.#endsInZero) {
      this.#roughValues[k - 1] = 0;
      this.#roughErrors[k - 1] = 0;
    } else if (this.#isBordered) {
      this.#roughValues[k - 1] = this.#arrowhead.value(k, depth);
      this.#roughErrors[k - 1] = this.#arrowhead.error;
    } else {
      this.#roughValues[k - 1] = this.#grid.value(k, depth);
      this.#roughErrors[k - 1] = this.#grid.error + 2 * this.order * this.entryError;
    }
  }

  #solve(): void {
    const { order } = this;
    this.#reduce();
    if (order > this.#errors.length) this.#errors = new Float64Array(order);
    this.#solver.solve(order);
    const error = this.#solver.error + 2 * order * this.entryError;
    for (let i = 0; i < order; i++) this.#errors[i] = error;
    const { values } = this.#solver;
    if (this.#matrix === "normalizedLaplacian")
      pinWholeValues(values, this.#errors, order, productOfDegrees(this.#subject));
    else if (this.hasWholeEntries()) pinWholeValues(values, this.#errors, order, 1);
    if (this.#endsInZero) values[order - 1] = this.#errors[order - 1] = 0;
    this.#isSolved = true;
  }

  get #endsInZero(): boolean {
    return this.#matrix === "laplacian" || this.#matrix === "normalizedLaplacian";
  }
}
