import { Undecided } from "../../../base/errors";
import type { Layout } from "../structure/layout";
import type { Memory } from "../structure/memory";
import { Oracle, ZERO_CELL } from "../structure/oracle";
import { writeWord } from "./codeword";
import { slotOf, wordsFor } from "./slots";
import { levelBits, type Trie } from "./trie";

/** The memory holds the zero cell, and then each level slot by slot. The root is the one slot of level 0. */
export function trieLayout(trie: Trie, universe: number): Layout {
  const { values, fanouts } = trie;
  const last = fanouts.length - 1;
  const starts = [ZERO_CELL + 1];
  for (const bits of levelBits(trie)) starts.push(starts[starts.length - 1] + bits);
  /** How many elements a block has. Those of the last level are single elements. */
  const spans = fanouts.map((_, level) => fanouts.slice(level + 1).reduce((all, fanout) => all * fanout, 1));
  const blockOf = (element: number, level: number): number => Math.floor(element / spans[level]);
  const widthAt = (level: number): number => (level === last ? 1 : values - 1);
  /** Where a block's word or bit starts, if the block above it has this slot. */
  const address = (level: number, slot: number, block: number): number =>
    starts[level] + (slot * fanouts[level] + (block % fanouts[level])) * widthAt(level);

  /** The first element of each block that a query can reach, and whose word or bit is not blank. */
  function* reached(memory: Memory, level: number, slot: number, above: number): Generator<number> {
    const [start, end] = [address(level, slot, 0), address(level, slot + 1, 0)];
    for (let from = start; ; ) {
      const [one] = memory.find(1, from, end);
      if (one === undefined) return;
      const digit = Math.floor((one - start) / widthAt(level));
      const block = above * fanouts[level] + digit;
      if (block * spans[level] >= universe) return;
      yield block * spans[level];
      const word = level < last && new Oracle(memory).word(address(level, slot, block), values);
      const next = word ? slotOf(trie, level, block, word) : undefined;
      if (next !== undefined) yield* reached(memory, level + 1, next, block);
      from = start + (digit + 1) * widthAt(level);
    }
  }

  return {
    probes: fanouts.length,
    answer(oracle, element) {
      let slot: number | undefined = 0;
      for (let level = 0; level < last; level++) {
        const block = blockOf(element, level);
        const word = oracle.word(address(level, slot, block), values);
        if (word === 0) return false;
        slot = word && slotOf(trie, level, block, word);
        if (slot === undefined) return undefined;
      }
      return oracle.xor(ZERO_CELL, address(last, slot, element)) === 1;
    },
    cell(at) {
      if (at === ZERO_CELL) return "zero";
      const level = starts.findLastIndex((start) => start <= at);
      const entry = Math.floor((at - starts[level]) / widthAt(level));
      const place = level === 0 ? entry : `${Math.floor(entry / fanouts[level])},${entry % fanouts[level]}`;
      return level === last
        ? `B[${place}]`
        : `W${level || ""}[${place}].${((at - starts[level]) % widthAt(level)) + 1}`;
    },
    write(memory, set) {
      let slots = set.map(() => 0);
      for (let level = 0; level < last; level++) {
        const above = new Map(set.map((element, i) => [blockOf(element, level), slots[i]]));
        const words = wordsFor(trie, level, [...above.keys()]);
        if (!words) throw new Undecided("the set's blocks have no matching: the seed is unlucky, so try another");
        const own = new Map<number, number | undefined>();
        for (const [i, [block, slot]] of [...above].entries()) {
          writeWord(memory, address(level, slot, block), values, words[i]);
          own.set(block, slotOf(trie, level, block, words[i]));
        }
        slots = set.map((element) => own.get(blockOf(element, level)) as number);
      }
      for (const [i, element] of set.entries()) memory.set(address(last, slots[i], element), 1);
      return true;
    },
    *suspects(memory) {
      // Only beside a zero cell of 0 does a blank word say no.
      if (memory.get(ZERO_CELL) === 0) yield* reached(memory, 0, 0, 0);
      else for (let element = 0; element < universe; element++) yield element;
    },
  };
}
