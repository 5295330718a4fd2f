import { MOST_BITS, tooLarge } from "./budget";
import { bitLength, ceilDivide, floorDivide, integerRoot } from "./integers";
import { numeratorOf, type Rational, rational } from "./rational";

/** `lo / 2^bits ≤ x ≤ hi / 2^bits`, where the bits are passed beside it. Every operation rounds outwards. */
export type Interval = readonly [lo: bigint, hi: bigint];

/** A root of a higher degree is found as exp(log(x) / degree). */
const MOST_DEGREE = 12n;
const OVERFLOW = 1n << BigInt(4 * MOST_BITS);
const MINUS_ONE = rational(-1);

const shiftUp = (value: bigint, bits: bigint): bigint => -(-value >> bits);

export const unit = (bits: bigint): Interval => [1n << bits, 1n << bits];
export const opposite = ([lo, hi]: Interval): Interval => [-hi, -lo];

export function scaled([lo, hi]: Interval, by: Rational): Interval {
  const [a, b] = by.s < 0n ? [-hi * by.n, -lo * by.n] : [lo * by.n, hi * by.n];
  return by.d === 1n ? [a, b] : [floorDivide(a, by.d), ceilDivide(b, by.d)];
}

export function product(a: Interval, b: Interval, bits: bigint): Interval {
  let [lo, hi] = [a[0] * b[0], a[1] * b[1]];
  if (a[0] < 0n || b[0] < 0n) {
    for (const corner of [lo, hi, a[0] * b[1], a[1] * b[0]]) {
      if (corner < lo) lo = corner;
      if (corner > hi) hi = corner;
    }
  }
  if (hi > OVERFLOW || -lo > OVERFLOW) tooLarge();
  return [lo >> bits, shiftUp(hi, bits)];
}

/** Pre: the number is positive, unless the exponent is a natural number. Gives nothing if it needs more bits. */
export function power(base: Interval, exponent: Rational, bits: bigint): Interval | undefined {
  const { n, d } = exponent;
  if (d > MOST_DEGREE) {
    const log = logarithm(base, bits);
    return log && exponential(scaled(log, exponent), bits);
  }
  let square = base;
  if (numeratorOf(exponent) < 0n) {
    if (base[0] <= 0n) return undefined;
    square = [(1n << (2n * bits)) / base[1], ceilDivide(1n << (2n * bits), base[0])];
  }
  if (d > 1n) {
    const [lo, hi] = square.map((end) => integerRoot(end < 0n ? 0n : end << ((d - 1n) * bits), d));
    square = [lo, hi + 1n];
  }
  let result = n & 1n ? square : unit(bits);
  for (let rest = n >> 1n; rest > 0n; rest >>= 1n) {
    square = product(square, square, bits);
    if (rest & 1n) result = product(result, square, bits);
  }
  return result;
}

export function exponential([lo, hi]: Interval, bits: bigint): Interval {
  return [exponentialAt(lo, bits)[0], exponentialAt(hi, bits)[1]];
}

/** Pre: the number is positive. Gives nothing while the interval does not show that. */
export function logarithm([lo, hi]: Interval, bits: bigint): Interval | undefined {
  if (lo <= 0n) return undefined;
  const one = 1n << bits;
  const [least, most] = lo < one ? opposite(logOfRatio(one, lo, bits)) : logOfRatio(lo, one, bits);
  // The slope is at most 1 / lo.
  return [least, most + ceilDivide((hi - lo) << bits, lo)];
}

/** Halves x until it is small, sums Taylor's series, and squares back. */
function exponentialAt(x: bigint, bits: bigint): Interval {
  if (x < 0n) return -x >> bits > bits ? [0n, 1n] : (power(exponentialAt(-x, bits), MINUS_ONE, bits) as Interval);
  if (x >> bits > MOST_BITS * Math.LN2) tooLarge();
  const halvings = BigInt(bitLength(x >> bits) + Math.ceil(Math.sqrt(Number(bits))));
  const work = bits + halvings + 16n;
  const small = x << 16n;
  let [sum, count] = [0n, 0n];
  for (let term = 1n << work; term > 0n; term = ((term * small) >> work) / ++count) sum += term;
  // Each term is short by less than 2 in its last place, and the tail is less than 4.
  let result: Interval = [sum, sum + 2n * count + 4n];
  for (let i = 0n; i < halvings; i++) result = product(result, result, work);
  return [result[0] >> (work - bits), shiftUp(result[1], work - bits)];
}

/** Pre: above ≥ below > 0. Takes square roots until the ratio is near 1, and sums Mercator's series. */
function logOfRatio(above: bigint, below: bigint, bits: bigint): Interval {
  const roots = BigInt(bitLength(BigInt(bitLength(above / below))) + Math.ceil(Math.sqrt(Number(bits)) / 4) + 1);
  const work = bits + roots + 16n;
  let ratio = (above << work) / below;
  for (let i = 0n; i < roots; i++) ratio = integerRoot(ratio << work);
  const excess = ratio - (1n << work);
  let [sum, count] = [0n, 1n];
  for (let term = excess; term > 0n; term = (term * excess) >> work, count++)
    sum += count & 1n ? term / count : -term / count;
  // The ratio is short by less than 2 in its last place, each term by less than 3, and the tail is less than 3.
  const error = 3n * count + 5n;
  return [(sum - error) >> 16n, shiftUp(sum + error, 16n)];
}
