import { createHash } from "node:crypto";
import { InputError, messageOf } from "../base/errors";
import { bestAmong } from "../ledger/entries";
import { type AttemptRecord, addTo, recordHalt, recordOf, type Supplied } from "../ledger/ledger";
import { variedBy } from "../ledger/plan";
import { isMoot } from "../ledger/progress";
import { emptyTally } from "../ledger/tally";
import { batchesOf, type GraphSource } from "./batches";
import type { Outcome } from "./executor";
import { packingFor } from "./packing";
import type { Job, Queue, Run } from "./schedule";

const otherGraphs = (): Error => new InputError("these graphs are not the ones that the checkpoint was made from");

/**
 * Runs every part on the user's graphs, which are read once and never all held. Batches are tallied in order, so the
 * ledger always stands for a prefix of the input; a resumed run skips that prefix after checking its digest. A shard
 * takes every nth batch, and all of those together are its one unit.
 */
export class SuppliedQueue implements Queue {
  readonly #ready: Job[] = [];
  /** For each batch under way, the moment when it has been tallied. */
  readonly #pending: Promise<void>[] = [];
  #records: AttemptRecord[] = [];
  #batches = 0;
  #ended?: { readonly error?: unknown };

  constructor(
    private readonly run: Run,
    source: GraphSource,
  ) {
    this.#read(source).then(
      () => this.#end(),
      (error) => this.#end(error),
    );
  }

  isOver(): boolean {
    if (this.#ended?.error) throw this.#ended.error;
    return this.#ended !== undefined;
  }

  next(): Job | undefined {
    return this.#ready.shift();
  }

  #end(error?: unknown): void {
    this.#ended ??= { error };
    this.run.wake();
  }

  /** Makes a call for each part, as workers come free. It gives nothing if one halts. */
  async #forEachPart<T>(call: (part: number, signal: AbortSignal) => Promise<Outcome<T>>): Promise<T[] | undefined> {
    const [unit, { parts }] = [this.#batches, this.run.ledger];
    const values: T[] = [];
    const settle =
      (part: number, resolve: (isDone: boolean) => void): Job =>
      async ({ signal }) => {
        const outcome = await call(part, signal);
        if ("interrupted" in outcome) return void this.#ready.unshift(settle(part, resolve));
        if ("halt" in outcome) recordHalt(parts[part], unit, outcome.halt);
        else values[part] = outcome.value;
        resolve("value" in outcome);
      };
    const settled = parts.map((_, part) => new Promise<boolean>((resolve) => this.#ready.push(settle(part, resolve))));
    this.run.wake();
    return (await Promise.all(settled)).every(Boolean) ? values : undefined;
  }

  /** Without `upTo` the graphs are not tallied, and only a failure counts. */
  #start(graphs: string, upTo?: Supplied): void {
    const { run } = this;
    const [unit, { index, count }] = [this.#batches, run.ledger.shard];
    const judging =
      unit % count !== index
        ? []
        : this.#forEachPart(async (part, signal) => {
            if (isMoot(run.ledger, part)) return { value: emptyTally() };
            const { attempt, tally } = this.#records[part];
            const task = { part, stage: 0, attempt, unit, graphs, best: bestAmong([tally.entries]) };
            const outcome = await run.executor.run(task, signal, (news) => run.hear(part, news));
            if (!("halt" in outcome) || outcome.halt.blame !== "user" || !variedBy(run.ledger.plan, part))
              return outcome;
            // A variant that has no value on some graph has its answer, and the claim goes on.
            recordHalt(run.ledger.parts[part], unit, outcome.halt);
            return { value: emptyTally() };
          });
    const tallied = Promise.all([judging, this.#pending.at(-1)]).then(([tallies]) => {
      if (!tallies) this.#end();
      if (!tallies || !upTo || this.#ended) return;
      for (const [part, tally] of tallies.entries()) addTo(this.#records[part], tally);
      run.ledger.supplied = upTo;
      run.changed();
    });
    this.#pending.push(tallied);
  }

  async #read(source: GraphSource): Promise<void> {
    const { ledger, executor, signal } = this.run;
    const { parts, shard, settings, supplied: resumed } = ledger;
    // Even a finished run is open again until the whole input has been compared with its digest.
    for (const { done } of parts.flatMap(({ stages }) => stages[0])) done.length = 0;
    const request = { stage: 0, soFar: emptyTally(), setting: { isShard: shard.count > 1 }, stored: [] };
    const attempts = await this.#forEachPart((part, stop) => executor.attempts({ ...request, part }, stop));
    if (!attempts) return;
    this.#records = attempts.map(([attempt], part) =>
      recordOf(parts[part].stages[0], { ...attempt, units: shard.count }, 0),
    );

    // One text goes to all the parts, so they must want it alike.
    const packing = packingFor(attempts[0][0]);
    const hash = createHash("sha256");
    let read: Supplied = { graphs: 0, digest: "" };
    const isKnown = (): boolean => read.graphs < (resumed?.graphs ?? 0);
    try {
      for await (const { packed, graphs, whole } of batchesOf(source, settings.maxVertices ?? Infinity, packing)) {
        const skips = isKnown();
        if (whole) read = { graphs: read.graphs + graphs, digest: hash.update(packed).copy().digest("hex") };
        if (!skips) this.#start(packed, whole ? read : undefined);
        else if (!isKnown() && read.digest !== resumed?.digest) return this.#end(otherGraphs());
        if (whole) this.#batches++;
        while (this.#pending.length > 2 * executor.jobs * shard.count) await this.#pending.shift();
        if (this.#ended || signal.aborted) return;
      }
    } catch (error) {
      await this.#pending.at(-1);
      // A bad line must not take a counterexample that came before it along.
      if (!parts.some(({ seen }) => seen)) throw error;
      for (const part of parts) recordHalt(part, this.#batches, { blame: "user", message: messageOf(error) });
      return;
    }
    if (isKnown()) throw otherGraphs();
    await this.#pending.at(-1);
    // Ctrl-C also stops the program that writes to the pipe, and that is no end of its list.
    if (this.#ended || signal.aborted) return;
    ledger.supplied = read;
    for (const { done } of this.#records) done.push(shard.index);
  }
}
