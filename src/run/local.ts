import type { Plan } from "../ledger/plan";
import { type Executor, INTERRUPTED, type Outcome } from "./executor";
import { newHeartbeat } from "./heartbeat";
import { attemptsAt, outcomeOf, runTask } from "./task";
import type { Work } from "./work";

/** Runs tasks in this thread, one at a time. A signal takes effect between tasks, or while one waits. */
export function localExecutor({ plan, works }: { readonly plan: Plan; readonly works: readonly Work[] }): Executor {
  let last: Promise<unknown> = Promise.resolve();
  const inTurn = <T>(part: number, signal: AbortSignal, call: () => T | Promise<T>): Promise<Outcome<T>> =>
    new Promise((resolve) => {
      signal.addEventListener("abort", () => resolve(INTERRUPTED));
      last = last.then(async () => {
        await new Promise(setImmediate);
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
      inTurn(task.part, signal, () =>
        runTask(works[task.part], task, newHeartbeat(), (news) => signal.aborted || hear(news)),
      ),
    close: async () => undefined,
  };
}
