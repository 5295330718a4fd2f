import { setMaxListeners } from "node:events";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { checkpointIn, saveCheckpoint } from "../ledger/checkpoint";
import type { Ledger } from "../ledger/ledger";
import { schedule } from "./schedule";
import { type GraphSource, stream } from "./stream";
import type { Executor } from "./task";

export interface RunOptions {
  readonly graphs?: GraphSource;
  /** Where checkpoints go. */
  readonly out?: string;
  readonly signal: AbortSignal;
  /** How long a race seeks fewer edges once it has a counterexample. */
  readonly minimiseSeconds?: number;
  readonly onProgress?: (ledger: Ledger) => void;
}

const CHECKPOINT_MS = 1000;

/** Parts may share a name, so each of several has its number too. */
function proofsIn(out: string, { plan }: Ledger, part: number): string {
  const folder = resolve(out, "proofs");
  return plan.parts.length === 1
    ? folder
    : join(folder, `${part}-${plan.parts[part].name.replace(/\W+/g, "-").slice(0, 60)}`);
}

/** Does the work that the ledger lacks, until it is done or the signal is raised, and records it there. */
export async function run(ledger: Ledger, executor: Executor, options: RunOptions): Promise<void> {
  const { graphs, out, signal, minimiseSeconds } = options;
  const proofs = out === undefined ? undefined : (part: number): string => proofsIn(out, ledger, part);
  const save = (): void => (out === undefined ? undefined : saveCheckpoint(out, ledger));
  const failing = (): number => ledger.seen?.filter(Boolean).length ?? 0;
  let [savedAt, savedFailing] = [Date.now(), failing()];
  const changed = (): void => {
    options.onProgress?.(ledger);
    // A part's first failure is saved at once: its unit may be the last to report for hours.
    if (Date.now() - savedAt < CHECKPOINT_MS && failing() === savedFailing) return;
    save();
    [savedAt, savedFailing] = [Date.now(), failing()];
  };

  setMaxListeners(0, signal);
  // A folder that cannot be written is found out before the work, not after. A checkpoint that is already there stays
  // until there is work to put in its place, since the input may yet turn out to be unreadable.
  if (out !== undefined && !existsSync(checkpointIn(out))) save();
  await (graphs
    ? stream(ledger, executor, graphs, signal, changed)
    : schedule(ledger, executor, signal, changed, { minimiseSeconds, proofs }));
  save();
}
