// What a worker thread answers. Errors cross to the main thread as data, since they would lose their names on the way.
import type { MessagePort } from "node:worker_threads";
import type { Attempt } from "../ledger/plan";
import type { Tally } from "../ledger/tally";
import type { Executor, Outcome, StageRequest, Task } from "./executor";
import type { Located } from "./work";

interface OfPart {
  /** The digest of the part's code in the plan of the run. */
  readonly digest: string;
  readonly heartbeat: Int32Array;
}

export interface TaskCall extends OfPart {
  readonly task: Task;
  readonly caseSeconds: number;
  /** Takes news as it comes. */
  readonly port: MessagePort;
}

/** The task needs z3, which this worker was told that it has no room for. */
export interface NoRoom {
  readonly noRoom: string;
}

/** Each call also gets the `request` that says what to load, and whether the worker must do `withoutZ3`. */
export interface Calls<Shared = unknown> {
  load(
    call: Shared & Pick<OfPart, "heartbeat">,
  ): Pick<Executor, "plan" | "specs" | "warnings"> | { readonly error: Error };
  attempts(call: Shared & OfPart & StageRequest): Outcome<Attempt[]>;
  run(call: Shared & TaskCall): Promise<Outcome<Tally> | NoRoom>;
  locate(call: Shared & Pick<TaskCall, "task" | "heartbeat">): Located | undefined;
}
