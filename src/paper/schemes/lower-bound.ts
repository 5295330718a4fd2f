import { setsUpTo } from "./probes/sets";
import { leastFrom } from "./search";

/**
 * The fewest bits that the inequality of Radhakrishnan, Sen and Venkatesh allows for t exact quantum probes: the sets of
 * at most n of the m elements are no more than those of at most nt of the s bits.
 */
export function quantumLowerBound(universe: number, maxSize: number, probes: number): number {
  const sets = setsUpTo(universe, maxSize);
  return leastFrom(0, (bits) => setsUpTo(bits, maxSize * probes) >= sets);
}
