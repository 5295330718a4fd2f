import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { errorNamed, InputError, Undecided } from "../base/errors";
import type { Halt } from "../ledger/ledger";
import { type Attempt, type PartPlan, type Plan, runsUsersCode } from "../ledger/plan";
import { addTallies, emptyTally, type Tally } from "../ledger/tally";
import type { Loaded } from "./calls";
import { type Executor, INTERRUPTED, type News, type Outcome, type StageRequest, type Task } from "./executor";
import { GROUP, IDLE, INDEX, newHeartbeat } from "./heartbeat";
import type { Stopped, Workers } from "./workers";

const LOADING_SECONDS = 30;
/** A program that is late is stopped by the worker that asked it, which can say more. */
const PROGRAM_SLACK_SECONDS = 2;

/** Passes on all that a call sends to its port, even just before its worker was stopped. */
async function listening<T>(hear: (news: News) => void, call: (port: MessagePort) => Promise<T>): Promise<T> {
  const { port1, port2 } = new MessageChannel();
  port1.on("message", hear);
  const result = await call(port2);
  for (let last = receiveMessageOnPort(port1); last; last = receiveMessageOnPort(port1)) hear(last.message);
  port1.close();
  return result;
}

const blameFor = ({ starved }: Stopped, part: PartPlan): Halt["blame"] =>
  starved ? "nobody" : runsUsersCode(part) ? "user" : "tool";

/** A heartbeat that never moves, so that the whole call is timed. */
const timed = (): Int32Array => newHeartbeat().fill(0);

interface PoolOptions {
  /** The limit on each case of a user's code. */
  readonly caseSeconds: number;
  readonly keepGoing: boolean;
}

/** Runs tasks in worker threads, and watches each: one that hangs or dies is traced to its case, and is never a pass. */
export class Pool implements Executor {
  private constructor(
    private readonly workers: Workers,
    private readonly options: PoolOptions,
    readonly plan: Plan,
    readonly specs: Loaded["specs"],
    readonly warnings: Loaded["warnings"],
  ) {}

  /** The claims are loaded in the workers alone. */
  static async of(workers: Workers, options: PoolOptions, signal: AbortSignal): Promise<Pool> {
    const limit = Math.max(LOADING_SECONDS, options.caseSeconds);
    const loaded = await workers.call("load", { heartbeat: timed() }, limit, signal);
    const value = "value" in loaded ? loaded.value : loaded;
    if ("plan" in value) return new Pool(workers, options, value.plan, value.specs, value.warnings);
    await workers.close();
    if (signal.aborted) throw new Undecided("the run was cut short before the claims were loaded");
    if ("stopped" in value) throw new (value.starved ? Undecided : InputError)(`loading the spec ${value.stopped}`);
    throw errorNamed(value.error);
  }

  get jobs(): number {
    return this.workers.count;
  }

  close(): Promise<void> {
    return this.workers.close();
  }

  async attempts(request: StageRequest, signal: AbortSignal): Promise<Outcome<Attempt[]>> {
    const part = this.plan.parts[request.part];
    const limit = runsUsersCode(part) ? Math.max(LOADING_SECONDS, this.options.caseSeconds) : Infinity;
    const ran = await this.workers.call(
      "attempts",
      { ...request, digest: part.code.digest, heartbeat: timed() },
      limit,
      signal,
    );
    if ("value" in ran) return ran.value;
    if (signal.aborted || ran.again) return INTERRUPTED;
    return { halt: { blame: blameFor(ran, part), message: `planning ${part.stages[request.stage]} ${ran.stopped}` } };
  }

  async run(task: Task, signal: AbortSignal, hear: (news: News) => void): Promise<Outcome<Tally>> {
    const [{ workers }, { caseSeconds, keepGoing }] = [this, this.options];
    const part = this.plan.parts[task.part];
    const heartbeat = newHeartbeat();
    const limit = runsUsersCode(part)
      ? caseSeconds + (part.command === undefined ? 0 : PROGRAM_SLACK_SECONDS)
      : Infinity;
    const ran = await listening(hear, (port) =>
      workers.call("run", { task, heartbeat, port, caseSeconds, digest: part.code.digest }, limit, signal),
    );
    if ("value" in ran) return ran.value;
    if (signal.aborted || ran.again) return INTERRUPTED;

    const found =
      heartbeat[GROUP] === IDLE
        ? undefined
        : await workers.call("locate", { task, heartbeat }, LOADING_SECONDS, signal);
    const at = found && "value" in found ? found.value : undefined;
    if (signal.aborted && !at) return INTERRUPTED;
    if (!at || !part.underTest) {
      const advice = ran.hung ? "; --case-timeout allows more" : "";
      return { halt: { blame: blameFor(ran, part), message: `a case ${ran.stopped}${advice}`, input: at?.input } };
    }
    const failure = {
      rank: [...at.rank, task.unit],
      certificate: at.input,
      minimal: part.kind !== "sampled" && heartbeat[INDEX] >= 0,
      reason: `the code ${ran.stopped}`,
    };
    hear({ failure: { ...failure, minimal: false } });
    // The cases before this one were lost with the worker, and one of them may be a smaller failure.
    const before = await this.run({ ...task, below: at.rank }, signal, hear);
    if (!("value" in before)) return before;
    const text = "Some cases after a hang or a crash were not run, so the counts are lower bounds.";
    const notes = keepGoing ? [{ unit: task.unit, text }] : [];
    return {
      value: addTallies(before.value, { ...emptyTally(), cases: 1, evaluated: 1, failures: 1, failure, notes }),
    };
  }
}
