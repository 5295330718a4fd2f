import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { workerLimits } from "../../../base/memory";
import type { Optimum } from "./optimum";

export interface Request {
  readonly universe: number;
  readonly maxSize: number;
  readonly seconds?: number;
  readonly conflicts?: number;
}

export type Message = { readonly soFar: Optimum } | { readonly optimum: Optimum };

/** `findOptimum` in a thread, since the search never yields. Once the signal is raised, it gives what it had reached. */
export function optimumUntil(
  signal: AbortSignal,
  request: Request,
  onProgress: (soFar: Optimum) => void,
): Promise<Optimum> {
  const worker = new Worker(join(__dirname, "worker.js"), { workerData: request, resourceLimits: workerLimits() });
  return new Promise<Optimum>((resolve, reject) => {
    let reached: Optimum | undefined;
    const stopIfAsked = (): unknown => signal.aborted && reached && resolve(reached);
    signal.addEventListener("abort", stopIfAsked);
    worker.on("error", reject).on("message", (message: Message) => {
      if ("optimum" in message) return resolve(message.optimum);
      reached = message.soFar;
      onProgress(reached);
      stopIfAsked();
    });
  }).finally(() => worker.terminate());
}
