import { now, setImmediate } from "../base/clock";
import { watchOwnInvariants } from "../claim/own/calls";
import type { Plan } from "../ledger/plan";
import { type Executor, INTERRUPTED, type News, type Outcome } from "./executor";
import { newHeartbeat } from "./heartbeat";
import { attemptsAt, outcomeOf, runTask } from "./task";
import { type Context, Interrupted, type Work } from "./work";

/** How many seconds a unit keeps the thread to itself. */
const STRETCH = 0.02;

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** `deadline` is for code that cannot pause, and so keeps a timer from raising the signal. */
function hostFor(signal: AbortSignal, deadline: number): Pick<Context, "pause" | "shouldStop"> {
  let due = now() + STRETCH;
  const rest = async (): Promise<void> => {
    await nextTurn();
    if (signal.aborted) throw new Interrupted();
    due = now() + STRETCH;
  };
  return {
    pause: () => (signal.aborted || now() > due ? rest() : undefined),
    shouldStop: () => signal.aborted || now() > deadline,
  };
}

/** Where an engine never pauses, a user's invariant is its slow part, so it is stopped at the next call of that. */
function stoppingInvariants<T>({ shouldStop }: Pick<Context, "shouldStop">, start: () => T): T {
  watchOwnInvariants(() => {
    if (shouldStop()) throw new Interrupted();
    return undefined;
  });
  try {
    return start();
  } finally {
    watchOwnInvariants(undefined);
  }
}

/** Runs tasks in this thread, one at a time. A signal takes effect between tasks, and where one pauses or waits. */
export function localExecutor(
  { plan, works }: { readonly plan: Plan; readonly works: readonly Work[] },
  deadline = Infinity,
): Executor {
  let last: Promise<unknown> = Promise.resolve();
  const inTurn = <T>(part: number, signal: AbortSignal, call: () => T | Promise<T>): Promise<Outcome<T>> =>
    new Promise((resolve) => {
      signal.addEventListener("abort", () => resolve(INTERRUPTED));
      last = last.then(async () => {
        await nextTurn();
        try {
          resolve(signal.aborted ? INTERRUPTED : { value: await call() });
        } catch (error) {
          resolve(outcomeOf(error, plan.parts[part]));
        }
      });
    });
  return {
    plan,
    specs: [],
    jobs: 1,
    attempts: (request, signal) => inTurn(request.part, signal, () => attemptsAt(works[request.part], request)),
    // Closing a program after the signal makes its last case fail, through no fault of its own.
    run: (task, signal, hear) =>
      inTurn(task.part, signal, () => {
        const host = hostFor(signal, deadline);
        const say = (news: News): unknown => signal.aborted || hear(news);
        return stoppingInvariants(host, () => runTask(works[task.part], task, newHeartbeat(), say, host));
      }),
    close: async () => undefined,
  };
}
