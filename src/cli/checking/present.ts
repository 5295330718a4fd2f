import { join } from "node:path";
import { writeAtomically } from "../../base/files";
import { prettyJson } from "../../base/json";
import type { Ledger } from "../../check/ledger";
import type { ClaimResult } from "../../check/result";
import { exitCodeFor, resultsOf } from "../../check/verdict";
import { renderResults } from "../../report/terminal";
import { saveWitnesses } from "../../report/witnesses";
import { print, printJson, tell } from "../output";
import { terminal } from "../terminal";
import type { PresentFlags } from "./options";

export { tell };

/** Gives the verdicts of a ledger: on the terminal or as JSON, in the `--out` folder, and as the exit code. */
export async function present(ledger: Ledger, flags: PresentFlags): Promise<ClaimResult[]> {
  const claims = resultsOf(ledger);
  process.exitCode = exitCodeFor(ledger, claims);
  if (flags.out !== undefined) {
    writeAtomically(join(flags.out, "results.json"), prettyJson({ claims }));
    saveWitnesses(join(flags.out, "counterexamples"), claims);
  }
  await (flags.json
    ? printJson({ claims })
    : print(renderResults(claims, flags.verbose === true, terminal()).join("\n")));
  for (const { id, error } of claims) {
    const input = error?.input && JSON.stringify(error.input.graph ?? error.input.values);
    if (error)
      tell(
        `${error.blame === "tool" ? "internal fault: " : ""}${id}: ${error.message}${input ? `; the input was ${input.slice(0, 2000)}` : ""}`,
      );
  }
  return claims;
}
