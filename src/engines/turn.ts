import type { Outcome } from "./tally";

/** The unit that stands for a whole stage. */
export const ALL_AT_ONCE = -1;

/** How long a task in a race may go on. An engine whose units are short need not heed it. */
export interface Turn {
  readonly seconds: number;
  /** Shared with the scheduler, which makes its one entry 1 to end the turn. */
  readonly flag: Int32Array;
}

/** The outcome of a task whose turn ended first. It may be run again. */
export const TURN_ENDED = { halt: { name: "TurnEnded", message: "its turn ended" } } as const satisfies Outcome;

/** The turn starts now. */
export function isOver(turn: Turn | undefined): () => boolean {
  if (!turn) return () => false;
  const end = performance.now() + 1000 * turn.seconds;
  return () => Atomics.load(turn.flag, 0) === 1 || (end < Infinity && performance.now() > end);
}
