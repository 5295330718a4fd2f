import { on } from "node:events";
import type { MessagePort } from "node:worker_threads";
import { type Batch, chunksOf } from "./batch";

/** How many chunks a batch may send before the reader has taken any. */
const CHUNKS_AHEAD = 32;

/** Sends the chunks of a batch and closes the port. The reader answers each chunk once it has dealt with it. */
export default async function sendBatch({ batch, port }: { batch: Batch; port: MessagePort }): Promise<void> {
  const receipts = on(port, "message");
  let sent = 0;
  for (const chunk of chunksOf(batch)) {
    if (++sent > CHUNKS_AHEAD) await receipts.next();
    port.postMessage(chunk);
  }
  port.close();
}
