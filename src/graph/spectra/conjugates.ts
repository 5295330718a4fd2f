import type { Spectrum } from "./spectrum";

/** Numbers below this that are known to within a quarter can be rounded. */
const MOST_NORM = 1e12;

/**
 * The eigenvalues of one matrix that have not been proved whole, greatest first. If its entries are whole, they are all the
 * roots of a monic polynomial with whole coefficients: the characteristic one, without the factors of the others.
 */
export class Conjugates {
  count = 0;
  areAllRoots = false;
  readonly values: number[] = [];
  /** For each index of the spectrum, the place in `values`. */
  readonly places: number[] = [];
  /** Of each value. */
  error = 0.5;

  read(spectrum: Spectrum): void {
    this.count = 0;
    this.error = 0;
    for (let k = 1; k <= spectrum.order; k++) {
      const error = spectrum.error(k);
      this.places[k - 1] = this.count;
      if (error === 0) continue;
      this.values[this.count++] = spectrum.value(k);
      this.error = Math.max(this.error, error);
    }
    this.areAllRoots = spectrum.hasWholeEntries();
  }

  /**
   * The whole c for which these are provably c + sign · x, as x runs through the others; or NaN. If each root x of a
   * polynomial of degree r moves by at most δ, no coefficient moves by more than rδ ∏(1 + |x| + δ). Where that is below 1, two
   * polynomials with whole coefficients are the same.
   */
  shiftFrom(other: Conjugates, sign: number): number {
    const { count, values } = this;
    if (count !== other.count || !this.areAllRoots || !other.areAllRoots) return Number.NaN;
    const reach = this.error + other.error;
    const shift = Math.round(values[0] - sign * other.values[sign > 0 ? 0 : count - 1]);
    // Both polynomials are taken about a whole centre, which keeps the product small.
    const centre = Math.round(other.values[count >> 1]);
    // Twice the reach bounds δ, and the rest is room for rounding.
    let change = 4 * reach * count;
    for (let i = 0; i < count; i++) {
      const x = other.values[sign > 0 ? i : count - 1 - i];
      if (!(Math.abs(values[i] - shift - sign * x) <= reach)) return Number.NaN;
      change *= 1 + Math.abs(x - centre) + 4 * reach;
    }
    return change < 1 ? shift : Number.NaN;
  }

  /** The size of their product, which is whole; or NaN if it is in doubt or may be 0. Pre: `areAllRoots`. */
  get norm(): number {
    let lo = 1;
    let hi = 1;
    for (let i = 0; i < this.count; i++) {
      lo *= Math.max(0, Math.abs(this.values[i]) - this.error);
      hi *= Math.abs(this.values[i]) + this.error;
    }
    return lo > 0.5 && hi - lo < 0.25 && hi < MOST_NORM ? Math.round(hi) : Number.NaN;
  }
}
