// The chance that blocks with independent, uniform candidates cannot be matched to slots. docs/words.md gives the sum.

import { logChoose, roundedUp, SLACK } from "../union-bound";
import { choicesOf, type Trie } from "./trie";

/** Up to here each term is taken alone. Later ones are bounded in runs, so that a plan for a huge n is quick. */
const SINGLE_TERMS = 2048;

/** An upper bound on log C(n, k) for every k from `first` to `last`. */
const logChooseAmong = (n: number, first: number, last: number): number =>
  logChoose(n, Math.max(first, Math.min(last, Math.floor(n / 2))));

/** Hall's condition fails only if some j ≤ n of the M blocks have all their D candidates among j − 1 of the L slots. */
export function hallBound(M: number, L: number, D: number, n: number): number {
  const most = Math.min(n, M);
  let sum = 0;
  for (let first = D + 1, last = first; first <= most && sum < 1; first = last + 1) {
    last = Math.min(most, first + Math.floor(first / SINGLE_TERMS));
    let inside = 1;
    for (let i = 0; i < D; i++) inside *= (last - 1 - i) / (L - i);
    const ways = logChooseAmong(M, first, last) + logChooseAmong(L, first - 1, last - 1);
    // A chance too small for floating point is still not 0.
    sum += (last - first + 1) * Math.max(1e-300, Math.exp(ways + (1 - SLACK) * first * Math.log(inside)));
  }
  return sum;
}

/** For all the levels, of which the last has the most blocks. It is rounded up to two digits, and 1 says nothing. */
export function matchingFailureBound(trie: Trie, universe: number, maxSize: number): number {
  const { slots, fanouts } = trie;
  const blocks = Math.ceil(universe / fanouts[fanouts.length - 1]);
  return roundedUp(Math.min(1, (fanouts.length - 1) * hallBound(blocks, slots, choicesOf(trie), maxSize)));
}
