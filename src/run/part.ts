import { InputError } from "../base/errors";
import { uncounted } from "../ledger/entries";
import { type AttemptRecord, type PartRecord, recordHalt, recordOf } from "../ledger/ledger";
import { isMoot, stageProgress } from "../ledger/progress";
import { addTallies, emptyTally } from "../ledger/tally";
import type { Job, Queue, Run } from "./schedule";
import { StageQueue } from "./stage";

/** Hands out the units of one part, a stage at a time, so that nothing larger is run once a counterexample is in. */
export class PartQueue implements Queue {
  readonly #record: PartRecord;
  #stage = 0;
  #soFar = emptyTally();
  #current: StageQueue | "planning" | undefined;

  constructor(
    private readonly run: Run,
    private readonly part: number,
  ) {
    this.#record = run.ledger.parts[part];
  }

  isOver(): boolean {
    if (isMoot(this.run.ledger, this.part)) return true;
    if (this.#current === "planning" || this.#current?.isOver() === false) return false;
    const { shard, settings } = this.run.ledger;
    for (; this.#stage < this.#record.stages.length && !this.#record.halted; this.#stage++) {
      const { isOver, tally, attempt } = stageProgress(this.#record.stages[this.#stage], shard);
      // A race that was given up is not started again.
      if (!isOver) return this.#current !== undefined;
      if (tally.failure && !settings.keepGoing) break;
      // Shards must plan alike, so a plan rests only on the entries that each of them has found.
      const entries = shard.count === 1 || attempt?.covers === undefined ? uncounted(tally.entries) : undefined;
      [this.#soFar, this.#current] = [addTallies(this.#soFar, { ...tally, entries }), undefined];
    }
    return true;
  }

  next(workers: number): Job | undefined {
    if (this.#current) return this.#current === "planning" ? undefined : this.#current.next(workers);
    this.#current = "planning";
    return ({ signal }) => this.#plan(signal);
  }

  async #plan(signal: AbortSignal): Promise<void> {
    const { run, part } = this;
    const [stage, records] = [this.#stage, this.#record.stages[this.#stage]];
    const stored = records.map(({ attempt }) => attempt);
    const setting = { isShard: run.ledger.shard.count > 1, proofs: run.proofsOf(part) };
    const outcome = await run.executor.attempts({ part, stage, soFar: this.#soFar, setting, stored }, signal);
    this.#current = undefined;
    if ("halt" in outcome) {
      if (outcome.halt.blame === "user") throw new InputError(outcome.halt.message);
      recordHalt(this.#record, 0, outcome.halt);
    }
    if (!("value" in outcome)) return;
    const contenders = outcome.value.map((attempt, place): AttemptRecord => {
      // No shard can wait for another, so each tries for itself what is not cut into units, or only prepares for the rest.
      const isForAll = (place > 0 && attempt.units === 1) || attempt.covers === undefined;
      return recordOf(records, attempt, isForAll ? null : stage + run.ledger.plan.parts[part].offset);
    });
    this.#current = new StageQueue(run, part, stage, contenders, this.#soFar.entries);
  }
}
