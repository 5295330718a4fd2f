// An error bound is itself rounded, so it may fall short by a few parts in 2⁵³. Whatever relies on one widens it first.

/** Twice the relative error of one rounding. */
export const ROUNDING = Number.EPSILON;
/** Covers underflow. Its square is still a normal double: the others are slow. */
export const TINY = 2 ** -400;
export const SAFE = Number.MAX_SAFE_INTEGER;

/** The relative error of Math.log and Math.exp, which V8 keeps below one unit in the last place. */
const LIBRARY = 4 * ROUNDING;
/** Products of two numbers up to this are exact. */
const SMALL = 2 ** 26;

/** Pre: b is not negative. */
export function gcd(a: number, b: number): number {
  let x = Math.abs(a);
  let y = b;
  while (y !== 0) {
    const rest = x < 2 ** 31 && y < 2 ** 31 ? (x | 0) % (y | 0) : x % y;
    x = y;
    y = rest;
  }
  return x;
}

/**
 * A register for one number: an exact fraction for as long as that fits in doubles, and from then on a double with an
 * error bound. Each operation writes its result here, which may be one of the operands. It returns false if it cannot
 * vouch for a result, either because there is none or because the operands are too rough.
 */
export class Estimate {
  /** The number is within `error` of p / q. If `error` is 0 they are integers, q > 0, or p is ±∞. If not, q is 1. */
  p = Number.NaN;
  q = Number.NaN;
  error = Number.NaN;

  get value(): number {
    return this.p / this.q;
  }

  /** Bounds the error of `value`. */
  get slack(): number {
    return this.q === 1 ? this.error : Math.abs(this.value) * ROUNDING;
  }

  get isInfinite(): boolean {
    return Math.abs(this.p) === Infinity;
  }

  /** An integer or ±∞, exactly. */
  get isWhole(): boolean {
    return this.error === 0 && (this.q === 1 || Number.isInteger(this.value));
  }

  /** NaN if it is in doubt. */
  get sign(): number {
    return this.error === 0 || Math.abs(this.p) > 2 * this.error ? Math.sign(this.p) : Number.NaN;
  }

  /** Negative, 0 or positive as this is less than, equal to or more than the other; NaN if that is in doubt. */
  compare(other: Estimate): number {
    if (this.isInfinite || other.isInfinite) return this.p === other.p ? 0 : this.p - other.p;
    const left = this.p * other.q;
    const right = other.p * this.q;
    if (this.error + other.error === 0 && Math.max(Math.abs(left), Math.abs(right)) <= SAFE) return left - right;
    const gap = this.value - other.value;
    return Math.abs(gap) > 2 * (this.slack + other.slack) ? gap : Number.NaN;
  }

  copy(a: Estimate): boolean {
    return this.write(a.p, a.q, a.error);
  }

  /** Pre: it is a safe integer, ±∞ or NaN. */
  whole(value: number): boolean {
    return this.write(value, 1, 0) && !Number.isNaN(value);
  }

  /** Pre: both are safe integers, and q > 0. */
  fraction(p: number, q: number): boolean {
    const common = q > SMALL || Math.abs(p) > SMALL ? gcd(p, q) : 1;
    return this.write(p / common, q / common, 0);
  }

  /** An infinite value with a finite error is exact. */
  near(value: number, error: number): boolean {
    if (!(error < Infinity)) return false;
    if (!Number.isFinite(value) || (error === 0 && Number.isSafeInteger(value))) return this.whole(value);
    return this.write(value, 1, error + TINY);
  }

  between(lo: number, hi: number): boolean {
    return this.near(lo, lo === hi ? 0 : hi - lo);
  }

  add(a: Estimate, b: Estimate): boolean {
    if (a.isInfinite || b.isInfinite) return this.whole(a.p + b.p);
    if (a.error + b.error === 0) {
      const common = gcd(a.q, b.q);
      const left = a.p * (b.q / common);
      const right = b.p * (a.q / common);
      const q = a.q * (b.q / common);
      if (Math.abs(left) + Math.abs(right) <= SAFE && q <= SAFE) return this.fraction(left + right, q);
    }
    return this.#rounded(a.value + b.value, a.slack + b.slack);
  }

  multiply(a: Estimate, b: Estimate): boolean {
    if (a.isInfinite || b.isInfinite) return this.whole(a.sign * b.sign * Infinity);
    if (a.sign === 0 || b.sign === 0) return this.whole(0);
    if (a.error + b.error === 0 && Math.abs(a.p * b.p) <= SAFE && a.q * b.q <= SAFE)
      return this.fraction(a.p * b.p, a.q * b.q);
    const error = Math.abs(a.value) * b.slack + Math.abs(b.value) * a.slack + a.slack * b.slack;
    return this.#rounded(a.value * b.value, error);
  }

