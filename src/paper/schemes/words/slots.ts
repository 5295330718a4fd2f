import { drawing } from "../../../graph/families/random";
import { Graph } from "../../../graph/graph";
import { maximumMatching } from "../../../graph/invariants/matching";
import { choicesOf, type Trie } from "./trie";

/** The first `count` candidates of a block: the start of a seeded shuffle of the slots. Stored files depend on it. */
export function candidatesOf({ slots, seed }: Trie, level: number, block: number, count: number): number[] {
  const draw = drawing(`slots ${seed} ${level} ${block}`);
  const moved = new Map<number, number>();
  return Array.from({ length: count }, (_, i) => {
    const j = i + (draw() % (slots - i));
    const slot = moved.get(j) ?? j;
    moved.set(j, moved.get(i) ?? i);
    return slot;
  });
}

/** The slot that a block's word names, if it names one. Pre: the word is not 0. */
export function slotOf(trie: Trie, level: number, block: number, word: number): number | undefined {
  if (word > choicesOf(trie)) return undefined;
  return trie.seed === undefined ? word - 1 : candidatesOf(trie, level, block, word)[word - 1];
}

/** Words for these blocks that name different slots, if there are any. Pre: there are no more blocks than slots. */
export function wordsFor(trie: Trie, level: number, blocks: readonly number[]): number[] | undefined {
  if (trie.seed === undefined) return blocks.map((_, i) => i + 1);
  const choices = choicesOf(trie);
  const edges = blocks.flatMap((block, i) =>
    candidatesOf(trie, level, block, choices).map((slot) => [i, blocks.length + slot] as const),
  );
  const matching = maximumMatching(Graph.of(blocks.length + trie.slots, edges));
  if (matching.length < blocks.length) return undefined;
  return matching.toSorted((e, f) => e - f).map((edge) => (edge % choices) + 1);
}
