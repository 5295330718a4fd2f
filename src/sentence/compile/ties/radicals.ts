import { unlessUndecided } from "../../../base/errors";
import { applyUnary, type Exact, operate, total } from "../../../formula/numbers/exact";
import { Memo } from "../../../formula/numbers/memo";
import { numeratorOf, rational } from "../../../formula/numbers/rational";
import { constant, type Monomial, Sum } from "../../../formula/numbers/sum";
import { SAFE } from "../runtime/estimate";
import { Terms, UNIT } from "./terms";

// Roots, logarithms and exponentials of short sums. The exact numbers put each into their normal form once, and its
// monomials get keys. So no algebra is repeated here, and graph after graph only looks the results up.
// A function of eigenvalues has no normal form. It gets a key for its name and its operand, and so cancels only itself.

const MOST_MONOMIALS = 2 ** 15;
/** Longer operands seldom come twice. */
const MOST_TERMS = 2;

const monomials: (Monomial | undefined)[] = [constant(rational(1)).terms[0].monomial];
const keys = new Map([["", UNIT]]);
const results = new Memo<Terms | false>();
const products = new Map<number, Terms | false>();

function keyFor(name: string, monomial?: Monomial): number | undefined {
  if (!keys.has(name) && keys.size < MOST_MONOMIALS) keys.set(name, monomials.push(monomial) - 1);
  return keys.get(name);
}

/** Pre: each monomial has a normal form. */
function exactOf({ size, coefficients, denominator, monomials: used }: Terms): Exact {
  const terms = used.slice(0, size).map((key, i) => {
    const coefficient = rational(BigInt(coefficients[i]), BigInt(denominator));
    return key === UNIT ? coefficient : new Sum([{ coefficient, monomial: monomials[key] as Monomial }]);
  });
  return total(terms) as Exact;
}

function termsOf(find: () => Exact | undefined): Terms | false {
  const value = unlessUndecided(find);
  if (typeof value !== "object") return false;
  const terms = new Terms();
  for (const { coefficient, monomial } of (value instanceof Sum ? value : constant(value)).terms) {
    const [p, q] = [Number(numeratorOf(coefficient)), Number(coefficient.d)];
    const key = keyFor(monomial.key, monomial);
    if (key === undefined || Math.abs(p) > SAFE || q > SAFE) return false;
    if (!terms.add(new Terms().setFraction(p, q, key))) return false;
  }
  return terms;
}

function remembered(name: string, operand: Terms, find: (value: Exact) => Exact | undefined): Terms | false {
  if (operand.size > MOST_TERMS) return false;
  let text = `of ${name} ${operand.denominator}`;
  let isNormal = true;
  for (let i = 0; i < operand.size; i++) {
    isNormal &&= operand.monomials[i] >= UNIT && monomials[operand.monomials[i]] !== undefined;
    text += ` ${operand.coefficients[i]} ${operand.monomials[i]}`;
  }
  return results.get(text, () => {
    if (isNormal) return termsOf(() => find(exactOf(operand)));
    const key = keyFor(text);
    return key !== undefined && new Terms().setFraction(1, 1, key);
  });
}

// What these three give is shared, and must not be changed.

export const functionOf = (op: "sqrt" | "log" | "exp", operand: Terms): Terms | false =>
  remembered(op, operand, (value) => applyUnary(op, value));

export const powerOf = (base: Terms, p: number, q: number): Terms | false =>
  remembered(`${p}/${q}`, base, (value) => operate("^", value, rational(BigInt(p), BigInt(q))));

export function productOfRadicals(a: number, b: number): Terms | false {
  if (!monomials[a] || !monomials[b]) return false;
  const key = a * MOST_MONOMIALS + b;
  const known = products.get(key);
  if (known !== undefined) return known;
  const [x, y] = [a, b].map((each) => exactOf(new Terms().setFraction(1, 1, each)));
  const product = termsOf(() => operate("*", x, y));
  if (products.size === MOST_MONOMIALS) products.clear();
  products.set(key, product);
  return product;
}
