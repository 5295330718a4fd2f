import { forUsers, refuse } from "./arguments";

export function range(count: number, first = 0): number[] {
  const numbers: number[] = [];
  for (let index = 1; index <= count; index++) numbers.push(first + index - 1);
  return numbers;
}

/** Exact while the result times k stays below 2^53. */
export function binomial(n: number, k: number): number {
  if (k < 0 || k > n) return 0;
  let result = 1;
  for (let i = 1; i <= Math.min(k, n - k); i++) result = (result * (n - i + 1)) / i;
  return result;
}

/** The k-subsets of 0…n−1 in lexicographic order, each a new ascending array. */
export function subsets(n: number, k: number): Generator<number[]> {
  if (!Number.isInteger(n)) refuse("n in subsets(n, k)", "a whole number", n, "the subsets are of 0…n−1");
  if (!Number.isInteger(k) && !(k > n)) refuse("k in subsets(n, k)", "a whole number", k);
  return guarded(n, k);
}

const guarded = forUsers(subsetsOf, "subsets(n, k)");

function* subsetsOf(n: number, k: number): Generator<number[]> {
  if (k < 0 || k > n) return;
  const chosen: number[] = [];
  for (let i = 0; i < k; i++) chosen.push(i);
  for (;;) {
    yield chosen.slice();
    let i = k - 1;
    while (i >= 0 && chosen[i] === n - k + i) i--;
    if (i < 0) return;
    chosen[i]++;
    for (i++; i < k; i++) chosen[i] = chosen[i - 1] + 1;
  }
}

/** A k-subset of 0…n−1, ascending, from a source of whole numbers below a bound. */
export function randomSubset(n: number, k: number, random: (bound: number) => number): number[] {
  const chosen = new Set<number>();
  for (let top = n - k; top < n; top++) {
    const drawn = random(top + 1);
    chosen.add(chosen.has(drawn) ? top : drawn);
  }
  return [...chosen].sort((a, b) => a - b);
}
