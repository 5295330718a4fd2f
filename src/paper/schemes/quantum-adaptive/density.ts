// The storage lemma for any density below 2, which docs/density.md states.

import { range } from "../../../base/subsets";
import { locallySparseUpTo } from "../../../graph/sparsity";

/** α = edges/vertices, strictly between 1 and 2. It is a fraction so that k is exact. */
export type Density = readonly [edges: number, vertices: number];

/** Simplest first. Denominators from 21 to 120 would let no girth below 24 serve a larger n. */
export const DENSITIES: readonly Density[] = range(19, 2)
  .flatMap((b) => range(b - 1, b + 1).map((a): Density => [a, b]))
  .filter(([a, b], i, all) => all.findIndex(([c, d]) => a * d === b * c) === i);

/** k = ⌊3n/(2 − α)⌋ + 1: the lemma asks for sparsity up to this many vertices, and D then has fewer. */
export function sparseUpTo(n: number, [a, b]: Density): number {
  return Math.floor((3 * n * b) / (2 * b - a)) + 1;
}

/** The simplest α at which the Moore bound gives every graph of this girth the lemma's hypothesis. */
export function densityByGirth(n: number, girth: number): Density | undefined {
  // Only sets of at most 1/(2 − α) vertices are allowed 2|X| − 1 edges by α, and below the girth they span forests.
  return DENSITIES.find(
    ([a, b]) => b < girth * (2 * b - a) && sparseUpTo(n, [a, b]) <= locallySparseUpTo(girth, a / b),
  );
}
