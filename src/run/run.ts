import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { now } from "../base/clock";
import { checkpointIn, saveCheckpoint } from "../ledger/checkpoint";
import { type Ledger, recordSeen } from "../ledger/ledger";
import type { GraphSource } from "./batches";
import type { Executor, Stop } from "./executor";
import { PartQueue } from "./part";
import { type Run, Scheduler } from "./schedule";
import { SuppliedQueue } from "./supplied";

export interface RunOptions extends Stop {
  readonly graphs?: GraphSource;
  /** Where checkpoints and proofs go. */
  readonly out?: string;
  /** How long a race seeks a smaller counterexample once it has one. */
  readonly minimiseSeconds?: number;
  readonly onProgress?: (ledger: Ledger) => void;
}

const CHECKPOINT_SECONDS = 1;

/** Parts may share a name, so each of several has its number too. */
function proofsIn(out: string, { plan }: Ledger, part: number): string {
  const folder = resolve(out, "proofs");
  return plan.parts.length === 1
    ? folder
    : join(folder, `${part}-${plan.parts[part].name.replace(/\W+/g, "-").slice(0, 60)}`);
}

/** Does the work that the ledger lacks, until it is done or the signal is raised, and records it there. */
export async function run(ledger: Ledger, executor: Executor, options: RunOptions): Promise<void> {
  const { graphs, out, signal, deadline, minimiseSeconds } = options;
  const failing = (): number => ledger.parts.filter(({ seen }) => seen).length;
  let [savedAt, savedFailing, isSaved] = [now(), failing(), true];
  const save = (): void => {
    if (out !== undefined) saveCheckpoint(out, ledger);
    [savedAt, savedFailing, isSaved] = [now(), failing(), true];
  };
  const look = (): void => {
    options.onProgress?.(ledger);
    // A part's first failure is saved at once: its unit may be the last to report for hours.
    if (!isSaved && (now() - savedAt >= CHECKPOINT_SECONDS || failing() !== savedFailing)) save();
  };

  const scheduler = new Scheduler(executor, signal, deadline);
  const changed = (): void => {
    isSaved = false;
    scheduler.wake();
  };
  const shared: Run = {
    ...{ ledger, executor, signal, minimiseSeconds, changed, wake: scheduler.wake },
    proofsOf: (part) => (out === undefined ? undefined : proofsIn(out, ledger, part)),
    hear(part, news) {
      if ("warning" in news) ledger.parts[part].warning = news.warning;
      if ("failure" in news) recordSeen(ledger.parts[part], news.failure);
      changed();
    },
  };
  // A folder that cannot be written is found out before the work, not after. A checkpoint that is already there stays
  // until there is work to put in its place, since the input may yet turn out to be unreadable.
  if (out !== undefined && !existsSync(checkpointIn(out))) save();
  const queues = graphs
    ? [new SuppliedQueue(shared, graphs)]
    : ledger.parts.map((_, part) => new PartQueue(shared, part));
  await scheduler.run(queues, look);
  save();
}