  divide(a: Estimate, b: Estimate): boolean {
    const { sign } = b;
    if (!sign) return false;
    if (a.isInfinite || b.isInfinite || a.sign === 0) return this.whole(a.p / b.p);
    if (a.error + b.error === 0 && Math.abs(a.p * b.q) <= SAFE && Math.abs(a.q * b.p) <= SAFE)
      return this.fraction(sign * a.p * b.q, sign * a.q * b.p);
    const value = a.value / b.value;
    return this.#rounded(value, (a.slack + Math.abs(value) * b.slack) / (Math.abs(b.value) - 2 * b.slack));
  }

  negate(a: Estimate): boolean {
    return this.write(-a.p, a.q, a.error);
  }

  abs(a: Estimate): boolean {
    return this.write(Math.abs(a.p), a.q, a.error);
  }

  max(a: Estimate, b: Estimate): boolean {
    const order = a.compare(b);
    if (Number.isNaN(order)) return this.#rounded(Math.max(a.value, b.value), Math.max(a.slack, b.slack));
    return this.copy(order < 0 ? b : a);
  }

  min(a: Estimate, b: Estimate): boolean {
    const order = a.compare(b);
    if (Number.isNaN(order)) return this.#rounded(Math.min(a.value, b.value), Math.max(a.slack, b.slack));
    return this.copy(order < 0 ? a : b);
  }

  /** A rounded quotient of safe integers is on the same side of each integer as the true one. */
  floor(a: Estimate): boolean {
    const reach = a.error === 0 ? 0 : 2 * (a.error + Math.abs(a.p) * ROUNDING);
    const floor = Math.floor(a.value - reach);
    return floor === Math.floor(a.value + reach) && this.whole(floor);
  }

  ceil(a: Estimate): boolean {
    return this.negate(a) && this.floor(this) && this.negate(this);
  }

  remainder(a: Estimate, b: Estimate): boolean {
    if (a.isInfinite || b.isInfinite || !spare.divide(a, b)) return false;
    return spare.floor(spare) && spare.multiply(spare, b) && spare.negate(spare) && this.add(a, spare);
  }

  sqrt(a: Estimate): boolean {
    if (!(a.sign >= 0)) return false;
    if (a.isInfinite) return this.copy(a);
    const square = a.p * a.q;
    const root = Math.round(Math.sqrt(square));
    if (a.error === 0 && square <= SAFE && root * root === square) return this.fraction(root, a.q);
    const value = Math.sqrt(a.value);
    return this.#rounded(value, a.slack / value);
  }

  log(a: Estimate): boolean {
    if (!(a.sign > 0)) return false;
    if (a.isInfinite || (a.isWhole && a.value === 1)) return this.whole(Math.log(a.value));
    const value = Math.log(a.value);
    return this.#rounded(value, a.slack / (a.value - 2 * a.slack) + Math.abs(value) * LIBRARY);
  }

  exp(a: Estimate): boolean {
    if (a.isInfinite || a.sign === 0) return this.whole(Math.exp(a.p));
    const value = Math.exp(a.value);
    return a.slack < 0.25 && this.#rounded(value, value * (2 * a.slack + LIBRARY));
  }

  power(a: Estimate, b: Estimate): boolean {
    if (b.isInfinite) return b.p > 0 && a.sign >= 0 && this.whole(toInfinity(a.compare(ONE)));
    if (b.isWhole) return this.#raise(a, b.value);
    if (a.sign === 0) return b.sign > 0 && this.whole(0);
    if (b.error === 0 && (2 * b.p) % b.q === 0) return spare.sqrt(a) && this.#raise(spare, 2 * b.value);
    return !a.isInfinite && spare.log(a) && spare.multiply(spare, b) && this.exp(spare);
  }

  #raise(a: Estimate, exponent: number): boolean {
    spare.copy(a);
    this.whole(1);
    for (let rest = Math.abs(exponent); rest > 0; rest = Math.floor(rest / 2)) {
      if (rest % 2 === 1 && !this.multiply(this, spare)) return false;
      if (rest > 1 && !spare.multiply(spare, spare)) return false;
    }
    return exponent >= 0 || this.divide(ONE, this);
  }

  /** The result of one rounded operation, whose operands carried this error into it. */
  #rounded(value: number, carried: number): boolean {
    const error = carried + Math.abs(value) * ROUNDING + TINY;
    return error < Infinity && this.write(value, 1, error);
  }

  protected write(p: number, q: number, error: number): boolean {
    this.p = p;
    this.q = q;
    this.error = error;
    return true;
  }
}

/** x^∞, given how x compares with 1. */
const toInfinity = (order: number): number => (order > 0 ? Infinity : order < 0 ? 0 : Number.NaN);

const spare = new Estimate();
const ONE = new Estimate();
ONE.whole(1);
