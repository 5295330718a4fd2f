// The chance that a lift of K(d, d) by independent uniform permutations cannot store some set. With fibres of h
// vertices it has N = 2dh. It is bipartite, so x vertices have at most ⌊x²/4⌋ pairs that can be edges, and some x span
// t edges with probability at most T(x, t) = C(N, x)·C(⌊x²/4⌋, t)·p^t, where p = 1/(h − x/2). The bound is
// T(k, 2k − 3n) + Σ_{x<k} T(x, 2x − 1), for the k that makes the first term least. Tests compare it with the exact sum.

import { range } from "../../../base/subsets";
import { logChoose, roundedUp, SLACK } from "../union-bound";

export interface Lift {
  readonly degree: number;
  readonly fibre: number;
}

/** No bipartite graph on fewer vertices has 2x − 1 edges. */
const FIRST_TERM = 8;
/** From here on a geometric series stands for the terms. */
const TAIL = 64;
/** The values of k/n that are tried. */
const RATIOS = range(61, 4);

/**
 * The logarithm of a bound on the mean number of ways to pick x vertices and t of the edges that they span. No matching
 * has more than x/2 of those, so each is there with probability at most 1/(h − x/2), given the others.
 */
export function logDenseSets({ degree, fibre }: Lift, x: number, t: number): number {
  if (x >= 2 * fibre) return Infinity;
  const ways = logChoose(2 * degree * fibre, x) + logChoose(Math.floor((x * x) / 4), t);
  return ways - (1 - SLACK) * t * Math.log(fibre - x / 2);
}

/** The sum of the terms for 2x − 1 edges, from x = TAIL up to k. Each is below r^x/p. */
function tail({ degree, fibre }: Lift, k: number): number {
  const p = 1 / (fibre - k / 2);
  const r = (3 / 8) * 2 * degree * fibre * p * p * k;
  return r < 1 ? r ** TAIL / (p * (1 - r)) : Infinity;
}

/**
 * Every set of at most n elements is stored if, for some k > 2n, no k vertices span 2k − 3n edges and no x < k vertices
 * span 2x − 1. This is the union bound on that failing, rounded up to two digits; 1 if it says nothing.
 */
export function failureBound(lift: Lift, n: number): number {
  const last = RATIOS.map((ratio) => logDenseSets(lift, ratio * n, (2 * ratio - 3) * n));
  const least = Math.min(...last);
  if (least >= 0) return 1;
  const k = RATIOS[last.indexOf(least)] * n;
  // A chance too small for floating point is still not 0.
  let sum = least === -Infinity ? 0 : Math.max(Math.exp(least), 1e-300);
  for (let x = FIRST_TERM; x < Math.min(k, TAIL); x++) sum += Math.exp(logDenseSets(lift, x, 2 * x - 1));
  if (k > TAIL) sum += tail(lift, k);
  return roundedUp(Math.min(1, sum));
}
