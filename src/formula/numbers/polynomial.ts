import { tooLarge } from "./budget";
import { centred, inverseModulo } from "./integers";

/** Integer coefficients, the constant first. The last is not 0. */
export type Polynomial = readonly bigint[];

/** For each of these, 2^e − 1 is prime. */
const MERSENNE_EXPONENTS = [61n, 127n, 521n, 1279n, 2203n, 4423n, 9689n];

export const degreeOf = (p: Polynomial): number => p.length - 1;

/** p(x / 2^bits), times 2^(bits · degree). */
export function valueAt(p: Polynomial, x: bigint, bits: bigint): bigint {
  let value = 0n;
  for (let i = degreeOf(p), shift = 0n; i >= 0; i--, shift += bits) value = value * x + (p[i] << shift);
  return value;
}

/** Its roots are 2^bits · r − by, for the roots r of p. */
export function moved(p: Polynomial, by: bigint, bits = 0n): Polynomial {
  const degree = degreeOf(p);
  const result = p.map((c, i) => c << (bits * BigInt(degree - i)));
  for (let first = 0; first < degree; first++)
    for (let i = degree - 1; i >= first; i--) result[i] += by * result[i + 1];
  return result;
}

/** Its roots are −r, for the roots r of p. */
export const mirrored = (p: Polynomial): Polynomial => p.map((c, i) => ((degreeOf(p) - i) % 2 === 1 ? -c : c));

/** Pre: the divisor is monic. With a modulus, the results are reduced by it. */
export function divide(p: Polynomial, by: Polynomial, modulus?: bigint): [quotient: Polynomial, rest: Polynomial] {
  const reduce = (c: bigint): bigint => (modulus ? c % modulus : c);
  const [rest, quotient] = [[...p], [] as bigint[]];
  while (rest.length >= by.length) {
    const leading = reduce(rest.pop() as bigint);
    const offset = rest.length - degreeOf(by);
    for (let i = 0; i < degreeOf(by); i++) rest[offset + i] -= leading * by[i];
    quotient.push(leading);
  }
  const reduced = rest.map(reduce);
  return [quotient.reverse(), reduced.slice(0, reduced.findLastIndex((c) => c !== 0n) + 1)];
}

/** Pre: the divisor is monic. Gives nothing if it leaves a remainder. */
export function quotientOf(p: Polynomial, by: Polynomial): Polynomial | undefined {
  const [quotient, rest] = divide(p, by);
  return rest.length === 0 ? quotient : undefined;
}

/** Pre: `monic` is. A gcd modulo a prime has at least the true degree, so it is the true one if it divides both. */
function greatestCommonDivisor(monic: Polynomial, other: Polynomial): Polynomial {
  for (const exponent of MERSENNE_EXPONENTS) {
    const prime = (1n << exponent) - 1n;
    let divisor = monic;
    for (let rest = divide(other, monic, prime)[1]; rest.length > 0; ) {
      const inverse = inverseModulo(rest[degreeOf(rest)], prime);
      const next = rest.map((c) => centred(c * inverse, prime));
      [divisor, rest] = [next, divide(divisor, next, prime)[1]];
    }
    if (quotientOf(monic, divisor) && quotientOf(other, divisor)) return divisor;
  }
  return tooLarge();
}

/** Pre: p is monic. Entry i has the roots that p has i + 1 times, each once (Yun's algorithm). */
export function squarefreeParts(p: Polynomial): Polynomial[] {
  const derivative = (q: Polynomial): Polynomial => q.slice(1).map((c, i) => c * BigInt(i + 1));
  const parts: Polynomial[] = [];
  for (let [rest, slope] = [p, derivative(p)]; degreeOf(rest) > 0; ) {
    const common = greatestCommonDivisor(rest, slope);
    parts.push(common);
    rest = divide(rest, common)[0];
    const [quotient, change] = [divide(slope, common)[0], derivative(rest)];
    slope = change.map((c, i) => (quotient[i] ?? 0n) - c);
  }
  return parts.slice(1);
}
