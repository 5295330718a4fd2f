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

/** What a worker is started with. The `request` says what to load. */
export interface WorkerData<Request> {
  readonly request: Request;
  readonly withoutZ3: boolean;
}

export type Loaded = Pick<Executor, "plan" | "specs" | "warnings">;

export interface Calls {
  load(call: Pick<OfPart, "heartbeat">): Loaded | { readonly error: Error };
  attempts(call: OfPart & StageRequest): Outcome<Attempt[]>;
  run(call: TaskCall): Promise<Outcome<Tally> | NoRoom>;
  locate(call: Pick<TaskCall, "task" | "heartbeat">): Located | undefined;
}
