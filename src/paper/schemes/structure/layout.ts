import type { Memory } from "./memory";
import type { Oracle } from "./oracle";

/** A scheme with all its parameters fixed. It knows nothing of the set. */
export interface Layout {
  /** The paper's t: the most probes that a query makes. */
  readonly probes: number;
  /**
   * The query scheme. Elements run from 0 to the number that there is room for, which may be more than m.
   * There is no answer if it meets a word that no storer writes.
   */
  answer(oracle: Oracle, element: number): boolean | undefined;
  /** The paper's name for the bit at an address, such as `B[3,0]`. */
  cell(address: number): string;
  /** The storage scheme. Pre: the memory is zero, and no element is listed twice. Post: false if no bits will do. */
  write(memory: Memory, set: readonly number[]): boolean;
  /** Whatever the memory holds: if it answers rightly for these elements and for the set, it does so for all. */
  suspects(memory: Memory, set: readonly number[]): Iterable<number>;
}
