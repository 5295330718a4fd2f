import type { Spectrum } from "../../../graph/spectra/spectrum";
import { Estimate, ROUNDING, SAFE } from "../runtime/estimate";
import { productOf, quotientOf, raised } from "./products";
import { functionOf } from "./radicals";
import type { Roots } from "./roots";
import { Terms } from "./terms";

const [left, right] = [new Terms(), new Terms()];

/** An exact fraction is written into the room that is given. */
function termsOf(number: Estimate, room: Terms): Terms | false {
  if (number.error === 0) return !number.isInfinite && room.setFraction(number.p, number.q);
  return number instanceof Expansion && number.hasTerms && number.terms;
}

/**
 * An estimate that also knows an irrational exactly, for as long as it can: as a sum of rational multiples of radicals and of
 * powers of eigenvalues. The two sides of an identity then cancel. The terms only ever show a number to be a certain fraction;
 * that it has a value, and its sign, come from the estimate.
 */
export class Expansion extends Estimate {
  readonly terms = new Terms();
  hasTerms = false;
  #difference: Expansion | undefined;

  constructor(private readonly roots: Roots) {
    super();
  }

  eigenvalue(spectrum: Spectrum, k: number): boolean {
    if (!this.near(spectrum.value(k), spectrum.error(k))) return false;
    this.hasTerms = spectrum.error(k) !== 0 && this.roots.write(spectrum, k, this.terms);
    return true;
  }

  override compare(other: Estimate): number {
    const order = super.compare(other);
    if (!Number.isNaN(order)) return order;
    this.#difference ??= new Expansion(this.roots);
    const difference = this.#difference;
    return difference.negate(other) && difference.add(difference, this) ? difference.sign : Number.NaN;
  }

  override copy(a: Estimate): boolean {
    const terms = a.error !== 0 && termsOf(a, left);
    super.copy(a);
    if (terms) this.terms.copy(terms);
    this.hasTerms = terms !== false;
    return true;
  }

  override negate(a: Estimate): boolean {
    const terms = a.error !== 0 && termsOf(a, left);
    super.negate(a);
    this.hasTerms = terms && this.terms.copy(terms).scale(-1, 1);
    return true;
  }

  override abs(a: Estimate): boolean {
    const { sign } = a;
    return sign > 0 ? this.copy(a) : sign < 0 ? this.negate(a) : super.abs(a);
  }

  override add(a: Estimate, b: Estimate): boolean {
    const x = a.error + b.error !== 0 && b !== this && termsOf(a, left);
    const y = x && termsOf(b, right);
    const sum = x && y && this.terms.copy(x).add(y) && this.terms;
    return super.add(a, b) && this.#keep(sum);
  }

  override multiply(a: Estimate, b: Estimate): boolean {
    const x = a.error + b.error !== 0 && termsOf(a, left);
    const y = x && termsOf(b, right);
    const product = x && y && productOf(x, y);
    return super.multiply(a, b) && this.#keep(product);
  }

  override divide(a: Estimate, b: Estimate): boolean {
    const x = a.error + b.error !== 0 && Math.abs(b.sign) === 1 && termsOf(a, left);
    const y = x && termsOf(b, right);
    const quotient = x && y && quotientOf(x, y);
    return super.divide(a, b) && this.#keep(quotient);
  }

  override sqrt(a: Estimate): boolean {
    return super.sqrt(a) && this.#keepFunction("sqrt", a);
  }

  override log(a: Estimate): boolean {
    return super.log(a) && this.#keepFunction("log", a);
  }

  override exp(a: Estimate): boolean {
    return super.exp(a) && this.#keepFunction("exp", a);
  }

  override power(a: Estimate, b: Estimate): boolean {
    if (!super.power(a, b)) return false;
    const base = this.error !== 0 && a !== this && b !== this && b.error === 0 && !b.isInfinite && termsOf(a, left);
    return this.#keep(base && raised(base, b.p, b.q));
  }

  protected override write(p: number, q: number, error: number): boolean {
    this.hasTerms = false;
    return super.write(p, q, error);
  }

  #keepFunction(op: "sqrt" | "log" | "exp", a: Estimate): boolean {
    const operand = this.error !== 0 && a !== this && termsOf(a, left);
    return this.#keep(operand && functionOf(op, operand));
  }

  /** Takes the terms of the result that has just been estimated. If they are rational, the estimate becomes exact. */
  #keep(terms: Terms | false): boolean {
    if (!terms || this.error === 0) return true;
    const q = this.roots.denominatorOf(terms);
    if (q <= SAFE && 2 * (this.error + Math.abs(this.p) * ROUNDING) * q < 0.25)
      return this.fraction(Math.round(this.p * q), q);
    this.terms.copy(terms);
    this.hasTerms = true;
    return true;
  }
}
