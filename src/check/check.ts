import { refuse } from "../base/arguments";
import type { Claim } from "../claim/claim";
import type { ClaimResult } from "../claim/result";
import { type CheckOptions, expectOptions, OF_CHECK, settingsOf } from "./options";
import { fromCode, selectionOf } from "./portable";
import { runClaim } from "./runner";

export type { CheckOptions };

/** `name` is the function's. */
export function expectClaim(name: string, claim: Claim): void {
  if (typeof claim?.id !== "string" || !Array.isArray(claim.parts) || "holds" in claim)
    refuse(`the argument of ${name}()`, "one claim", claim, "build it with claim({ … })");
}

/**
 * Checks one claim, and gives the result that `bitprobe check --json` would. A mistake in the claim's code gives the verdict
 * `unknown` and an `error`, so in a test use `assertHolds`. The claim's functions run in this thread, and a time limit or a
 * signal is heeded between their calls.
 */
export async function check(claim: Claim, options: CheckOptions = {}): Promise<ClaimResult> {
  expectClaim("check", claim);
  expectOptions("check", options, OF_CHECK);
  return runClaim(fromCode(claim), settingsOf(options), { ...options, selection: selectionOf(claim) });
}
