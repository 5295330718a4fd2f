import type { Tridiagonal } from "./reflections";

/** In sixteen cells of four, so that the three points within a cell are counted at together. */
const STEPS = 64;

/**
 * Rough eigenvalues, for a fraction of the work of precise ones. Gershgorin's interval is cut into equal steps, and Sturm's
 * counts tell in which step an eigenvalue lies. A cell is counted within only once an eigenvalue in it is asked for.
 */
export class Grid {
  /** Each value is within this of its eigenvalue. It may be infinite. */
  error = 0.5;
  #order = 0;
  #start = 0.5;
  #step = 0.5;
  /** For each point, how many eigenvalues are above it. */
  readonly #above = new Int32Array(STEPS);
  /** The cells that have been counted within, as bits. */
  #counted = 0;

  constructor(private readonly form: Tridiagonal) {}

  /** Pre: the form holds the matrix. */
  lay(order: number): void {
    const { diagonal, beside, error } = this.form;
    let lo = Infinity;
    let hi = -Infinity;
    for (let i = 0, before = 0; i < order; i++) {
      const after = i + 1 < order ? Math.sqrt(beside[i]) : 0;
      lo = Math.min(lo, diagonal[i] - before - after);
      hi = Math.max(hi, diagonal[i] + before + after);
      before = after;
    }
    this.#order = order;
    this.#start = error < Infinity ? lo : 0;
    this.#step = error < Infinity ? (hi - lo) / STEPS : 0;
    this.error = this.#step / 2 + error;
    this.#counted = 0;
    for (let point = 4; point < STEPS; point += 12) this.#countAtThree(point, 4);
  }

  /** The k-th largest. */
  value(k: number): number {
    const above = this.#above;
    // Each halving keeps the eigenvalue between the point and the end of its part.
    let point = 32 * +(above[32] >= k);
    point += 16 * +(above[point + 16] >= k);
    point += 8 * +(above[point + 8] >= k);
    point += 4 * +(above[point + 4] >= k);
    const cell = 1 << (point >> 2);
    if ((this.#counted & cell) === 0) this.#countAtThree(point + 1, 1);
    this.#counted |= cell;
    point += 2 * +(above[point + 2] >= k);
    point += +(above[point + 1] >= k);
    return this.#start + (point + 0.5) * this.#step;
  }

  /** The three chains of divisions overlap in the processor. */
  #countAtThree(first: number, gap: number): void {
    const { diagonal, beside } = this.form;
    const x = this.#start + first * this.#step;
    const y = this.#start + (first + gap) * this.#step;
    const z = this.#start + (first + 2 * gap) * this.#step;
    let atX = diagonal[0] - x;
    let atY = diagonal[0] - y;
    let atZ = diagonal[0] - z;
    let aboveX = +(atX >= 0);
    let aboveY = +(atY >= 0);
    let aboveZ = +(atZ >= 0);
    for (let i = 1; i < this.#order; i++) {
      const entry = diagonal[i];
      const square = beside[i - 1];
      atX = entry - x - square / atX;
      atY = entry - y - square / atY;
      atZ = entry - z - square / atZ;
      aboveX += +(atX >= 0);
      aboveY += +(atY >= 0);
      aboveZ += +(atZ >= 0);
    }
    this.#above[first] = aboveX;
    this.#above[first + gap] = aboveY;
    this.#above[first + 2 * gap] = aboveZ;
  }
}
