import { binomial } from "../../base/subsets";
import { bitLength, lcm } from "./integers";
import { rootBits } from "./isolation";
import { degreeOf } from "./polynomial";
import { type Atom, monomialOf, type Power, powersIn, type Root, type Sum } from "./sum";

// An algebraic sum is a quotient U / L of algebraic integers, whose conjugates are at most 2^upper and 2^lower in size.
// If U has at most D conjugates, their product is whole, so the sum is 0 or at least 2^−((D − 1) · upper + lower) in size.
// This is the bound of Burnikel, Funke, Mehlhorn, Schirra and Schmitt, with a smaller D where roots may be exchanged.

type Size = readonly [upper: number, lower: number];

/** A sum that is not 0 is at least 2 to the minus this in size. It is infinite where there is a log or an exp. */
export function separationBits(sum: Sum): number {
  const conjugates = mostConjugates(sum);
  if (conjugates === Infinity) return Infinity;
  const [upper, lower] = sizeOf(sum);
  return (conjugates - 1) * upper + lower + 1;
}

export const denominatorOf = ({ terms }: Sum): bigint => terms.reduce((d, term) => lcm(d, term.coefficient.d), 1n);

/** Whether it is a symmetric function of all the roots of some polynomials. Times its denominator, it is then whole. */
export function isSymmetric(sum: Sum): boolean {
  const families = new Map<string, number>();
  const roots = new Set<string>();
  for (const { monomial } of sum.terms) {
    for (const { atom } of monomial.powers) {
      if (atom.kind !== "root") return false;
      families.set(atom.family, degreeOf(atom.polynomial));
      roots.add(atom.key);
    }
  }
  return roots.size === [...families.values()].reduce((a, b) => a + b, 0) && mostConjugates(sum) === 1;
}

function sizeOf(sum: Sum): Size {
  const denominator = denominatorOf(sum);
  let [excess, lower] = [-Infinity, 0];
  for (const { coefficient, monomial } of sum.terms) {
    let above = bitLength(coefficient.n * (denominator / coefficient.d));
    for (const [up, down] of monomial.powers.map(sizeOfPower)) [above, lower] = [above + up - down, lower + down];
    excess = Math.max(excess, above);
  }
  return [Math.log2(sum.terms.length) + excess + lower, lower + (denominator === 1n ? 0 : bitLength(denominator))];
}

/** The q-th root of U / L is that of U · L^(q − 1), over L. */
function sizeOfPower({ atom, exponent }: Power): Size {
  const [p, q] = [Number(exponent.n), Number(exponent.d)];
  if (atom.kind === "prime") return [(bitLength(atom.prime) * p) / q, 0];
  if (atom.kind === "root") return [rootBits(atom.polynomial) * p, 0];
  const [upper, lower] = sizeOf(atom.of as Sum);
  const [up, down] = [(p * (upper + (q - 1) * lower)) / q, p * lower];
  return exponent.s < 0n ? [down, up] : [up, down];
}

function mostConjugates(sum: Sum): number {
  /** The degree of the root that is taken of each prime, each product of primes and each inner sum. */
  const [primes, products, bases] = [0, 1, 2].map(() => new Map<string, bigint>());
  const note = (degrees: Map<string, bigint>, key: string, degree: bigint): unknown =>
    degrees.set(key, lcm(degrees.get(key) ?? 1n, degree));
  const roots = new Map<string, Root>();
  const nested = new Set<string>();
  const sums = [sum];
  for (const each of sums) {
    for (const { monomial } of each.terms) {
      const ofPrimes = monomial.powers.filter(({ atom }) => atom.kind === "prime");
      for (const { exponent } of ofPrimes) note(products, monomialOf(ofPrimes).key, exponent.d);
    }
    for (const { atom, exponent } of powersIn(each)) {
      if (atom.kind === "log" || atom.kind === "exp") return Infinity;
      if (atom.kind === "root") {
        roots.set(atom.key, atom);
        if (each !== sum) nested.add(atom.key);
      } else if (atom.kind === "prime") note(primes, atom.key, exponent.d);
      else {
        if (!bases.has(atom.key)) sums.push(atom.of);
        note(bases, atom.key, exponent.d);
      }
    }
  }
  const product = (degrees: Map<string, bigint>): number => [...degrees.values()].reduce((a, b) => a * Number(b), 1);
  return Math.min(product(primes), product(products)) * product(bases) * arrangements(sum, [...roots.values()], nested);
}

/** The ways to put other roots of the same polynomials for these, counting as one those that differ by a symmetry. */
function arrangements(sum: Sum, roots: readonly Root[], nested: ReadonlySet<string>): number {
  const coefficients = new Map(sum.terms.map(({ coefficient, monomial }) => [monomial.key, coefficient]));
  const mayExchange = (a: Root, b: Root): boolean => {
    if (a.family !== b.family || nested.has(a.key) || nested.has(b.key)) return false;
    const other = (atom: Atom): Atom => (atom.key === a.key ? b : atom.key === b.key ? a : atom);
    return sum.terms.every(({ coefficient, monomial: { powers } }) => {
      if (powers.every(({ atom }) => other(atom) === atom)) return true;
      const image = monomialOf(powers.map(({ atom, exponent }) => ({ atom: other(atom), exponent })));
      return coefficients.get(image.key)?.equals(coefficient);
    });
  };
  const classes: Root[][] = [];
  for (const root of roots) if (!classes.find(([first]) => mayExchange(first, root))?.push(root)) classes.push([root]);
  const left = new Map<string, number>();
  let count = 1;
  for (const members of classes) {
    const { family, polynomial } = members[0];
    const free = left.get(family) ?? degreeOf(polynomial);
    count *= binomial(free, members.length);
    left.set(family, free - members.length);
  }
  return count;
}
