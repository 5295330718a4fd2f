import { optional, refuse, refuseOtherKeys, wholeNumber } from "../base/arguments";
import { version } from "../base/package";
import type { Claim } from "../claim/claim";
import type { ClaimResult } from "../claim/result";
import { newPulse } from "../engines/cases/pulse";
import type { Outcome } from "../engines/tally";
import { newLedger, WHOLE } from "../ledger/ledger";
import { withPrograms } from "../program/programs";
import { resultsOf } from "../verdict/verdict";
import { DEFAULT_SEED, type Settings, type SourcedClaim, suiteOf } from "./plan";
import { schedule } from "./schedule";
import { type Executor, runTask } from "./task";

/** Runs tasks in this thread, one at a time. A signal takes effect between tasks, or while one waits. */
export function localExecutor(claims: readonly SourcedClaim[], settings: Settings): Executor {
  const suite = suiteOf(claims, settings);
  let last: Promise<unknown> = Promise.resolve();
  return {
    plan: suite.plan,
    code: "",
    specs: [],
    jobs: 1,
    run(task, signal, seen) {
      return new Promise<Outcome>((resolve) => {
        const stop = (): void => resolve({ halt: { name: "Undecided", message: "the run was cut short" } });
        signal.addEventListener("abort", stop, { once: true });
        last = last.then(async () => {
          await new Promise(setImmediate);
          if (signal.aborted) return stop();
          // Closing a program after the signal makes its last case fail, through no fault of its own.
          resolve(await runTask(suite, settings, task, newPulse(), (failure) => signal.aborted || seen(failure)));
          signal.removeEventListener("abort", stop);
        });
      });
    },
    close: async () => undefined,
  };
}

export interface CheckOptions {
  readonly maxVertices?: number;
  readonly keepGoing?: boolean;
  readonly seed?: number;
}

/** Checks one claim in this thread, as a test would. The command line adds workers, time limits and checkpoints. */
export async function check(claim: Claim, options: CheckOptions = {}): Promise<ClaimResult> {
  if (typeof claim?.id !== "string" || !Array.isArray(claim.parts) || "holds" in claim)
    refuse("the argument of check()", "one claim", claim, "build it with claim({ … })");
  refuseOtherKeys("check()", options, ["maxVertices", "keepGoing", "seed"]);
  const { maxVertices, keepGoing = false, seed = DEFAULT_SEED } = options;
  if (maxVertices !== undefined) wholeNumber("check(): maxVertices", maxVertices, 0);
  optional("check(): keepGoing", keepGoing, "boolean");
  wholeNumber("check(): seed", seed, -Infinity);
  const settings = { maxVertices, keepGoing, seed };
  const executor = localExecutor([{ claim, file: "code", named: true }], settings);
  const ledger = newLedger({ tool: version, code: "", settings, plan: executor.plan, shard: WHOLE });
  await withPrograms(() => schedule(ledger, executor, new AbortController().signal, () => undefined));
  return resultsOf(ledger)[0];
}
