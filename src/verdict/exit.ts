import { EXIT, type ExitCode } from "../base/errors";
import type { ClaimResult } from "../claim/result";
import type { Ledger } from "../ledger/ledger";
import { isFinished } from "../ledger/progress";

/** A shard that did all of its share and contradicts nothing has succeeded, so that schedulers do not retry it. */
export function exitCodeFor(ledger: Ledger, results: readonly ClaimResult[]): ExitCode {
  if (results.some(({ error }) => error?.blame === "tool")) return EXIT.fault;
  if (results.some(({ error }) => error)) return EXIT.badInput;
  if (results.some(({ asExpected }) => asExpected === false)) return EXIT.no;
  if (!isFinished(ledger)) return EXIT.undecided;
  return ledger.shard.count === 1 && results.some(({ asExpected }) => asExpected === null) ? EXIT.undecided : EXIT.yes;
}
