import { powerOf, productOfRadicals } from "./radicals";
import { inverseOfRoot, productOfRoots } from "./roots";
import { Terms, UNIT } from "./terms";

// Each function gives false where it has no rule. What it gives lasts only until the next call.

const MOST_FACTORS = 16;
const [single, product, inverse, power] = [0, 1, 2, 3].map(() => new Terms());

function productOfMonomials(a: number, b: number): Terms | false {
  if (a > UNIT && b > UNIT) return productOfRadicals(a, b);
  const key = a === UNIT ? b : b === UNIT ? a : a < UNIT && b < UNIT ? productOfRoots(a, b) : undefined;
  return key !== undefined && single.setFraction(1, 1, key);
}

export function productOf(a: Terms, b: Terms): Terms | false {
  product.setFraction(0, 1);
  for (let i = 0; i < a.size; i++) {
    for (let j = 0; j < b.size; j++) {
      const terms = productOfMonomials(a.monomials[i], b.monomials[j]);
      if (!terms || !product.add(terms, a.coefficients[i] * b.coefficients[j])) return false;
    }
  }
  return product.scale(1, a.denominator) && product.scale(1, b.denominator) && product;
}

/** Pre: the number is not 0. */
function inverseOf(terms: Terms): Terms | false {
  if (terms.size !== 1 || terms.monomials[0] > UNIT) return powerOf(terms, -1, 1);
  const key = terms.monomials[0] === UNIT ? UNIT : inverseOfRoot(terms.monomials[0]);
  return key !== undefined && inverse.setFraction(terms.denominator, 1, key).scale(1, terms.coefficients[0]) && inverse;
}

/** The quotient of two sums, if one is a rational multiple of the other. */
function ratioOf(a: Terms, b: Terms): Terms | false {
  const below = a.size > 0 && a.size === b.size && b.coefficientOf(a.monomials[0]);
  if (!below) return false;
  const ratio = inverse.setFraction(a.coefficients[0], a.denominator);
  if (!ratio.scale(b.denominator, below)) return false;
  return product.copy(a).add(b, -ratio.coefficients[0], ratio.denominator) && product.size === 0 && ratio;
}

/** Pre: the divisor is not 0. */
export function quotientOf(a: Terms, b: Terms): Terms | false {
  const ratio = ratioOf(a, b);
  if (ratio) return ratio;
  const factor = inverseOf(b);
  return factor && productOf(a, factor);
}

/** Pre: the power has a value. */
export function raised(base: Terms, p: number, q: number): Terms | false {
  const exponent = p / q;
  if (!Number.isInteger(exponent) || Math.abs(exponent) > MOST_FACTORS) return powerOf(base, p, q);
  const factor = exponent < 0 ? inverseOf(base) : base;
  power.setFraction(1, 1);
  for (let i = 0; i < Math.abs(exponent); i++) {
    const next = factor && productOf(power, factor);
    if (!next) return false;
    power.copy(next);
  }
  return power;
}
