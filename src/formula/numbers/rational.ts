import Fraction from "fraction.js";

/** An exact fraction. The library's CommonJS typings export the class only as a value. */
export type Rational = InstanceType<typeof Fraction>;

export function rational(numerator: bigint | number | string, denominator: bigint | number = 1): Rational {
  return new Fraction(numerator).div(denominator);
}
