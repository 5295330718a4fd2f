/**
 * The shape of the adaptive schemes. An element is t digits in the mixed radix `fanouts`, and a block is the elements
 * that share their first digits. The root has a word for each first digit. Every later level has L slots, and a block
 * that holds a member gets one, which its word names. A slot has a word for each next digit, or at the last level a bit.
 */
export interface Trie {
  /** R: a word holds one of this many values, in D = R − 1 bits. */
  readonly values: number;
  /** L, at each level below the root. */
  readonly slots: number;
  /** One for each probe. With two they are M and K. */
  readonly fanouts: readonly number[];
  /** It draws the D slots that each block may use. Without it, the word is the number of the slot. */
  readonly seed?: number;
}

export const MAX_PROBES = 64;

/** The bits of each level. The zero cell is not among them. */
export function levelBits({ values, slots, fanouts }: Trie): number[] {
  return fanouts.map(
    (fanout, level) => (level === 0 ? 1 : slots) * fanout * (level < fanouts.length - 1 ? values - 1 : 1),
  );
}

export function trieBits(trie: Trie): number {
  return levelBits(trie).reduce((sum, bits) => sum + bits, 1);
}

/** How many slots a block can choose from. */
export function choicesOf({ values, slots }: Trie): number {
  return Math.min(values - 1, slots);
}
