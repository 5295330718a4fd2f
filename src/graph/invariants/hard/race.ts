import type { Graph } from "../../graph";

// No one method is good on all graphs, so several take turns. Work is counted in steps of about a nanosecond, and never
// by the clock, so that a graph gets the same witness in every run.

/** A recursive search reports its steps to this, which may end it by throwing. */
export type Spend = (steps: number) => void;

/** What a method returns when it has nothing to say. */
export const PASS: unique symbol = Symbol("pass");

/** It yields the steps that it has taken since it last did. */
export type Method<T> = Generator<number, T | typeof PASS>;

/** A method takes about so many steps before it yields. */
export const TURN = 500_000;
const STEPS_TO_FADE = 200_000_000;

/** The steps that a plain search is given alone. They are enough to read the graph a few times. */
export function headStart({ vertexCount, edgeCount }: Graph): number {
  return 5_000_000 + 2000 * (vertexCount + edgeCount);
}

/** Gives the methods equal shares until one answers. It yields the growth of one share. */
export function* together<T>(methods: readonly Method<T>[]): Method<T> {
  const live = methods.map((method) => ({ method, spent: 0 }));
  for (let share = 0; live.length > 0; ) {
    const next = live.reduce((a, b) => (b.spent < a.spent ? b : a));
    if (next.spent > share) yield next.spent - share;
    share = next.spent;
    const turn = next.method.next();
    if (!turn.done) next.spent += turn.value;
    else if (turn.value === PASS) live.splice(live.indexOf(next), 1);
    else return turn.value;
  }
  return PASS;
}

/** A local search succeeds early if at all, so its steps count for more and more. */
export function* fading<T>(method: Method<T>): Method<T> {
  for (let spent = 0; ; ) {
    const turn = method.next();
    if (turn.done) return turn.value;
    spent += turn.value;
    yield turn.value * (1 + spent / STEPS_TO_FADE);
  }
}

class Overtaken {}

/** The answer of a search that always has one, or of a rival that is sooner. They start after `alone` steps. */
export function race<T>(alone: number, search: (spend: Spend) => T, rivals: () => Method<T>[]): T {
  let lead = -alone;
  let others: Method<T> | undefined;
  let answer: T | typeof PASS = PASS;
  try {
    return search((steps) => {
      for (lead += steps; lead > 0; ) {
        others ??= together(rivals());
        const turn = others.next();
        if (turn.done) answer = turn.value;
        if (answer !== PASS) throw new Overtaken();
        lead -= turn.done ? Infinity : turn.value;
      }
    });
  } catch (error) {
    if (error instanceof Overtaken) return answer as T;
    throw error;
  }
}

/** The answer of a search, if it takes no more steps than these. */
export function within<T>(steps: number, search: (spend: Spend) => T): T | typeof PASS {
  let left = steps;
  try {
    return search((spent) => {
      left -= spent;
      if (left < 0) throw new Overtaken();
    });
  } catch (error) {
    if (error instanceof Overtaken) return PASS;
    throw error;
  }
}

/** Whole numbers below a bound, the same in every run. */
export function randomFrom(seed: number): (bound: number) => number {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}
