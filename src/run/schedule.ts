import { type Ledger, record, recordHalt, recordSeen, shareOf } from "../ledger/ledger";
import { type Conduct, race } from "./race";
import type { Executor, Task } from "./task";

/** Hands out the units of one part, a stage at a time, so that nothing larger is run once a counterexample is in. */
class PartQueue {
  readonly #ledger: Ledger;
  readonly #part: number;
  #stage = -1;
  #waiting: number[] = [];
  running = 0;

  constructor(ledger: Ledger, part: number) {
    this.#ledger = ledger;
    this.#part = part;
  }

  next(): Task | undefined {
    const [ledger, part] = [this.#ledger, this.#part];
    const stages = ledger.stages[part];
    if (ledger.halts[part]) return undefined;
    while (this.#waiting.length === 0) {
      const refuted = stages[this.#stage]?.tally.failure !== undefined && !ledger.settings.keepGoing;
      if (this.running > 0 || refuted || this.#stage + 1 >= stages.length) return undefined;
      const done = new Set(stages[++this.#stage].done);
      this.#waiting = shareOf(ledger, part, this.#stage)
        .filter((unit) => !done.has(unit))
        .reverse();
    }
    if (ledger.plan.parts[part].stages[this.#stage].race) return undefined;
    this.running++;
    return { part, stage: this.#stage, unit: this.#waiting.pop() as number };
  }

  /** Pre: `next` gave nothing, and nothing is running. Runs the race that the part has come to, and says if there was one. */
  async race(executor: Executor, conduct: Conduct): Promise<boolean> {
    if (this.#waiting.length === 0 || this.#ledger.halts[this.#part]) return false;
    await race(this.#ledger, executor, { part: this.#part, stage: this.#stage }, this.#waiting.splice(0), conduct);
    return true;
  }
}

/** Runs what the ledger lacks, until it is complete or the signal is raised. `changed` is called after each unit. */
export async function schedule(
  ledger: Ledger,
  executor: Executor,
  signal: AbortSignal,
  changed: () => void,
  searching: Pick<Conduct, "minimiseSeconds" | "proofs"> = {},
): Promise<void> {
  const queues = ledger.plan.parts.map((_, part) => new PartQueue(ledger, part));
  const running = new Set<Promise<void>>();

  const run = async (task: Task): Promise<void> => {
    const outcome = await executor.run({ ...task, proofs: searching.proofs?.(task.part) }, signal, (failure) => {
      recordSeen(ledger, task.part, failure);
      changed();
    });
    queues[task.part].running--;
    if ("tally" in outcome) {
      record(ledger, task.part, task.stage, outcome.tally);
      ledger.stages[task.part][task.stage].done.push(task.unit);
    } else if (!signal.aborted) recordHalt(ledger, task.part, task.unit, outcome.halt);
    changed();
  };

  // A race takes all the workers, so it waits until no other work is left.
  const anyRace = async (): Promise<boolean> => {
    for (const queue of queues)
      if (!signal.aborted && (await queue.race(executor, { ...searching, signal, changed }))) return true;
    return false;
  };

  do {
    for (const queue of queues) {
      while (running.size < executor.jobs && !signal.aborted) {
        const task = queue.next();
        if (!task) break;
        const started: Promise<void> = run(task).finally(() => running.delete(started));
        running.add(started);
      }
    }
    if (running.size > 0) await Promise.race(running);
    else if (!(await anyRace())) return;
  } while (running.size > 0 || !signal.aborted);
}
