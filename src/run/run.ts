import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { now } from "../base/clock";
import { checkpointIn, saveCheckpoint } from "../ledger/checkpoint";
import type { Ledger } from "../ledger/ledger";
import type { GraphSource } from "./batches";
import type { Executor } from "./executor";
import { PartQueue } from "./part";
import { type Run, Scheduler } from "./schedule";
import { SuppliedQueue } from "./supplied";

export interface RunOptions {
  readonly signal: AbortSignal;
  /** The seconds from now until the signal will be raised, if that is known. */
  readonly secondsLeft?: number;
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
  const { graphs, out, signal, secondsLeft = Infinity, minimiseSeconds } = options;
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

  const scheduler = new Scheduler(executor, signal, now() + secondsLeft);
  const shared: Run = {
    ...{ ledger, executor, signal, minimiseSeconds, wake: scheduler.wake },
    proofsOf: (part) => (out === undefined ? undefined : proofsIn(out, ledger, part)),
    changed() {
      isSaved = false;
      scheduler.wake();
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
