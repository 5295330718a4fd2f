import { on } from "node:events";
import { join } from "node:path";
import { MessageChannel } from "node:worker_threads";
import { Piscina } from "piscina";
import { InputError, Undecided } from "../../base/errors";
import { roomForWorkers, workerLimits } from "../../base/memory";
import type { Batch } from "./batch";
import type { Trouble } from "./worker";

/** The chunks of all batches, in order. Workers run only a bounded way ahead of the reader. */
export async function* chunksFromWorkers(batches: readonly Batch[], jobs: number): AsyncGenerator<string> {
  const filename = join(__dirname, "worker.js");
  const count = Math.min(jobs, roomForWorkers());
  // With atomics an idle worker blocks its event loop, and a port that it has closed stays open.
  const pool = new Piscina({
    filename,
    minThreads: count,
    maxThreads: count,
    atomics: "disabled",
    resourceLimits: workerLimits(),
  });
  try {
    const started: AsyncGenerator<string>[] = [];
    for (const batch of batches) {
      started.push(start(pool, batch));
      if (started.length === 4 * jobs) yield* started.shift() as AsyncGenerator<string>;
    }
    for (const chunks of started) yield* chunks;
  } finally {
    await pool.destroy();
  }
}

/** Queues the batch at once. If its worker fails or dies, reading its chunks ends in that error. */
function start(pool: Piscina, batch: Batch): AsyncGenerator<string> {
  const { port1: reader, port2: port } = new MessageChannel();
  const messages = on(reader, "message", { close: ["close"] });
  const finished = pool.run({ batch, port }, { transferList: [port] });
  finished.catch(() => reader.close());
  return (async function* (): AsyncGenerator<string> {
    for await (const [chunk] of messages) {
      yield chunk as string;
      reader.postMessage(null);
    }
    const trouble: Trouble | undefined = await finished;
    if (trouble) throw new (trouble.isUndecided ? Undecided : InputError)(trouble.message);
  })();
}
