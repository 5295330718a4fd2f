import { clearTimeout, LONGEST_SECONDS, now, setTimeout } from "../base/clock";
import type { Stop } from "../run/executor";

/** Ways to end a run early. It then says what it covered, and keeps a counterexample that it has seen. */
export interface Stops {
  /** In seconds. */
  readonly timeout?: number;
  /** Ends the run as `timeout` does. */
  readonly signal?: AbortSignal;
}

/** One signal for both ways. `release` lets go of the timer and of the caller's signal. */
export function stopFor({ timeout = Infinity, signal }: Stops): Stop & { release(): void } {
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = timeout < LONGEST_SECONDS ? setTimeout(abort, 1000 * timeout) : undefined;
  if (signal?.aborted || timeout <= 0) abort();
  signal?.addEventListener("abort", abort);
  return {
    signal: stop.signal,
    deadline: now() + timeout,
    release() {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    },
  };
}
