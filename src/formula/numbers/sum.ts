import { MOST_TERMS, tooLarge } from "./budget";
import type { Interval } from "./interval";
import { Memo } from "./memo";
import { degreeOf, divide, type Polynomial } from "./polynomial";
import { bounded, keyOf, numeratorOf, type Rational, rational, rationalPower } from "./rational";

// Every finite number is a sum of rational multiples of products of powers of atoms. Equal numbers mostly get the same
// sum, so that their difference is the empty one; sums of radicals of rationals always do. sign.ts settles the rest.

/** Atoms with the same key are the same number. */
export type Atom = { readonly key: string } & (
  | /** Or a factor too large to split. Its exponent is between 0 and 1. */ {
      readonly kind: "prime";
      readonly prime: bigint;
    }
  /** A real root of a monic, squarefree polynomial, which `family` names. Its exponent is whole, and below the degree. */
  | {
      readonly kind: "root";
      readonly polynomial: Polynomial;
      readonly family: string;
      interval(bits: bigint): Interval;
    }
  /** A positive sum under a radical, or in a denominator. Its exponent is below 1. */
  | { readonly kind: "base"; readonly of: Sum }
  /** A sum that is too long to multiply out. Its exponent is whole and positive. */
  | { readonly kind: "bracket"; readonly of: Sum }
  /** sign · log(of), which is positive. */
  | { readonly kind: "log"; readonly of: Sum; readonly sign: number }
  | { readonly kind: "exp"; readonly of: Monomial }
);

export type Root = Atom & { readonly kind: "root" };
export type Logarithm = Atom & { readonly kind: "log" };

export interface Power {
  readonly atom: Atom;
  readonly exponent: Rational;
}

export interface Monomial {
  readonly key: string;
  /** Of different atoms, in the order of their keys. */
  readonly powers: readonly Power[];
}

export interface Term {
  readonly coefficient: Rational;
  readonly monomial: Monomial;
}

const MOST_KEY_LENGTH = 10_000_000;

export class Sum {
  /** With different monomials, and no coefficient 0. */
  readonly terms: readonly Term[];
  #key: string | undefined;

  constructor(terms: readonly Term[]) {
    const byMonomial = new Map<string, Term>();
    for (const term of terms) {
      const { monomial } = term;
      const known = byMonomial.get(monomial.key);
      byMonomial.set(monomial.key, known ? { monomial, coefficient: known.coefficient.add(term.coefficient) } : term);
    }
    this.terms = [...byMonomial.values()].filter(({ coefficient }) => bounded(coefficient).n !== 0n);
  }

  get key(): string {
    if (this.#key === undefined) {
      if (this.terms.reduce((length, { monomial }) => length + monomial.key.length, 0) > MOST_KEY_LENGTH) tooLarge();
      const keys = this.terms.map(({ coefficient, monomial }) => `${keyOf(coefficient)}*${monomial.key}`);
      this.#key = keys.sort().join("+");
    }
    return this.#key;
  }

  /** Its value, if no atom is left in it. */
  get constant(): Rational | undefined {
    const { terms } = this;
    if (terms.length === 0) return rational(0);
    return terms.length === 1 && terms[0].monomial.key === "" ? terms[0].coefficient : undefined;
  }
}

const ONE = rational(1);
const UNIT: Monomial = { key: "", powers: [] };
/** One object for each monomial that recurs, so that the digits that were found of it are kept. */
const monomials = new Memo<Monomial>();
const products = new Memo<Sum>();

/** Pre: the atoms differ, and may have these exponents. */
export function monomialOf(powers: readonly Power[]): Monomial {
  const sorted = powers.toSorted((a, b) => (a.atom.key < b.atom.key ? -1 : 1));
  const key = sorted.map(({ atom, exponent }) => `${atom.key}^${keyOf(exponent)}`).join("*");
  return monomials.get(key, () => ({ key, powers: sorted }));
}

export const constant = (coefficient: Rational): Sum => new Sum([{ coefficient, monomial: UNIT }]);
export const add = (...sums: Sum[]): Sum => new Sum(sums.flatMap(({ terms }) => terms));
export const subtract = (a: Sum, b: Sum): Sum => new Sum([...a.terms, ...scale(b, ONE.neg()).terms]);

