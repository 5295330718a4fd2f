/** Rotations go on until the entries off the diagonal have this Frobenius norm. */
const RESIDUE = 2 ** -9;
const MOST_SWEEPS = 12;
/** Far above the rounding of all rotations: each changes a matrix of norm at most 16 by a few parts in 2⁵³. */
const ROUNDING = 1e-9;

export const MOST_ROWS = 16;

/** The eigenvectors of a small graph's adjacency matrix A, roughly, by Jacobi's rotations. */
export class Eigenbasis {
  /** Greatest first. */
  readonly values = new Float64Array(MOST_ROWS);
  /** The vector of the i-th value starts at `starts[i]`. */
  readonly vectors = new Float64Array(MOST_ROWS * MOST_ROWS);
  readonly starts = new Int32Array(MOST_ROWS);
  /** The vectors are all but orthonormal, and in their basis A is no further than this, in norm, from the diagonal of values. */
  error = 0.5;
  readonly #entries = new Float64Array(MOST_ROWS * MOST_ROWS);

  /** Of the first `order` vertices. */
  find(rows: Int32Array, order: number): void {
    const { values, vectors, starts } = this;
    const entries = this.#entries;
    for (let u = 0; u < order; u++) {
      for (let v = 0; v < order; v++) {
        entries[u * MOST_ROWS + v] = (rows[u] >> v) & 1;
        vectors[u * MOST_ROWS + v] = +(u === v);
      }
    }
    for (let sweep = 0; ; sweep++) {
      let squares = 0;
      for (let u = 1; u < order; u++)
        for (let v = 0; v < u; v++) squares += 2 * entries[u * MOST_ROWS + v] * entries[u * MOST_ROWS + v];
      this.error = Math.sqrt(squares) + ROUNDING;
      if (this.error < RESIDUE || sweep === MOST_SWEEPS) break;
      // Entries that are well below the mean can wait.
      const least = this.error / (2 * order);
      for (let u = 1; u < order; u++)
        for (let v = 0; v < u; v++) if (Math.abs(entries[u * MOST_ROWS + v]) > least) this.#rotate(u, v, order);
    }
    for (let u = 0; u < order; u++) {
      const value = entries[u * MOST_ROWS + u];
      let at = u;
      for (; at > 0 && values[at - 1] < value; at--) {
        values[at] = values[at - 1];
        starts[at] = starts[at - 1];
      }
      values[at] = value;
      starts[at] = u * MOST_ROWS;
    }
  }

  /** Makes the entry of u and v zero. */
  #rotate(u: number, v: number, order: number): void {
    const { vectors } = this;
    const entries = this.#entries;
    const rowU = u * MOST_ROWS;
    const rowV = v * MOST_ROWS;
    const atU = entries[rowU + u];
    const atV = entries[rowV + v];
    const between = entries[rowU + v];
    const half = 0.5 * (atV - atU);
    const tangent = between / (half + (2 * +(half >= 0) - 1) * Math.sqrt(half * half + between * between));
    const cosine = 1 / Math.sqrt(1 + tangent * tangent);
    const sine = tangent * cosine;
    for (let w = 0; w < order; w++) {
      const a = entries[rowU + w];
      const b = entries[rowV + w];
      entries[rowU + w] = entries[w * MOST_ROWS + u] = cosine * a - sine * b;
      entries[rowV + w] = entries[w * MOST_ROWS + v] = sine * a + cosine * b;
      const x = vectors[rowU + w];
      const y = vectors[rowV + w];
      vectors[rowU + w] = cosine * x - sine * y;
      vectors[rowV + w] = sine * x + cosine * y;
    }
    entries[rowU + u] = atU - tangent * between;
    entries[rowV + v] = atV + tangent * between;
    entries[rowU + v] = entries[rowV + u] = 0;
  }
}
