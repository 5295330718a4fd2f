import { InputError } from "../../base/errors";
import { settingsOf } from "../../check/options";
import { stopFor } from "../../check/stops";
import { readGraphBatches } from "../../formats/read";
import type { Ledger } from "../../ledger/ledger";
import type { Settings } from "../../ledger/plan";
import { isFinished } from "../../ledger/progress";
import type { Executor, Stop } from "../../run/executor";
import { run } from "../../run/run";
import { tell } from "../output";
import type { RunFlags } from "./options";
import { reserve } from "./out-folder";
import { Progress } from "./progress";
import { startingLedger } from "./start";

export function settingsFrom(flags: RunFlags): Settings {
  if (flags.resume && flags.out === undefined)
    throw new InputError("--resume needs --out, the folder of the run to go on with");
  return { ...settingsOf(flags), ownGraphs: flags.graphs !== undefined };
}

/** Raised by `--timeout`, Ctrl-C or a scheduler's SIGTERM, so that the run still says what it completed. */
export function stopFrom({ timeout }: RunFlags): Stop {
  const interrupt = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => interrupt.abort());
  return stopFor({ timeout, signal: interrupt.signal });
}

/** Runs an executor's plan as the flags say, and closes the executor. `news` gives lines to print on the way. */
export async function execute(
  executor: Executor,
  settings: Settings,
  flags: RunFlags,
  { signal, deadline }: Stop,
  news?: (ledger: Ledger) => readonly string[],
): Promise<Ledger> {
  const { out, minimise: minimiseSeconds = flags.timeout } = flags;
  const progress = new Progress();
  try {
    for (const warning of executor.warnings ?? []) tell(warning);
    reserve(out, flags.resume === true);
    const ledger = startingLedger(executor, settings, flags);
    const graphs =
      flags.graphs === undefined ? undefined : readGraphBatches(flags.graphs, { ...flags, ignoreColours: true });
    await run(ledger, executor, {
      ...{ graphs, out, signal, deadline, minimiseSeconds },
      onProgress() {
        const lines = news?.(ledger) ?? [];
        if (lines.length > 0) {
          progress.stop();
          process.stdout.write(`${lines.join("\n")}\n`);
        }
        progress.update(ledger);
      },
    });
    progress.stop();
    if (signal.aborted && out !== undefined && !isFinished(ledger))
      tell("cut short; the same command with --resume goes on from here");
    if (!signal.aborted && !isFinished(ledger) && ledger.parts.every(({ halted }) => !halted))
      tell("the search for a smaller counterexample was left unfinished; --minimise gives it more seconds");
    return ledger;
  } finally {
    progress.stop();
    await executor.close();
  }
}