export function scale({ terms }: Sum, by: Rational): Sum {
  return new Sum(terms.map(({ coefficient, monomial }) => ({ coefficient: coefficient.mul(by), monomial })));
}

export function multiply(a: Sum, b: Sum): Sum {
  if (Math.min(a.terms.length, b.terms.length) > 1 && a.terms.length * b.terms.length > MOST_TERMS)
    return multiply(bracketed(a), bracketed(b));
  const terms: Term[] = [];
  for (const x of a.terms) {
    for (const y of b.terms) {
      const coefficient = x.coefficient.mul(y.coefficient);
      if (x.monomial.key === "") terms.push({ coefficient, monomial: y.monomial });
      else if (y.monomial.key === "") terms.push({ coefficient, monomial: x.monomial });
      else
        for (const z of productOf(x.monomial, y.monomial).terms)
          terms.push({ coefficient: coefficient.mul(z.coefficient), monomial: z.monomial });
    }
  }
  return new Sum(terms);
}

export function naturalPower(base: Sum, exponent: bigint): Sum {
  let result = exponent & 1n ? base : constant(ONE);
  for (let [square, rest] = [base, exponent >> 1n]; rest > 0n; rest >>= 1n) {
    square = multiply(square, square);
    if (rest & 1n) result = multiply(result, square);
  }
  return result;
}

export const powerOf = (atom: Atom, exponent: Rational = ONE): Sum => reduced([{ atom, exponent }]);

/** Σ coefficients[i] · atom^i. */
export function polynomialIn(atom: Atom, coefficients: readonly Rational[]): Sum {
  return add(...coefficients.map((coefficient, i) => scale(powerOf(atom, rational(i)), coefficient)));
}

export const bracketed = (of: Sum): Sum => powerOf({ kind: "bracket", of, key: `[${of.key}]` });

function productOf(a: Monomial, b: Monomial): Sum {
  return products.get(`${a.key};${b.key}`, () => {
    const powers = new Map(a.powers.map((power) => [power.atom.key, power]));
    for (const { atom, exponent } of b.powers)
      powers.set(atom.key, { atom, exponent: exponent.add(powers.get(atom.key)?.exponent ?? 0) });
    return reduced([...powers.values()]);
  });
}

/** The product of powers of different atoms, with each exponent brought within its range. */
function reduced(powers: readonly Power[]): Sum {
  const [kept, outside]: [Power[], Sum[]] = [[], []];
  let coefficient = ONE;
  for (const { atom, exponent } of powers) {
    const whole = numeratorOf(exponent.floor());
    let rest = exponent.sub(whole);
    if (atom.kind === "prime") coefficient = coefficient.mul(rationalPower(rational(atom.prime), whole));
    else if (atom.kind === "base" && whole > 0n) outside.push(naturalPower(atom.of, whole));
    else if (atom.kind === "root" && whole >= degreeOf(atom.polynomial)) {
      const [, remainder] = divide([...new Array<bigint>(Number(whole)).fill(0n), 1n], atom.polynomial);
      const coefficients = remainder.map((c) => rational(c));
      outside.push(polynomialIn(atom, coefficients));
    } else rest = exponent;
    if (rest.n !== 0n) kept.push({ atom, exponent: rest });
  }
  return outside.reduce(multiply, new Sum([{ coefficient, monomial: monomialOf(kept) }]));
}

export const isPositive = ({ kind }: Atom): boolean => kind !== "root" && kind !== "bracket";
export const powersIn = ({ terms }: Sum): Power[] => terms.flatMap(({ monomial }) => monomial.powers);

/** The logarithm of which the term is a rational multiple, if it is. */
export function logarithmIn({ monomial: { powers } }: Term): Logarithm | undefined {
  const [first] = powers;
  return powers.length === 1 && first.atom.kind === "log" && first.exponent.equals(1) ? first.atom : undefined;
}

/** Of these, one whose atom is inside none of the others. Pre: there is one. */
export function outermost(powers: readonly Power[]): Power {
  return powers.reduce((a, b) => (b.atom.key.length > a.atom.key.length ? b : a));
}
