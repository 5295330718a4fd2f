// The processes and threads that a run starts, and that must end with it.
import { AsyncLocalStorage } from "node:async_hooks";

interface Closable {
  /** Unless the run `leavesNothing`, what is idle may wait a moment for the next run. */
  close(leavesNothing: boolean): Promise<unknown>;
}

type Owned = Map<object, Closable>;

const ofRun = new AsyncLocalStorage<Owned>();
/** A worker serves one run, and what it has started ends when it does. */
const ofThread: Owned = new Map();
let runs = 0;

/** What the current run has under this key, which it starts if need be. */
export function ownedByRun<T extends Closable>(key: object, start: () => T): T {
  const owned = ofRun.getStore() ?? ofThread;
  if (!owned.has(key)) owned.set(key, start());
  return owned.get(key) as T;
}

export const isGuest = (): boolean => ofRun.getStore() !== undefined;

/** For a run in the caller's thread, which other runs may share. What it starts is its own, and is closed when it settles. */
export async function asGuest<T>(run: () => Promise<T>, leavesNothing: boolean): Promise<T> {
  const owned: Owned = new Map();
  runs++;
  try {
    return await ofRun.run(owned, run);
  } finally {
    // Following promises slows all of them, the caller's too.
    if (--runs === 0) ofRun.disable();
    await Promise.all([...owned.values()].map((each) => each.close(leavesNothing)));
  }
}
