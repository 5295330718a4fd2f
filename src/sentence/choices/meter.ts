import { Undecided } from "../../base/errors";

/** Clauses will not serve here. The message ends a sentence that begins "Clauses do not help, since". */
export class Declined extends Error {}

/** Why clauses gave up, if that is what an error means. A comparison that is too close may be one that no loop comes to. */
export function whyDeclined(error: unknown): string | undefined {
  if (error instanceof Declined || error instanceof Undecided) return error.message;
  return error instanceof RangeError && /call stack/.test(error.message) ? "its circuit is too deep" : undefined;
}

export function unlessDeclined<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (whyDeclined(error)) return undefined;
    throw error;
  }
}

/** The work may be taken up again. One object serves, since to record a stack would cost more than a short turn. */
export const OUT_OF_TIME = new Error("the turn is over");

/** A unit of work is some tens of nanoseconds. */
const WORK_BETWEEN_LOOKS = 512;
/** The words of memory that one question may fill. Arrays grow by doubling, so they take at most about 300 MB. */
const MOST_WORDS = 32_000_000;

/** Holds the work on one question to a deadline, and to a size. */
export class Meter {
  /** By `performance.now()`. */
  deadline = Infinity;
  #work = 0;
  #words = 0;
  /** OUT_OF_TIME is also thrown once this much more work has been done. */
  allowance = Infinity;

  spend(work: number): void {
    this.#work += work;
    if (this.#work < WORK_BETWEEN_LOOKS) return;
    this.allowance -= this.#work;
    this.#work = 0;
    if (this.allowance < 0) throw OUT_OF_TIME;
    if (this.deadline < Infinity && performance.now() > this.deadline) throw OUT_OF_TIME;
  }

  hold(words: number): void {
    this.#words += words;
    if (this.#words > MOST_WORDS) throw new Declined("they would take too much memory");
  }

  /** Call it once all that was held has been dropped. */
  release(): void {
    this.#words = 0;
  }
}
