import { nearInteger } from "./digits";
import { logOfSum } from "./logarithms";
import { degreeOf } from "./polynomial";
import { keyOf, type Rational, rational } from "./rational";
import { denominatorOf } from "./separation";
import {
  type Atom,
  bracketed,
  constant,
  logarithmIn,
  multiply,
  powersIn,
  type Root,
  Sum,
  scale,
  type Term,
} from "./sum";

/** Terms c · log x, with one c, in each of which x depends on one root alone; and the product of the x. */
interface Group {
  readonly root: Root;
  readonly weight: Rational;
  readonly terms: Term[];
  product: Sum;
}

/**
 * The same number, with each Σ log |f(α)| over all roots α of a polynomial as the logarithm of one rational. That is how a
 * determinant, or a number of spanning trees, is written in a sentence.
 */
export function withNorms(sum: Sum): Sum {
  const families = new Map<string, Group[]>();
  for (const group of groupsOf(sum)) {
    const key = `${group.root.family};${keyOf(group.weight)};${shapeOf(group)}`;
    if (!families.get(key)?.push(group)) families.set(key, [group]);
  }
  const whole = [...families.values()].filter((groups) => groups.length === degreeOf(groups[0].root.polynomial));
  if (whole.length === 0) return sum;
  const used = new Set(whole.flat().flatMap(({ terms }) => terms));
  const logs = whole.flatMap((groups) => scale(logOfSum(constant(normOf(groups))), groups[0].weight).terms);
  return new Sum([...sum.terms.filter((term) => !used.has(term)), ...logs]);
}

/** Within a group, the square roots of conjugates such as t ± √α cancel. */
function groupsOf({ terms }: Sum): Group[] {
  const groups = new Map<string, Group>();
  for (const term of terms) {
    const log = logarithmIn(term);
    if (!log) continue;
    const { of, sign } = log;
    const [root, ...others] = rootsIn(of);
    if (!root || others.some(({ key }) => key !== root.key)) continue;
    const weight = term.coefficient.mul(sign);
    const key = `${root.key};${keyOf(weight)}`;
    const group = groups.get(key) ?? { root, weight, terms: [], product: constant(rational(1)) };
    group.terms.push(term);
    group.product = multiply(group.product, of);
    groups.set(key, group);
  }
  return [...groups.values()].filter(({ product }) => powersIn(product).every(({ atom }) => atom.kind === "root"));
}

function rootsIn(sum: Sum): Root[] {
  const within = (atom: Atom): Root[] => (atom.kind === "root" ? [atom] : atom.kind === "base" ? rootsIn(atom.of) : []);
  return powersIn(sum).flatMap(({ atom }) => within(atom));
}

/** The polynomial f, up to its sign. */
function shapeOf({ product }: Group): string {
  const terms = product.terms
    .map(({ coefficient, monomial }) => ({ coefficient, degree: Number(monomial.powers[0]?.exponent.n ?? 0) }))
    .sort((a, b) => a.degree - b.degree);
  return terms.map(({ coefficient, degree }) => `${keyOf(coefficient.mul(terms[0].coefficient.s))}x${degree}`).join();
}

/** A symmetric polynomial in the roots is whole if its coefficients are, so its digits give it without multiplying out. */
function normOf(groups: readonly Group[]): Rational {
  const denominator = denominatorOf(groups[0].product) ** BigInt(groups.length);
  const product = groups.map((group) => bracketed(group.product)).reduce(multiply, constant(rational(denominator)));
  return rational(nearInteger(product), denominator);
}
