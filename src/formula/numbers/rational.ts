import Fraction from "fraction.js";
import { MOST_BITS, tooLarge } from "./budget";
import { bitLength } from "./integers";

/** An exact fraction. The library's CommonJS typings export the class only as a value. */
export type Rational = InstanceType<typeof Fraction>;

const TOO_LARGE = 1n << BigInt(MOST_BITS);

export function rational(numerator: bigint | number | string, denominator: bigint | number = 1): Rational {
  return denominator === 1 ? new Fraction(numerator) : new Fraction(numerator).div(denominator);
}

export const numeratorOf = ({ s, n }: Rational): bigint => s * n;
export const keyOf = ({ s, n, d }: Rational): string => (d === 1n ? `${s * n}` : `${s * n}/${d}`);

/** The same number, unless it is past the budget. */
export function bounded(value: Rational): Rational {
  return value.n < TOO_LARGE && value.d < TOO_LARGE ? value : tooLarge();
}

/** Pre: 0 has no negative exponent. */
export function rationalPower({ s, n, d }: Rational, exponent: bigint): Rational {
  const size = exponent < 0n ? -exponent : exponent;
  if (BigInt(bitLength(n > d ? n : d) - 1) * size > MOST_BITS) tooLarge();
  const [above, below] = [(s * n) ** size, d ** size];
  return bounded(exponent < 0n ? rational(below, above) : rational(above, below));
}
