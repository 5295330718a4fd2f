import { Fault } from "../../base/errors";
import { MOST_BITS, tooClose } from "./budget";
import { nearInteger, refine } from "./digits";
import { bitLength, signOf, toDouble } from "./integers";
import { expOfSum, logOfSum } from "./logarithms";
import { withNorms } from "./norms";
import { raise } from "./powers";
import { bounded, numeratorOf, type Rational, rational, rationalPower } from "./rational";
import { denominatorOf, isSymmetric } from "./separation";
import { signOfSum } from "./sign";
import { add, constant, multiply, Sum, scale, subtract } from "./sum";

/**
 * A number with no rounding in it. The only plain numbers here are Infinity and −Infinity, and `undefined` stands for no
 * value. Arithmetic on rationals gives a Rational; a Sum may still happen to be rational. Whatever would pass the budget
 * throws Undecided.
 */
export type Exact = Rational | Sum | number;
type Finite = Rational | Sum;

const SMALL = Array.from({ length: 256 }, (_, value) => rational(value));
export const ZERO: Rational = SMALL[0];
export const ONE: Rational = SMALL[1];
const [HALF, MINUS_ONE] = [rational(1, 2), rational(-1)];

export const isRational = (value: Exact): value is Rational => typeof value !== "number" && !(value instanceof Sum);

const asSum = (value: Finite): Sum => (value instanceof Sum ? value : constant(value));

function simplest(given: Sum): Finite {
  const sum = withNorms(given);
  const { constant } = sum;
  if (constant || !isSymmetric(sum)) return constant ?? sum;
  const denominator = denominatorOf(sum);
  return rational(nearInteger(scale(sum, rational(denominator))), denominator);
}

/** Every double is a fraction over a power of two. */
export function exact(value: number): Exact {
  if (!Number.isFinite(value)) return value;
  if (Number.isInteger(value)) return value >= 0 && value < SMALL.length ? SMALL[value] : rational(BigInt(value));
  let [numerator, denominator] = [value, 1n];
  for (; !Number.isInteger(numerator); denominator *= 2n) numerator *= 2;
  return rational(BigInt(numerator), denominator);
}

/** Within a few roundings of the number, unless a double cannot be. */
export function approximately(value: Exact): number {
  if (typeof value === "number") return value;
  if (isRational(value)) return toDouble(numeratorOf(value), value.d);
  const near = refine(value, MOST_BITS, ([lo, hi], bits) => {
    const lost = bitLength(hi - lo);
    return lost + 56 < bitLength(lo) || lost + 1100 < bits ? toDouble(lo, 1n << bits) + 0 : undefined;
  });
  return near ?? tooClose();
}

/** Two doubles between which the number certainly is. For a rational that is a double, both are that one. */
export function enclose(value: Exact): [lo: number, hi: number] {
  const near = approximately(value);
  if (!(value instanceof Sum) && compare(value, exact(near)) === 0) return [near, near];
  if (!Number.isFinite(near)) return near > 0 ? [Number.MAX_VALUE / 2, near] : [near, -Number.MAX_VALUE / 2];
  const error = 4 * Number.EPSILON * Math.abs(near) + 2 ** -1020;
  return [near - error, near + error];
}

/** −1, 0 or 1. */
export function sign(value: Exact): number {
  if (typeof value === "number") return Math.sign(value);
  return value instanceof Sum ? signOfSum(value) : signOf(numeratorOf(value));
}

/** −1, 0 or 1. Infinity equals itself. */
export function compare(a: Exact, b: Exact): number {
  if (a === b) return 0;
  if (typeof a === "number") return Math.sign(a);
  if (typeof b === "number") return -Math.sign(b);
  return a instanceof Sum || b instanceof Sum ? signOfSum(subtract(asSum(a), asSum(b))) : a.compare(b);
}

export const least = (a: Exact, b: Exact): Exact => (compare(a, b) <= 0 ? a : b);
export const greatest = (a: Exact, b: Exact): Exact => (compare(a, b) >= 0 ? a : b);

/** Gives nothing where the nodes of tree.ts have no value. */
export function operate(op: "+" | "-" | "*" | "/" | "%" | "^", a: Exact, b: Exact): Exact | undefined {
  if (op === "^") return power(a, b);
  if ((op === "/" || op === "%") && sign(b) === 0) return undefined;
  if (typeof a === "number" || typeof b === "number") {
    const [x, y] = [a, b].map((each) => (typeof each === "number" ? each : op === "+" || op === "-" ? 0 : sign(each)));
    const value = { "+": x + y, "-": x - y, "*": x * y, "/": x / y, "%": Number.NaN }[op];
    return Number.isNaN(value) ? undefined : exact(value);
  }
  if (op === "%") return combine("-", a, combine("*", b, floor(combine("/", a, b)) as Rational));
  return combine(op, a, b);
}

