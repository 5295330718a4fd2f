import { optional, refuse, refuseOtherKeys, wholeNumber } from "../base/arguments";
import { version } from "../base/package";
import type { Claim } from "../claim/claim";
import type { ClaimResult } from "../claim/result";
import { newLedger, WHOLE } from "../ledger/ledger";
import { DEFAULT_SEED } from "../ledger/plan";
import { withPrograms } from "../program/programs";
import { resultsOf } from "../report/results";
import { localExecutor } from "../run/local";
import { run } from "../run/run";
import { suiteOf } from "./suite";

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
  const executor = localExecutor(suiteOf([{ claim, file: "code", named: true }], settings));
  const ledger = newLedger({ tool: version, settings, plan: executor.plan, shard: WHOLE });
  await withPrograms(() => run(ledger, executor, { signal: new AbortController().signal }));
  return resultsOf(ledger)[0];
}
