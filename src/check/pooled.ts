import type { Executor } from "../run/executor";
import { poolExecutor } from "../run/pool";
import { Workers } from "../run/workers";
import type { Request } from "./worker";

/** Loads the claims in so many worker threads. `caseSeconds` limits each case of a user's code. */
export function inWorkers(request: Request, jobs: number, caseSeconds: number, signal: AbortSignal): Promise<Executor> {
  const workers = new Workers(require.resolve("./worker"), request, jobs);
  return poolExecutor(workers, { caseSeconds, keepGoing: request.settings.keepGoing, signal });
}
