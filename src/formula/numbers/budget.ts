import { Undecided } from "../../base/errors";

// What exact arithmetic may spend. None of it is a time, so a question is undecided on every machine or on none.

/** The most bits of a numerator or denominator, and the most that are found to prove a tie. */
export const MOST_BITS = 65_536;
/** The most bits that are found of a difference for which no number of them would prove a tie. */
export const MOST_HOPEFUL_BITS = 4096;
/** A product that would have more terms than this is not multiplied out. */
export const MOST_TERMS = 20_000;

export function tooLarge(): never {
  throw new Undecided(`a number has over ${MOST_BITS.toLocaleString("en")} bits, too many to compute with exactly`);
}

export function tooClose(): never {
  throw new Undecided("two irrational numbers are too close to tell whether they are equal");
}
