// A run for a script or a test. It prints nothing, writes nothing, and leaves nothing running.
import { availableParallelism } from "node:os";
import { clearTimeout, LONGEST_SECONDS, now, setTimeout } from "../base/clock";
import { Fault, InputError } from "../base/errors";
import { asGuest } from "../base/owned";
import { version } from "../base/package";
import { vocabularyWith } from "../claim/own/invariant";
import type { ClaimResult } from "../claim/result";
import { newLedger, WHOLE } from "../ledger/ledger";
import { runsUsersCode, type Settings } from "../ledger/plan";
import type { SourcedClaim } from "../load/code";
import type { Selection } from "../load/select";
import { resultsOf } from "../report/results";
import type { Executor } from "../run/executor";
import { localExecutor } from "../run/local";
import { run } from "../run/run";
import { endWaitedThread } from "../solvers/sat/waited";
import type { Stops } from "./options";
import { inWorkers } from "./pooled";
import { suiteOf } from "./suite";
import type { Request } from "./worker";

/** Most searches up to this size are over before a worker has started. */
const FEW_VERTICES = 8;

export interface Running extends Stops {
  readonly jobs?: number;
  /** How a worker builds the same claim, if it can. */
  readonly selection?: Selection;
}

export const usualJobs = (maxVertices: number): number => (maxVertices > FEW_VERTICES ? availableParallelism() : 1);

/** Gives the work one signal for both ways to stop, and the seconds that are left. */
async function withStops<T>(
  { timeout = Infinity, signal }: Stops,
  work: (signal: AbortSignal, secondsLeft: () => number) => Promise<T>,
): Promise<T> {
  const [stop, deadline] = [new AbortController(), now() + timeout];
  const abort = (): void => stop.abort();
  const timer = timeout < LONGEST_SECONDS ? setTimeout(abort, 1000 * timeout) : undefined;
  if (signal?.aborted || timeout <= 0) abort();
  signal?.addEventListener("abort", abort);
  try {
    return await work(stop.signal, () => deadline - now());
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
}

/** Nothing, if the run was ended before they were ready. */
async function startWorkers(request: Request, jobs: number, signal: AbortSignal): Promise<Executor | undefined> {
  try {
    return await inWorkers(request, jobs, Infinity, signal);
  } catch (error) {
    if (signal.aborted) return undefined;
    throw error;
  }
}

/**
 * A user's functions cannot leave this thread. Formulas can, and do if the run may have to stop, since only the end of a
 * worker stops a solver or the work on one hard graph.
 */
export function runClaim(sourced: SourcedClaim, settings: Settings, running: Running): Promise<ClaimResult> {
  const { selection, jobs = 1, timeout } = running;
  const needsWorkers = jobs > 1 || timeout !== undefined || running.signal !== undefined;
  return withStops(running, async (signal, secondsLeft) => {
    const suite = suiteOf([sourced], settings);
    const moves = selection && needsWorkers && !signal.aborted && !suite.plan.parts.some(runsUsersCode);
    const workers = moves ? await startWorkers({ selection, settings }, jobs, signal) : undefined;
    const executor = workers ?? localExecutor(suite, secondsLeft());
    const ledger = newLedger({ tool: version, settings, plan: executor.plan, shard: WHOLE });
    try {
      await asGuest(() => run(ledger, executor, { signal, secondsLeft: secondsLeft(), minimiseSeconds: timeout }));
    } finally {
      await Promise.all([executor.close(), endWaitedThread()]);
    }
    return resultsOf(ledger, vocabularyWith(sourced.claim.parts[0].statement.invariants))[0];
  });
}

/** Throws what the command would end with as bad input, or as a fault. */
export function unlessMistaken(result: ClaimResult): ClaimResult {
  if (!result.error || result.verdict === "refuted") return result;
  throw new (result.error.blame === "spec" ? InputError : Fault)(result.error.message);
}
