import { range } from "../../../base/subsets";
import type { Layout } from "../structure/layout";
import { ZERO_CELL } from "../structure/oracle";
import { writeWord } from "./codeword";

/**
 * The non-adaptive scheme. An element is t digits below `base`, and the members are numbered. The word of a digit at a
 * position is the set of the members that have it there, so x is a member just if its t words meet.
 */
export function digitScheme(base: number, maxSize: number, probes: number): Pick<Layout, "answer" | "write"> {
  const values = 2 ** maxSize;
  const wordsOf = (element: number): number[] =>
    range(probes).map(
      (place) => ZERO_CELL + 1 + (place * base + (Math.floor(element / base ** place) % base)) * (values - 1),
    );
  return {
    answer(oracle, element) {
      const words = wordsOf(element).map((start) => oracle.word(start, values));
      return words.every((word) => word !== undefined) ? words.reduce((all, word) => all & word) !== 0 : undefined;
    },
    write(memory, set) {
      const words = new Map<number, number>();
      for (const [member, element] of set.entries()) {
        for (const start of wordsOf(element)) words.set(start, (words.get(start) ?? 0) | (1 << member));
      }
      for (const [start, word] of words) writeWord(memory, start, values, word);
      return true;
    },
  };
}
