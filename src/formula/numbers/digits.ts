import { MOST_BITS, tooClose } from "./budget";
import { bitLength } from "./integers";
import { exponential, type Interval, logarithm, opposite, power, product, scaled, unit } from "./interval";
import type { Monomial, Power, Sum } from "./sum";

const FIRST_BITS = 64n;

const found = new WeakMap<Monomial, Map<bigint, Interval | undefined>>();

/** Gives nothing if so many bits cannot tell a divisor, or the argument of a logarithm, from 0. */
function intervalOf({ terms }: Sum, bits: bigint): Interval | undefined {
  let [lo, hi] = [0n, 0n];
  for (const { coefficient, monomial } of terms) {
    const interval = intervalOfMonomial(monomial, bits);
    if (!interval) return undefined;
    const term = scaled(interval, coefficient);
    lo += term[0];
    hi += term[1];
  }
  return [lo, hi];
}

function intervalOfMonomial(monomial: Monomial, bits: bigint): Interval | undefined {
  const known = found.get(monomial) ?? new Map<bigint, Interval | undefined>();
  if (!known.has(bits)) {
    const factors = monomial.powers.map((each) => intervalOfPower(each, bits));
    const interval = factors.reduce((a, b) => a && b && product(a, b, bits), unit(bits));
    found.set(monomial, known.set(bits, interval));
  }
  return known.get(bits);
}

function intervalOfPower({ atom, exponent }: Power, bits: bigint): Interval | undefined {
  if (atom.kind === "prime") return power([atom.prime << bits, atom.prime << bits], exponent, bits);
  if (atom.kind === "root") return power(atom.interval(bits), exponent, bits);
  if (atom.kind === "exp") {
    const inner = intervalOfMonomial(atom.of, bits);
    return inner && exponential(scaled(inner, exponent), bits);
  }
  const inner = intervalOf(atom.of, bits);
  if (atom.kind !== "log") return inner && power(inner, exponent, bits);
  const log = inner && logarithm(inner, bits);
  return log && power(atom.sign < 0 ? opposite(log) : log, exponent, bits);
}

/** Doubles the bits until `read` has an answer, or they pass `mostBits`. */
export function refine<T>(
  sum: Sum,
  mostBits: number,
  read: (interval: Interval, bits: bigint) => T | undefined,
): T | undefined {
  for (let bits = FIRST_BITS; bits <= mostBits; bits *= 2n) {
    const interval = intervalOf(sum, bits);
    const answer = interval && read(interval, bits);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

/** A whole number that is less than 1 from the sum. */
export function nearInteger(sum: Sum): bigint {
  return refine(sum, MOST_BITS, ([lo, hi], bits) => (bitLength(hi - lo) < bits ? hi >> bits : undefined)) ?? tooClose();
}
