import { WORD } from "../generation/bits";
import type { Tridiagonal } from "./reflections";

const MOST_SWEEPS = 60;
/** In squared units: an entry below 2⁻³⁰ of the norm is dropped at the first try. */
const HASTE = 2 ** 44;
/** Beyond this, or its inverse, the weight is scaled back to 1. */
const HEAVY = 1e80;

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
  /** A square beside the diagonal that is no larger counts as 0. */
  #negligible = 0.5;

  constructor(private readonly form: Tridiagonal) {}

  /** Pre: the form holds the matrix. */
  solve(order: number): void {
    if (order > this.values.length) [this.values, this.#beside] = [0, 0].map(() => new Float64Array(order));
    const { error, unit } = this.form;
    this.error = error;
    // To drop an entry moves the eigenvalues by about its square, unless two of them are close.
    for (let isHasty = true, tries = 0; tries < 2 && error < Infinity; tries++, isHasty = false) {
      this.#negligible = isHasty ? HASTE * unit * unit : (order + 5) * (order + 5) * unit * unit;
      this.#iterate(order);
      if (this.#confirm(order)) return;
    }
    this.error = Infinity;
    this.values.fill(0);
  }

  /**
   * QL with Wilkinson's shift, in the form of Pal, Walker and Kahan, whose sweeps take no square root. Their pivot is kept as
   * minor² / weight, so that no step waits for the division in the one before.
   */
  #iterate(order: number): void {
    const { values, form } = this;
    const beside = this.#beside;
    const negligible = this.#negligible;
    for (let i = 0; i < order; i++) {
      values[i] = form.diagonal[i];
      beside[i] = form.beside[i];
    }
    for (let first = 0; first < order; first++) {
      for (let sweeps = 0; sweeps < MOST_SWEEPS; sweeps++) {
        let last = first;
        while (last < order - 1 && beside[last] > negligible) last++;
        if (last === first) break;
        const half = 0.5 * (values[first + 1] - values[first]);
        const root = Math.sqrt(half * half + beside[first]);
        const shift = values[first] - beside[first] / (half + (2 * +(half >= 0) - 1) * root);
        let gamma = values[last] - shift;
        let before = 1;
        let minor = gamma;
        let weight = 1;
        let inverse = 1;
        let sine = 0;
        for (let i = last - 1; i >= first; i--) {
          const square = beside[i];
          const entry = values[i];
          const carried = square * weight;
          const next = (entry - shift) * minor - square * before;
          weight = minor * minor + carried;
          beside[i + 1] = sine * weight * inverse;
          inverse = 1 / weight;
          sine = carried * inverse;
          const moved = minor * next * inverse;
          values[i + 1] = gamma + entry - moved;
          gamma = moved;
          before = minor;
          minor = next;
          if (weight < HEAVY && inverse < HEAVY) continue;
          before *= Math.sqrt(inverse);
          minor *= Math.sqrt(inverse);
          weight = 1;
          inverse = 1;
        }
        beside[first] = sine * minor * minor * inverse;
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
