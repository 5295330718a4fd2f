// A run for a script or a test. It prints nothing, writes nothing, and leaves nothing at work.
import { availableParallelism } from "node:os";
import { Fault, InputError } from "../base/errors";
import { asGuest } from "../base/owned";
import { isBundled, version } from "../base/package";
import { vocabularyWith } from "../claim/own/invariant";
import type { ClaimResult } from "../claim/result";
import { newLedger, WHOLE } from "../ledger/ledger";
import { runsUsersCode, type Settings } from "../ledger/plan";
import type { SourcedClaim } from "../load/code";
import type { Selection } from "../load/select";
import { resultsOf } from "../report/results";
import { localExecutor } from "../run/local";
import { run } from "../run/run";
import { endWaitedThread } from "../solvers/sat/waited";
import { type Asked, FEW_VERTICES } from "./asked";
import { inWorkers } from "./executors";
import { type Among, type CheckOptions, settingsOf } from "./options";
import { type Stops, stopFor } from "./stops";
import { suiteOf } from "./suite";

export interface Running extends Stops {
  readonly jobs?: number;
  /** How a worker builds the same claim, if it can. */
  readonly selection?: Selection;
  /** Not even an idle thread is kept for the next run. */
  readonly leavesNothing?: boolean;
}

/**
 * A user's functions cannot leave this thread. Formulas can, and do if the run may have to stop, since only the end of a
 * worker stops a solver or the work on one hard graph.
 */
export async function runClaim(sourced: SourcedClaim, settings: Settings, running: Running): Promise<ClaimResult> {
  const { selection, jobs = 1, timeout, leavesNothing = false } = running;
  const needsWorkers = !isBundled && (jobs > 1 || timeout !== undefined || running.signal !== undefined);
  const { signal, deadline, release } = stopFor(running);
  try {
    const suite = suiteOf([sourced], settings);
    const here = localExecutor(suite, deadline);
    const moves = selection && needsWorkers && !signal.aborted && !suite.plan.parts.some(runsUsersCode);
    // A run that is ended before its workers are ready still has a result.
    const orHere = (error: unknown): typeof here | Promise<never> => (signal.aborted ? here : Promise.reject(error));
    const executor = moves
      ? await inWorkers({ selection, settings, loadsAtOnce: true }, jobs, signal).catch(orHere)
      : here;
    const ledger = newLedger({ tool: version, settings, plan: executor.plan, shard: WHOLE });
    const work = (): Promise<void> => run(ledger, executor, { signal, deadline, minimiseSeconds: timeout });
    await asGuest(work, leavesNothing).finally(() => Promise.all([executor.close(), endWaitedThread()]));
    return resultsOf(ledger, vocabularyWith(sourced.claim.parts[0].statement.invariants))[0];
  } finally {
    release();
  }
}

/** Throws what the command would end with as bad input, or as a fault. */
export async function answerTo(asked: Asked, options: CheckOptions & Among): Promise<ClaimResult> {
  const { claim, selection, command, maxVertices } = asked;
  const { jobs = maxVertices > FEW_VERTICES ? availableParallelism() : 1 } = options;
  const result = await runClaim(claim(), { ...settingsOf(options), command }, { ...options, jobs, selection });
  if (!result.error || result.verdict === "refuted") return result;
  throw new (result.error.blame === "spec" ? InputError : Fault)(result.error.message);
}