function combine(op: "+" | "-" | "*" | "/", a: Finite, b: Finite): Finite {
  if (!(a instanceof Sum || b instanceof Sum))
    return bounded(op === "+" ? a.add(b) : op === "-" ? a.sub(b) : op === "*" ? a.mul(b) : a.div(b));
  const [x, y] = [asSum(a), asSum(b)];
  if (op === "+" || op === "-") return simplest(op === "+" ? add(x, y) : subtract(x, y));
  if (op === "*") return simplest(multiply(x, y));
  if (!(b instanceof Sum)) return scale(x, b.inverse());
  return x.key === y.key ? ONE : simplest(multiply(x, raise(y, MINUS_ONE)));
}

/** As repeated "+", but in one step. */
export function total(values: readonly Exact[]): Exact | undefined {
  const counts = new Map<Exact, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  if (counts.has(Infinity)) return counts.has(-Infinity) ? undefined : Infinity;
  if (counts.has(-Infinity)) return -Infinity;
  const sums: Sum[] = [];
  let rest = ZERO;
  for (const [value, count] of counts as Map<Finite, number>) {
    if (value instanceof Sum) sums.push(count === 1 ? value : scale(value, rational(count)));
    else rest = bounded(rest.add(count === 1 ? value : value.mul(count)));
  }
  return sums.length === 0 ? rest : simplest(new Sum([constant(rest), ...sums].flatMap(({ terms }) => terms)));
}

/** What each whole power was before it was multiplied out, so that √(x²) comes out as |x|. */
const multipliedOut = new WeakMap<Sum, readonly [base: Sum, exponent: Rational]>();

function power(base: Exact, exponent: Exact): Exact | undefined {
  if (exponent instanceof Sum) throw new Fault("an exponent is not rational");
  if (sign(exponent) === 0) return ONE;
  if (typeof exponent === "number") {
    const side = compare(base, ONE);
    if (side === 0 || sign(base) < 0) return undefined;
    if (exponent < 0) return side > 0 ? ZERO : undefined;
    return side > 0 ? Infinity : ZERO;
  }
  const isWhole = exponent.d === 1n;
  if (isWhole && exponent.s > 0n && base instanceof Sum) {
    const result = simplest(raise(base, exponent));
    if (result instanceof Sum && result !== base) multipliedOut.set(result, [base, exponent]);
    return result;
  }
  const side = sign(base);
  if (side === 0) return exponent.s > 0n ? ZERO : undefined;
  if (side < 0 && !isWhole) return undefined;
  if (typeof base === "number") return exponent.s < 0n ? ZERO : exponent.n % 2n === 1n ? base : Infinity;
  const inner = base instanceof Sum && !isWhole && multipliedOut.get(base);
  if (inner) return power(abs(inner[0]), inner[1].mul(exponent));
  if (isWhole && isRational(base)) return rationalPower(base, numeratorOf(exponent));
  return simplest(raise(asSum(base), exponent));
}

export function negate(value: Exact): Exact {
  return typeof value === "number" ? -value : value instanceof Sum ? scale(value, MINUS_ONE) : value.neg();
}

export const abs = (value: Exact): Exact => (sign(value) < 0 ? negate(value) : value);

export function floor(value: Exact): Exact {
  if (!(value instanceof Sum)) return typeof value === "number" ? value : value.floor();
  const near = rational(nearInteger(value));
  return compare(value, near) >= 0 ? near : near.sub(1);
}

export const ceil = (value: Exact): Exact => negate(floor(negate(value)));

/** Pre: the number is not negative. */
export const squareRoot = (value: Exact): Exact => power(value, HALF) as Exact;

export function exp(value: Exact): Exact {
  if (typeof value === "number") return value > 0 ? value : ZERO;
  return simplest(expOfSum(asSum(value)));
}

function log(value: Exact): Exact | undefined {
  if (sign(value) <= 0) return undefined;
  return typeof value === "number" ? value : simplest(logOfSum(asSum(value)));
}

const UNARY = { negate, abs, floor, ceil, exp, log, sqrt: (value: Exact) => power(value, HALF) };

export const applyUnary = (op: keyof typeof UNARY, value: Exact): Exact | undefined => UNARY[op](value);
