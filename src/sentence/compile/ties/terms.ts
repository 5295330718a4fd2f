import { gcd, SAFE } from "../runtime/estimate";

/** Stands for the number 1. Above it are the radicals, and below it the powers of eigenvalues. */
export const UNIT = 0;

const MOST_TERMS = 256;

/**
 * Σ coefficients[i] · monomials[i] / denominator, exactly. A monomial is a key that names a number. A method that returns
 * false has left the safe integers, and the terms then mean nothing.
 */
export class Terms {
  size = 0;
  denominator = 1;
  /** All different. */
  readonly monomials: number[] = [];
  /** None is 0. All these arrays hold doubles from the start, so that the code that reads them meets one kind. */
  readonly coefficients = [0.5];

  /** Pre: both are safe integers, and q > 0. */
  setFraction(p: number, q: number, monomial = UNIT): this {
    this.size = p === 0 ? 0 : 1;
    this.denominator = q;
    this.monomials[0] = monomial;
    this.coefficients[0] = p;
    return this;
  }

  coefficientOf(monomial: number): number {
    for (let i = 0; i < this.size; i++) if (this.monomials[i] === monomial) return this.coefficients[i];
    return 0;
  }

  copy(other: Terms): this {
    if (other === this) return this;
    this.size = other.size;
    this.denominator = other.denominator;
    for (let i = 0; i < other.size; i++) {
      this.monomials[i] = other.monomials[i];
      this.coefficients[i] = other.coefficients[i];
    }
    return this;
  }

  /** Multiplies by p / q. Pre: they are safe integers, and neither is 0. */
  scale(p: number, q: number): boolean {
    const factor = q < 0 ? -p : p;
    this.denominator *= Math.abs(q);
    let isSafe = this.denominator <= SAFE;
    for (let i = 0; i < this.size; i++) {
      this.coefficients[i] *= factor;
      isSafe &&= Math.abs(this.coefficients[i]) <= SAFE;
    }
    return isSafe;
  }

  /** Adds p / q times the others. Pre: they are not these, p and q are whole, p ≠ 0 and q > 0. */
  add(other: Terms, p = 1, q = 1): boolean {
    const below = other.denominator * q;
    if (!(below <= SAFE)) return false;
    // A rounded quotient of safe integers is whole only if the true one is.
    let times = this.denominator / below;
    if (Math.floor(times) !== times) {
      const lacking = below / gcd(this.denominator, below);
      if (!this.scale(lacking, lacking)) return false;
      times = this.denominator / below;
    }
    for (let i = 0; i < other.size; i++)
      if (!this.#addTerm(p * times * other.coefficients[i], other.monomials[i])) return false;
    return true;
  }

  #addTerm(coefficient: number, monomial: number): boolean {
    const { monomials, coefficients, size } = this;
    let at = 0;
    while (at < size && monomials[at] !== monomial) at++;
    const sum = at < size ? coefficients[at] + coefficient : coefficient;
    if (sum === 0) {
      monomials[at] = monomials[size - 1];
      coefficients[at] = coefficients[--this.size];
    } else {
      monomials[at] = monomial;
      coefficients[at] = sum;
      if (at === size) this.size++;
    }
    return Math.abs(coefficient) <= SAFE && Math.abs(sum) <= SAFE && size < MOST_TERMS;
  }
}
