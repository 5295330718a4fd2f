import { WORD } from "../generation/bits";
import type { Tridiagonal } from "./reflections";

const MOST_SWEEPS = 60;

/**
 * All eigenvalues of a symmetric matrix, with a bound on their error. On the tridiagonal form, the QL iteration only
 * proposes values: Sturm's counts on both sides of each, which are backward stable, confirm them.
 */
export class Solver {
  /** Greatest first. */
  values = new Float64Array(WORD);
  /** It holds for every value, and is infinite if they were not confirmed. */
  error = 0.5;
  #beside = new Float64Array(WORD);

  constructor(private readonly form: Tridiagonal) {}

  /** Pre: the form holds the matrix. */
  solve(order: number): void {
    if (order > this.values.length) [this.values, this.#beside] = [0, 0].map(() => new Float64Array(order));
    this.#iterate(order);
    this.error = this.form.error;
    if (this.error < Infinity && this.#confirm(order)) return;
    this.error = Infinity;
    this.values.fill(0);
  }

  /** QL with Wilkinson's shift, in the form of Pal, Walker and Kahan, whose sweeps take no square root. */
  #iterate(order: number): void {
    const { values, form } = this;
    const beside = this.#beside;
    for (let i = 0; i < order; i++) {
      values[i] = form.diagonal[i];
      beside[i] = form.beside[i];
    }
    const negligible = (order + 5) * (order + 5) * form.unit * form.unit;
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
    const { diagonal, beside } = this.form;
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
