import { once } from "node:events";
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { workerLimits } from "../../base/memory";
import { type Findings, recall, remember } from "./remembered";

/** The compiler makes much that is soon garbage, and is faster with room for it. */
const YOUNG_MB = 192;

async function inThread(roots: readonly string[], signal: AbortSignal): Promise<Findings[]> {
  const resourceLimits = workerLimits() ?? { maxYoungGenerationSizeMb: YOUNG_MB };
  const worker = new Worker(join(__dirname, "worker.js"), { workerData: roots, resourceLimits });
  try {
    return (await once(worker, "message", { signal }))[0];
  } finally {
    await worker.terminate();
  }
}

/** The type errors in users' TypeScript files and their imports, found in a thread of its own or remembered. */
export async function typeErrorsIn(files: readonly string[], signal: AbortSignal): Promise<string[]> {
  const errors = new Map(files.map((file) => realpathSync(file)).map((root) => [root, recall(root)]));
  const fresh = [...errors.keys()].filter((root) => !errors.get(root));
  for (const [i, findings] of (fresh.length > 0 ? await inThread(fresh, signal) : []).entries()) {
    remember(fresh[i], findings);
    errors.set(fresh[i], findings.errors);
  }
  return [...new Set([...errors.values()].flatMap((some) => some ?? []))];
}
