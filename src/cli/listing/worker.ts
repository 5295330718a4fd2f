import { importOnDemand } from "../../base/on-demand";

importOnDemand(module);

import { on } from "node:events";
import type { MessagePort } from "node:worker_threads";
import { InputError, Undecided } from "../../base/errors";
import { type Batch, chunksOf } from "./batch";

/** How many chunks a batch may send before the reader has taken any. */
const CHUNKS_AHEAD = 32;

/** An error as data, since it would lose its class on the way. */
export interface Trouble {
  readonly isUndecided: boolean;
  readonly message: string;
}

/** Sends the chunks of a batch and closes the port. The reader answers each chunk once it has dealt with it. */
export default async function sendBatch({
  batch,
  port,
}: {
  batch: Batch;
  port: MessagePort;
}): Promise<Trouble | undefined> {
  const receipts = on(port, "message");
  let sent = 0;
  try {
    for (const chunk of chunksOf(batch)) {
      if (++sent > CHUNKS_AHEAD) await receipts.next();
      port.postMessage(chunk);
    }
  } catch (error) {
    if (!(error instanceof InputError || error instanceof Undecided)) throw error;
    return { isUndecided: error instanceof Undecided, message: error.message };
  } finally {
    port.close();
  }
  return undefined;
}
