import { createHash } from "node:crypto";
import { InputError, messageOf } from "../base/errors";
import { BAD_GRAPHS, type Outcome } from "../engines/tally";
import type { ColouredGraph, Graph } from "../graph/graph";
import { type Ledger, record, recordHalt, recordSeen, type StreamRecord } from "../ledger/ledger";
import { type Executor, packGraphs } from "./task";

export type GraphSource = AsyncIterable<readonly ColouredGraph[]>;

/** Batches start at one graph, so that a short list still spreads over workers and shards, and grow. */
function batchSize(batch: number): number {
  return Math.min(1000, 1 + (batch >> 3));
}

async function* batchesOf(source: GraphSource, maxVertices: number): AsyncGenerator<Graph[]> {
  let [batch, count]: [Graph[], number] = [[], 0];
  for await (const some of source) {
    for (const { graph } of some) {
      if (graph.vertexCount > maxVertices || batch.push(graph) < batchSize(count)) continue;
      yield batch;
      [batch, count] = [[], count + 1];
    }
  }
  if (batch.length > 0) yield batch;
}

/** Ends early when the signal is raised, even if the pipe has gone quiet. */
async function* until<T>(signal: AbortSignal, values: AsyncIterator<T>): AsyncGenerator<T> {
  while (!signal.aborted) {
    const step = await new Promise<IteratorResult<T>>((resolve, reject) => {
      const stop = (): void => resolve({ done: true, value: undefined });
      signal.addEventListener("abort", stop, { once: true });
      values
        .next()
        .then(resolve, reject)
        .finally(() => signal.removeEventListener("abort", stop));
    });
    if (step.done) return;
    yield step.value;
  }
}

/**
 * Runs every part on the user's graphs, which are read once and never all held. Batches are tallied in order, so the
 * ledger always stands for a prefix of the input; a resumed run skips that prefix after checking its digest.
 */
export async function stream(
  ledger: Ledger,
  executor: Executor,
  source: GraphSource,
  signal: AbortSignal,
  changed: () => void,
): Promise<void> {
  const { plan, shard, settings, stream: resumed } = ledger;
  const hash = createHash("sha256");
  const pending: { outcomes: Promise<Outcome[]>; upTo: StreamRecord }[] = [];
  let seen: StreamRecord = { graphs: 0, batches: 0, digest: "" };
  let stopped = false;

  const tallyOldest = async (): Promise<void> => {
    const [{ outcomes, upTo }] = pending.splice(0, 1);
    const settled = await outcomes;
    if (stopped) return;
    settled.forEach((outcome, part) => {
      if ("halt" in outcome && !signal.aborted) recordHalt(ledger, part, upTo.batches, outcome.halt);
    });
    const tallies = settled.flatMap((outcome) => ("tally" in outcome ? [outcome.tally] : []));
    stopped = tallies.length < settled.length;
    if (stopped) return;
    for (const [part, tally] of tallies.entries()) record(ledger, part, 0, tally);
    ledger.stream = upTo;
    changed();
  };
  const other = new InputError("these graphs are not the ones that the checkpoint was made from");

  // Even a finished run is open again until the whole input has been compared with its digest.
  for (const [{ done }] of ledger.stages) done.length = 0;
  let unreadable: unknown;
  const readable = async function* (): GraphSource {
    try {
      yield* source;
    } catch (error) {
      unreadable = error;
    }
  };
  for await (const batch of until(signal, batchesOf(readable(), settings.maxVertices ?? Infinity))) {
    const [graphs, unit] = [packGraphs(batch), seen.batches];
    seen = { graphs: seen.graphs + batch.length, batches: unit + 1, digest: hash.update(graphs).copy().digest("hex") };
    if (resumed && seen.batches <= resumed.batches) {
      if (seen.batches === resumed.batches && seen.digest !== resumed.digest) throw unreadable ?? other;
      continue;
    }
    // The last batch before a bad line is short, and no resumed run would meet it again.
    const whole = unreadable === undefined;
    const parts = unit % shard.count === shard.index ? plan.parts : [];
    const outcomes = Promise.all(
      parts.map((_, part) =>
        executor.run({ part, stage: 0, unit, graphs }, signal, (failure) => recordSeen(ledger, part, failure)),
      ),
    );
    if (whole) pending.push({ outcomes, upTo: seen });
    else await outcomes;
    while (pending.length > 2 * executor.jobs * shard.count) await tallyOldest();
    if (stopped) break;
  }
  const exhausted = !signal.aborted;
  while (pending.length > 0) await tallyOldest();
  if (unreadable) {
    // A bad line must not take a counterexample that came before it along.
    if (!ledger.seen?.some(Boolean)) throw unreadable;
    for (const part of plan.parts.keys())
      recordHalt(ledger, part, seen.batches, { name: BAD_GRAPHS, message: messageOf(unreadable) });
    return;
  }
  if (stopped || !exhausted) return;
  if (resumed && seen.batches < resumed.batches) throw other;
  ledger.stream = seen;
  for (const [{ done }] of ledger.stages) done[0] = 0;
}
