import { factorise, gcd, integerRoot } from "./integers";
import { Memo } from "./memo";
import { keyOf, numeratorOf, type Rational, rational, rationalPower } from "./rational";
import { denominatorOf } from "./separation";
import { signOfSum } from "./sign";
import {
  type Atom,
  add,
  constant,
  isPositive,
  multiply,
  naturalPower,
  outermost,
  type Power,
  polynomialIn,
  powerOf,
  powersIn,
  Sum,
  scale,
} from "./sum";

/** A denominator of more terms is kept, since clearing its square roots would double them again and again. */
const MOST_TERMS_CONJUGATED = 4;
const [HALF, MINUS_ONE] = [rational(1, 2), rational(-1)];

const known = new Memo<Sum>();

/** Pre: the base is not 0, and is positive unless the exponent is whole. */
export function raise(base: Sum, exponent: Rational): Sum {
  if (exponent.d === 1n && exponent.s > 0n) return naturalPower(base, exponent.n);
  return known.get(`${base.key};${keyOf(exponent)}`, () => {
    if (exponent.d === 1n && signOfSum(base) < 0)
      return scale(raise(scale(base, MINUS_ONE), exponent), rationalPower(MINUS_ONE, exponent.n));
    const powers = asProduct(base).map((each) => ({ atom: each.atom, exponent: each.exponent.mul(exponent) }));
    return powers.map(raiseAtom).reduce(multiply, constant(rational(1)));
  });
}

/** A positive number as a product of powers of positive atoms. A base among them has coprime whole coefficients. */
export function asProduct(sum: Sum): Power[] {
  const divisor = sum.terms.reduce((common, { coefficient }) => gcd(common, coefficient.n), 0n);
  const content = rational(divisor, denominatorOf(sum));
  const primes = [content.n, content.d].flatMap((part, isBelow) =>
    factorise(part).map(
      ([prime, count]): Power => ({
        atom: { kind: "prime", prime, key: `${prime}` },
        exponent: rational(isBelow ? -count : count),
      }),
    ),
  );
  const { powers } = sum.terms[0].monomial;
  if (sum.terms.length === 1 && powers.every(({ atom }) => isPositive(atom))) return [...primes, ...powers];
  const of = scale(sum, content.inverse());
  return [...primes, { atom: { kind: "base", of, key: `(${of.key})` }, exponent: rational(1) }];
}

function raiseAtom({ atom, exponent }: Power): Sum {
  if (atom.kind !== "base") return powerOf(atom, exponent);
  const whole = numeratorOf(exponent.floor());
  const fraction = exponent.sub(whole);
  const radical = (fraction.equals(HALF) && denested(atom.of)) || powerOf(atom, fraction);
  if (whole >= 0n) return multiply(radical, naturalPower(atom.of, whole));
  const inverse = inverseAtRoot(atom.of) ?? inverseByConjugate(atom.of) ?? powerOf(atom, MINUS_ONE);
  return multiply(radical, naturalPower(inverse, -whole));
}

/** If a² − b is a square c², then √(a ± √b) is √((a + c) / 2) ± √((a − c) / 2). Pre: a and b are whole. */
function denested({ terms }: Sum): Sum | undefined {
  const [whole, surd] = terms.toSorted((x, y) => x.monomial.key.length - y.monomial.key.length);
  if (terms.length !== 2 || whole.monomial.key !== "") return undefined;
  const [a, b] = [whole.coefficient, naturalPower(new Sum([surd]), 2n).constant];
  if (b?.d !== 1n || !surd.monomial.powers.every(({ atom }) => atom.kind === "prime")) return undefined;
  const square = a.n * a.n - b.n;
  const c = square > 0n ? integerRoot(square) : 0n;
  if (square <= 0n || c * c !== square) return undefined;
  const [first, second] = [a.add(c), a.sub(c)].map((each) => raise(constant(each.div(2)), HALF));
  return add(first, scale(second, rational(surd.coefficient.s)));
}

/** If p(α) = 0 and p(x) = (x − r) · q(x) + p(r), then 1 / (α − r) is −q(α) / p(r). */
function inverseAtRoot(sum: Sum): Sum | undefined {
  const [power, ...others] = powersIn(sum);
  const { atom, exponent } = power;
  if (others.length > 0 || atom.kind !== "root" || !exponent.equals(1)) return undefined;
  const slope = sum.terms.filter(({ monomial }) => monomial.key !== "")[0].coefficient;
  const r = (sum.terms.find(({ monomial }) => monomial.key === "")?.coefficient ?? rational(0)).div(slope).neg();
  const horner: Rational[] = [];
  for (const c of atom.polynomial.toReversed()) horner.unshift(r.mul(horner[0] ?? 0).add(c));
  const [remainder, ...quotient] = horner;
  return remainder.n === 0n ? undefined : scale(polynomialIn(atom, quotient), remainder.mul(slope).inverse().neg());
}

/** 1 / (a + b√c) is (a − b√c) / (a² − b²c). */
function inverseByConjugate(sum: Sum): Sum | undefined {
  const radicals = powersIn(sum).filter(({ atom }) => atom.kind !== "root");
  const isSquareRoot = ({ atom, exponent }: Power): boolean =>
    (atom.kind === "prime" || atom.kind === "base") && exponent.equals(HALF);
  if (sum.terms.length > MOST_TERMS_CONJUGATED || radicals.length === 0 || !radicals.every(isSquareRoot))
    return undefined;
  const { key }: Atom = outermost(radicals).atom;
  const conjugate = new Sum(
    sum.terms.map(({ coefficient, monomial }) => ({
      coefficient: monomial.powers.some(({ atom }) => atom.key === key) ? coefficient.neg() : coefficient,
      monomial,
    })),
  );
  if (signOfSum(conjugate) === 0) return undefined;
  return multiply(conjugate, raise(multiply(sum, conjugate), MINUS_ONE));
}
