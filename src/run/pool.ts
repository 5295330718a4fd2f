import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { Fault, InputError, Undecided } from "../base/errors";
import { GROUP, IDLE, INDEX, newPulse } from "../engines/cases/pulse";
import { addTallies, emptyTally, type Outcome, type Seen } from "../engines/tally";
import type { Plan } from "./plan";
import type { Executor, Task } from "./task";
import type * as worker from "./worker";
import { Workers } from "./workers";

const LOADING_SECONDS = 30;
/** A program that is late is stopped by the worker that asked it, which can say more. */
const PROGRAM_SLACK_SECONDS = 2;

/** Passes on all that a call sends to its port, even just before its worker was stopped. */
async function listening<T>(seen: Seen, call: (port: MessagePort) => Promise<T>): Promise<T> {
  const { port1, port2 } = new MessageChannel();
  port1.on("message", seen);
  const result = await call(port2);
  for (let last = receiveMessageOnPort(port1); last; last = receiveMessageOnPort(port1)) seen(last.message);
  port1.close();
  return result;
}

/** Runs tasks in worker threads, and watches each: one that hangs or dies is traced to its case, and is never a pass. */
class Pool {
  constructor(
    private readonly workers: Workers,
    private readonly keepGoing: boolean,
  ) {}

  async run(plan: Plan, task: Task, caseSeconds: number, signal: AbortSignal, seen: Seen): Promise<Outcome> {
    const { users, underTest, kind, code, command, sentence } = plan.parts[task.part];
    const pulse = newPulse();
    const limit = users && !sentence ? caseSeconds + (command === undefined ? 0 : PROGRAM_SLACK_SECONDS) : Infinity;
    const ran = await listening(seen, (port) =>
      this.workers.call("run", { task, pulse, port, caseSeconds, digest: code?.digest }, limit, signal),
    );
    if ("value" in ran) return ran.value;
    if (signal.aborted) return { halt: { name: "Undecided", message: "the run was cut short" } };
    if (ran.again) return this.run(plan, task, caseSeconds, signal, seen);

    const found =
      pulse[GROUP] === IDLE ? undefined : await this.workers.call("find", { task, pulse }, LOADING_SECONDS, signal);
    const at = found && "value" in found ? found.value : undefined;
    if (!at || !underTest) {
      const advice = ran.stopped.startsWith("did not") ? "; --case-timeout allows more" : "";
      const name = ran.starved ? "Undecided" : "Error";
      return { halt: { name, message: `a case ${ran.stopped}${advice}`, input: at?.input } };
    }
    const failure = {
      rank: [...at.rank, task.unit],
      certificate: at.input,
      minimal: kind !== "sampled" && pulse[INDEX] >= 0,
      reason: `the code ${ran.stopped}`,
    };
    seen({ ...failure, minimal: false });
    // The cases before this one were lost with the worker, and one of them may be a smaller failure.
    const before = await this.run(plan, { ...task, below: at.rank }, caseSeconds, signal, seen);
    if ("halt" in before) return before;
    const text = "Some cases after a hang or a crash were not run, so the counts are lower bounds.";
    const notes = this.keepGoing ? [{ unit: task.unit, text }] : [];
    return {
      tally: addTallies(before.tally, { ...emptyTally(), cases: 1, evaluated: 1, failures: 1, failure, notes }),
    };
  }
}

/** `caseSeconds` limits each case of a user's code. The claims are loaded in the workers alone. */
export async function poolExecutor(
  request: worker.Request,
  jobs: number,
  caseSeconds: number,
  signal: AbortSignal,
): Promise<Executor> {
  const workers = new Workers(request, jobs);
  const pool = new Pool(workers, request.settings.keepGoing);
  const planned = await workers.call(
    "plan",
    { pulse: newPulse().fill(0) },
    Math.max(LOADING_SECONDS, caseSeconds),
    signal,
  );
  if ("value" in planned && "plan" in planned.value) {
    const { plan } = planned.value;
    return {
      ...planned.value,
      jobs,
      run: (task, stop, seen) => pool.run(plan, task, caseSeconds, stop, seen),
      close: () => workers.close(),
    };
  }
  await workers.close();
  if (signal.aborted) throw new Undecided("the run was cut short before the claims were loaded");
  if ("stopped" in planned) throw new (planned.starved ? Undecided : InputError)(`loading the spec ${planned.stopped}`);
  const { name, message } = (planned.value as Extract<typeof planned.value, { halt: unknown }>).halt;
  throw name === "InputError" ? new InputError(message) : new Fault(message);
}
