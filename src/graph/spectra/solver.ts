import { WORD } from "../generation/bits";
import { roomFor } from "./matrix";

const MOST_SWEEPS = 60;
/** Within these norms, no step overflows, and what underflows is far below the error. */
const [LEAST_NORM, MOST_NORM] = [1e-30, 1e30];

/**
 * All eigenvalues of a symmetric matrix, with a bound on their error.
 *
 * Householder's reflections make the matrix tridiagonal. Rounding in one on m rows changes the matrix by less than
 * (13m + 50) · ε times its Frobenius norm, and by Weyl's inequality no eigenvalue moves further than the matrix. The QL
 * iteration then only proposes values: Sturm's counts on each side of each, which are backward stable, confirm them.
 */
export class Solver {
  /** Greatest first. */
  values = new Float64Array(WORD);
  /** It holds for every value, and is infinite if they were not confirmed. */
  error = 0.5;
  #work: Float64Array = new Float64Array(0);
  #diagonal = new Float64Array(WORD);
  /** The square of the entry between i and i + 1. */
  #beside = new Float64Array(WORD);
  #scratch = new Float64Array(WORD);
  /** ε times the Frobenius norm. */
  #unit = 0.5;

  solve(entries: Float64Array, order: number): void {
    if (order > this.values.length)
      [this.values, this.#diagonal, this.#beside, this.#scratch] = [0, 0, 0, 0].map(() => new Float64Array(order));
    this.#work = roomFor(order, this.#work);
    const work = this.#work;
    let squares = 0;
    for (let u = 0; u < order; u++) {
      let at = u * order;
      for (const end = at + u; at <= end; at++) {
        work[at] = entries[at];
        squares += entries[at] * entries[at];
      }
      squares -= 0.5 * entries[at - 1] * entries[at - 1];
    }
    const norm = Math.sqrt(2 * squares);
    this.#unit = Number.EPSILON * Math.max(norm, LEAST_NORM);
    this.#reflect(order);
    this.#iterate(order);
    // Of this, 7 is for the reflections and the counts, and 1 is the distance at which the counts are taken.
    this.error = 8 * (order + 5) * (order + 5) * this.#unit;
    if (norm <= MOST_NORM && this.#confirm(order)) return;
    this.error = Infinity;
    this.values.fill(0);
  }

  /** Clears the rows from the last up. Each row holds the normal of its own mirror. */
  #reflect(order: number): void {
    const work = this.#work;
    const image = this.#scratch;
    const negligible = this.#unit * this.#unit;
    for (let i = order - 1; i > 0; i--) {
      const row = i * order;
      const last = work[row + i - 1];
      let rest = 0;
      for (let j = 0; j < i - 1; j++) rest += work[row + j] * work[row + j];
      const square = rest + last * last;
      // The counts need no entry beside the diagonal to be 0, and none on it to be −0.
      this.#beside[i - 1] = square + negligible * Number.EPSILON;
      this.#diagonal[i] = work[row + i] + 0;
      if (rest <= negligible) continue;
      const length = last < 0 ? -Math.sqrt(square) : Math.sqrt(square);
      const scale = 1 / (square + last * length);
      work[row + i - 1] = last + length;
      for (let j = 0; j < i; j++) {
        const normal = work[row + j];
        let sum = work[j * order + j] * normal;
        for (let k = 0; k < j; k++) {
          const entry = work[j * order + k];
          sum += entry * work[row + k];
          image[k] += entry * normal;
        }
        image[j] = sum;
      }
      let along = 0;
      for (let j = 0; j < i; j++) along += image[j] * work[row + j];
      along *= 0.5 * scale;
      for (let j = 0; j < i; j++) {
        const normal = work[row + j];
        const across = (image[j] - along * normal) * scale;
        image[j] = across;
        for (let k = 0; k <= j; k++) work[j * order + k] -= normal * image[k] + across * work[row + k];
      }
    }
    this.#diagonal[0] = work[0] + 0;
  }

  /** QL with Wilkinson's shift, in the form of Pal, Walker and Kahan, whose sweeps take no square root. */
  #iterate(order: number): void {
    const { values } = this;
    const beside = this.#scratch;
    for (let i = 0; i < order; i++) {
      values[i] = this.#diagonal[i];
      beside[i] = this.#beside[i];
    }
    const negligible = (order + 5) * (order + 5) * this.#unit * this.#unit;
    for (let first = 0; first < order; first++) {
      for (let sweeps = 0; sweeps < MOST_SWEEPS; sweeps++) {
        let last = first;
        while (last < order - 1 && beside[last] > negligible) last++;
        if (last === first) break;
        const half = 0.5 * (values[first + 1] - values[first]);
        const root = Math.sqrt(half * half + beside[first]);
        const shift = values[first] - beside[first] / (half < 0 ? half - root : half + root);
        let gamma = values[last] - shift;
        let pivot = gamma * gamma;
        let cosine = 1;
        let sine = 0;
        for (let i = last - 1; i >= first; i--) {
          const square = beside[i];
          const sum = pivot + square;
          const inverse = 1 / sum;
          const scaled = pivot * (values[i] - shift) - square * gamma;
          const next = pivot > negligible * 1e-40 ? (scaled * scaled) / (sum * pivot) : cosine * square;
          beside[i + 1] = sine * sum;
          values[i + 1] = gamma + values[i] - scaled * inverse;
          gamma = scaled * inverse;
          cosine = pivot * inverse;
          sine = square * inverse;
          pivot = next;
        }
        beside[first] = sine * pivot;
        values[first] = shift + gamma;
      }
      const found = values[first];
      let at = first;
      for (; at > 0 && values[at - 1] < found; at--) values[at] = values[at - 1];
      values[at] = found;
    }
  }

  #confirm(order: number): boolean {
    const diagonal = this.#diagonal;
    const beside = this.#beside;
    for (let k = 0; k < order; k++) {
      const lo = this.values[k] - this.error / 8;
      const hi = this.values[k] + this.error / 8;
      let atLo = diagonal[0] - lo;
      let atHi = diagonal[0] - hi;
      let aboveLo = +(atLo >= 0);
      let aboveHi = +(atHi >= 0);
      for (let i = 1; i < order; i++) {
        atLo = diagonal[i] - lo - beside[i - 1] / atLo;
        atHi = diagonal[i] - hi - beside[i - 1] / atHi;
        aboveLo += +(atLo >= 0);
        aboveHi += +(atHi >= 0);
      }
      if (aboveLo <= k || aboveHi > k) return false;
    }
    return true;
  }
}
