import { binomial } from "../../base/subsets";
import type { IsolatedRoot } from "./isolation";
import { rootBits } from "./isolation";
import { type Polynomial, quotientOf } from "./polynomial";

/** Factors of a degree above 2 are looked for while the sets of so many roots are no more than this. */
const MOST_SETS = 20_000;

export interface Factor {
  readonly polynomial: Polynomial;
  /** Greatest first. */
  readonly roots: readonly IsolatedRoot[];
}

/**
 * Splits a monic, squarefree polynomial with real roots. Floating point proposes sets of roots, and exact division confirms
 * them. Up to degree 16 all factors are found. One that is missed can make a tie dearer to prove, but no answer wrong.
 */
export function factorsOf(whole: Factor): Factor[] {
  const factors: Factor[] = [];
  let rest = whole;
  for (let size = 1; 2 * size <= rest.roots.length && (size <= 2 || binomial(rest.roots.length, size) <= MOST_SETS); ) {
    const polynomial = divisorOf(rest, size);
    if (polynomial === undefined) {
      size++;
      continue;
    }
    const roots = rest.roots.filter((root) => root.movesTo(polynomial));
    factors.push({ polynomial, roots });
    const left = quotientOf(rest.polynomial, polynomial) as Polynomial;
    rest = { polynomial: left, roots: rest.roots.filter((root) => !roots.includes(root)) };
  }
  if (factors.length > 0) for (const root of rest.roots) root.movesTo(rest.polynomial);
  return [...factors, rest];
}

/** The roots of a factor have a whole sum, and so have their squares. */
function divisorOf({ polynomial, roots }: Factor, size: number): Polynomial | undefined {
  const near = roots.map((root) => root.near);
  const largest = Math.max(1, ...near.map(Math.abs));
  const tolerance = 1e-10 * largest + 1e-14 * largest * largest;
  if (size > 2 && tolerance > 1e-2) return undefined;
  const isFraction = (x: number): boolean => Math.abs(x - Math.round(x)) > tolerance;
  const chosen: IsolatedRoot[] = [];
  const extend = (count: number, from: number, sum: number, squares: number): Polynomial | undefined => {
    if (count === size) {
      if (isFraction(sum) || isFraction(squares)) return undefined;
      const divisor = withRoots(chosen, BigInt(Math.ceil(size * (rootBits(polynomial) + 1)) + 16));
      return quotientOf(polynomial, divisor) && divisor;
    }
    for (let i = from; i + size - count <= roots.length; i++) {
      chosen[count] = roots[i];
      const found = extend(count + 1, i + 1, sum + near[i], squares + near[i] * near[i]);
      if (found) return found;
    }
    return undefined;
  };
  return extend(0, 0, 0, 0);
}

/** With its coefficients rounded to whole numbers. */
function withRoots(roots: readonly IsolatedRoot[], bits: bigint): Polynomial {
  let product = [1n << bits];
  for (const root of roots) {
    const [[near], before] = [root.interval(bits), product];
    product = [0n, ...before].map((c, i) => c - ((near * (before[i] ?? 0n)) >> bits));
  }
  return product.map((c) => (c + (1n << (bits - 1n))) >> bits);
}
