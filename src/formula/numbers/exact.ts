import { type Rational, rational } from "./rational";
import { integerRoot, Real } from "./real";

/** A number with no rounding in it. The only plain numbers here are Infinity and −Infinity. */
export type Exact = Rational | Real | number;

export const ZERO: Exact = rational(0);

const real = (value: Rational | Real): Real => (value instanceof Real ? value : Real.of(value));

/** Every double is a fraction over a power of two. */
export function exact(value: number): Exact {
  if (!Number.isFinite(value)) return value;
  let [numerator, denominator] = [value, 1n];
  for (; !Number.isInteger(numerator); denominator *= 2n) numerator *= 2;
  return rational(BigInt(numerator), denominator);
}

export function approximately(value: Exact): number {
  return value instanceof Real ? value.toNumber() : value.valueOf();
}

/** Negative, 0 or positive. Infinity equals itself. */
export function compare(a: Exact, b: Exact): number {
  if (a === b) return 0;
  if (typeof a === "number") return Math.sign(a);
  if (typeof b === "number") return -Math.sign(b);
  return a instanceof Real || b instanceof Real ? real(a).combine("-", real(b)).sign() : a.compare(b);
}

export const least = (a: Exact, b: Exact): Exact => (compare(a, b) <= 0 ? a : b);
export const greatest = (a: Exact, b: Exact): Exact => (compare(a, b) >= 0 ? a : b);

/** Gives nothing for x / 0, ∞ − ∞, 0 · ∞ and ∞ / ∞. */
export function operate(op: "+" | "-" | "*" | "/", a: Exact, b: Exact): Exact | undefined {
  if (op === "/" && compare(b, ZERO) === 0) return undefined;
  if (typeof a === "number" || typeof b === "number") {
    const [x, y] = [a, b].map((each) => (typeof each === "number" ? each : compare(each, ZERO)));
    const value = { "+": x + y, "-": x - y, "*": x * y, "/": x / y }[op];
    return Number.isNaN(value) ? undefined : exact(value);
  }
  if (a instanceof Real || b instanceof Real) return real(a).combine(op, real(b));
  if (op === "+" || op === "-") return op === "+" ? a.add(b) : a.sub(b);
  return op === "*" ? a.mul(b) : a.div(b);
}

export function floor(value: Exact): Exact {
  if (!(value instanceof Real)) return typeof value === "number" ? value : value.floor();
  const near = rational(value.nearInteger());
  return compare(value, near) >= 0 ? near : near.sub(1);
}

/** Pre: the number is not negative. */
export function squareRoot(value: Exact): Exact {
  if (typeof value === "number") return value;
  if (value instanceof Real) return value.sqrt();
  const root = rational(integerRoot(value.n), integerRoot(value.d));
  return root.mul(root).equals(value) ? root : Real.of(value).sqrt();
}
