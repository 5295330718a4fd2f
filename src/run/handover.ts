import { setTimeout as sleep } from "node:timers/promises";
import type { Executor } from "./executor";

/** Uses one executor until another, which it starts after so many seconds, is ready. Pre: they have the same plan. */
export function handingOver(
  first: Executor,
  seconds: number,
  start: (signal: AbortSignal) => Promise<Executor>,
): Executor {
  const closing = new AbortController();
  let current = first;
  const handedOver = (async () => {
    await sleep(1000 * seconds, undefined, { signal: closing.signal });
    current = await start(closing.signal);
    // If the other cannot start, the first goes on.
  })().catch(() => undefined);
  return {
    ...first,
    get jobs() {
      return current.jobs;
    },
    attempts: (...call) => current.attempts(...call),
    run: (...call) => current.run(...call),
    async close() {
      closing.abort();
      await handedOver;
      await current.close();
    },
  };
}
