import { bestAmong, type Entry } from "../ledger/entries";
import { type AttemptRecord, addTo, type PartRecord, recordHalt, shareOf } from "../ledger/ledger";
import { leastFailure } from "../ledger/progress";
import { emptyTally } from "../ledger/tally";
import type { News, Task } from "./executor";
import { Contender, Race } from "./race";
import type { Job, Queue, Run } from "./schedule";

/** Hands out the units of the attempts at one stage. The stage is left open if a unit halts, or a race is given up. */
export class StageQueue implements Queue {
  readonly #record: PartRecord;
  readonly #contenders: readonly Contender[];
  readonly #race: Race | undefined;
  #isOver = false;

  constructor(
    private readonly run: Run,
    private readonly part: number,
    private readonly stage: number,
    records: readonly AttemptRecord[],
    /** What the earlier stages found for a table. */
    private readonly earlier?: readonly Entry[],
  ) {
    this.#record = run.ledger.parts[part];
    this.#contenders = records.map((record) => {
      const done = new Set(record.done);
      return new Contender(
        record,
        shareOf(record, run.ledger.shard).filter((unit) => !done.has(unit)),
      );
    });
    this.#race = records.length > 1 ? new Race(this.#contenders, run.executor.jobs, run.minimiseSeconds) : undefined;
  }

  isOver(): boolean {
    const [first] = this.#contenders;
    // After a halt the other units are let finish, since one of them may have a smaller case.
    if (!this.#race) return first.isDone || (this.#record.halted !== undefined && first.spent.running === 0);
    this.#isOver ||= this.#record.halted !== undefined || this.#race.isOver(this.#least !== undefined);
    for (const contender of this.#contenders)
      if (this.#isOver || contender.isOut || this.#race.isOutpaced(contender)) contender.endTurns();
    return this.#isOver;
  }

  get #least(): ReturnType<typeof leastFailure> {
    return leastFailure(this.#record.stages[this.stage]);
  }

  next(workers: number): Job | undefined {
    const contender = this.#race ? this.#race.next() : this.#contenders[0];
    const unit = this.#record.halted ? undefined : contender?.waiting.pop();
    if (!contender || unit === undefined) return undefined;
    const { run, part, stage } = this;
    const best = bestAmong([this.earlier, ...this.#contenders.map(({ record }) => record.tally.entries)]);
    const task: Task = { part, stage, attempt: contender.record.attempt, unit, best, proofs: run.proofsOf(part) };
    const seconds = this.#race?.turnSeconds(contender, workers);
    if (seconds === undefined) return (stop) => contender.spent.time(() => this.#run(contender, task, stop));
    // Outside a race a unit is told nothing of the others, so that its counts do not depend on the number of workers.
    const below = this.#least?.minimal ? this.#least.rank : undefined;
    return (stop) =>
      contender.inTurn(stop, (flag) => this.#run(contender, { ...task, below, turn: { seconds, flag } }, stop));
  }

  async #run(contender: Contender, task: Task, { signal }: AbortController): Promise<void> {
    const outcome = await this.run.executor.run(task, signal, (news) => this.#hear(contender, news));
    if (this.#isOver) return;
    if ("value" in outcome) {
      addTo(contender.record, outcome.value, [task.unit]);
      contender.finished++;
    } else if ("interrupted" in outcome) contender.waiting.push(task.unit);
    else if (outcome.halt.blame === "nobody" && contender !== this.#contenders[0]) contender.isOut = true;
    else recordHalt(this.#record, task.unit, outcome.halt);
    this.run.changed();
  }

  #hear({ record }: Contender, news: News): void {
    if (this.#isOver) return;
    // Units that start later seek only what is smaller, so the stage has to keep the failure that they go by.
    if (this.#race && "failure" in news && news.failure?.minimal)
      addTo(record, { ...emptyTally(), failure: news.failure });
    if ("entries" in news) addTo(record, { ...emptyTally(), entries: news.entries });
    this.run.hear(this.part, news);
  }
}
