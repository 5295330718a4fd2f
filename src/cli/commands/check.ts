import type { Command } from "commander";
import { saveObligations } from "../../report/obligations";
import { poolExecutor } from "../../run/pool";
import { example } from "../arguments";
import { conduct, settingsFrom, stopSignal } from "../checking/conduct";
import { minimiseOption, type RunFlags, withRunOptions } from "../checking/options";
import { present } from "../checking/present";
import { strictOption, TypeCheck, type TypeFlags } from "../checking/types";

interface Flags extends RunFlags, TypeFlags {
  readonly saveWitnesses?: string;
  readonly saveSmt2?: string;
}

async function check(targets: string[], flags: Flags): Promise<void> {
  const settings = { ...settingsFrom(flags), inStep: targets.length === 0 };
  const signal = stopSignal(flags);
  const types = await TypeCheck.start(targets, flags, signal);
  const executor = await poolExecutor({ selection: { targets }, settings }, flags.jobs, flags.caseTimeout, signal);
  await types.admit();
  if (flags.saveSmt2 !== undefined) saveObligations(flags.saveSmt2, executor.plan);
  const ledger = await conduct(executor, settings, flags, signal);
  await present(ledger, { ...flags, targets, verbose: flags.verbose || targets.length > 0 });
  await types.warn();
}

export function define(command: Command): void {
  withRunOptions(command)
    .description("check claims: the built-in ones, or those of your own spec")
    .argument("[claims...]", "claim ids and spec files (.ts); with none, every built-in claim")
    .option("--verbose", "show every claim in full, with its counters, as for claims that are named")
    .option("--save-witnesses <dir>", "write just the counterexamples and witnesses here")
    .option("--save-smt2 <dir>", "write each formula that goes to z3 as SMT-LIB 2, for another solver")
    .addHelpText(
      "after",
      example("bitprobe check", "bitprobe check safe-orientation --max-vertices 11", "bitprobe check my-lemma.ts"),
    )
    .addOption(minimiseOption())
    .addOption(strictOption())
    .action(check);
}
