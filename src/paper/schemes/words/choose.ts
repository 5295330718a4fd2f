import { evenParts, leastFrom, visitAround } from "../search";
import { valuesFor } from "./codeword";
import { matchingFailureBound } from "./failure-bound";
import { type Trie, trieBits } from "./trie";

export const MAX_MATCHING_FAILURE: number = 2 ** -40;

/** The trie of t levels with these words and slots that has the fewest bits, and room for m elements. */
function smallestTrie(m: number, t: number, values: number, slots: number): Trie {
  const [D, L] = [values - 1, slots];
  let best = { bits: Infinity, fanouts: [] as number[] };
  const productOf = (middle: readonly number[]): number => middle.reduce((all, fanout) => all * fanout, 1);
  const tryEnds = (middle: readonly number[]): void => {
    const rest = Math.ceil(m / productOf(middle));
    const fixed = L * D * middle.reduce((sum, fanout) => sum + fanout, 0);
    visitAround(
      Math.min(rest, Math.sqrt((D * rest) / L)),
      1,
      (K) => fixed + D * Math.max(1, rest / K) + L * K < best.bits,
      (K) => {
        const bits = fixed + D * Math.ceil(rest / K) + L * K;
        if (bits < best.bits) best = { bits, fanouts: [Math.ceil(rest / K), ...middle, K] };
      },
    );
  };
  if (t === 2) tryEnds([]);
  else {
    // The middle levels cost alike, so only the sum of their fanouts is open.
    const unrounded = (sum: number): number =>
      L * D * sum + 2 * Math.sqrt((L * D * m) / productOf(evenParts(sum, t - 2)));
    visitAround(
      (t - 2) * (m / (L * D)) ** (1 / t),
      t - 2,
      (sum) => unrounded(sum) < best.bits,
      (sum) => tryEnds(evenParts(sum, t - 2)),
    );
  }
  return { values, slots, fanouts: best.fanouts };
}

/** A slot for each member, and words that can name any. */
export function explicitTrie(universe: number, maxSize: number, probes: number): Trie {
  return smallestTrie(universe, probes, valuesFor(maxSize), maxSize);
}

/**
 * For each length of word, the fewest slots whose failure bound is at most MAX_MATCHING_FAILURE; and then the best
 * length. For a small n that is the explicit shape, in which every slot is a candidate. The seed changes no size.
 */
export function matchingTrie(universe: number, maxSize: number, probes: number, seed: number): Trie {
  let best = explicitTrie(universe, maxSize, probes);
  for (let values = 2; values <= maxSize; values *= 2) {
    const trieWith = (slots: number): Trie => smallestTrie(universe, probes, values, slots);
    const isBetter = (trie: Trie): boolean => trieBits(trie) < trieBits(best);
    if (!isBetter(trieWith(maxSize))) break;
    const isDone = (trie: Trie): boolean =>
      !isBetter(trie) ||
      !Number.isSafeInteger(trieBits(trie)) ||
      matchingFailureBound(trie, universe, maxSize) <= MAX_MATCHING_FAILURE;
    const trie = trieWith(leastFrom(maxSize, (slots) => isDone(trieWith(slots))));
    if (isBetter(trie) && Number.isSafeInteger(trieBits(trie))) best = trie;
  }
  return { ...best, seed };
}
