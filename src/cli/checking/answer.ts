import type { Asked, Asking } from "../../check/asked";
import { executorFor } from "../../check/executors";
import type { ClaimResult } from "../../claim/result";
import { execute, settingsFrom, stopFrom } from "./execute";
import type { RunFlags } from "./options";
import { present } from "./present";
import { TablePrinter } from "./table-printer";

/** Runs a conjecture or a table, and gives its answer. */
export async function answer(asked: Asked, flags: RunFlags & Asking): Promise<ClaimResult> {
  const [settings, stop] = [{ ...settingsFrom(flags), command: asked.command }, stopFrom(flags)];
  const executor = await executorFor(asked, settings, flags.jobs, stop);
  const [{ table }] = executor.plan.parts;
  const printer = table && !flags.json ? new TablePrinter(table, flags.csv) : undefined;
  const reading = { ...flags, skipsNullGraph: flags.minVertices !== 0 };
  const ledger = await execute(executor, settings, reading, stop, printer?.news);
  return (await present(ledger, flags, { printer }))[0];
}
