import type { Command } from "commander";
import { counted } from "../../base/text";
import { inWorkers } from "../../check/executors";
import { saveObligations } from "../../report/obligations";
import { expectCoq } from "../../solvers/coq";
import { example } from "../arguments";
import { execute, settingsFrom, stopFrom } from "../checking/execute";
import { type RunFlags, withRunOptions, withSearchOptions } from "../checking/options";
import { present } from "../checking/present";
import { strictOption, TypeCheck, type TypeFlags } from "../checking/types";
import { tell } from "../output";

interface Flags extends RunFlags, TypeFlags {
  readonly saveSmt2?: string;
  readonly coq?: boolean;
}

async function check(targets: string[], flags: Flags): Promise<void> {
  const settings = { ...settingsFrom(flags), inStep: targets.length === 0, coq: flags.coq };
  if (flags.coq) expectCoq();
  const stop = stopFrom(flags);
  const types = await TypeCheck.start(targets, flags, stop.signal);
  const executor = await inWorkers({ selection: { targets }, settings }, flags.jobs, stop.signal, flags.caseTimeout);
  await types.admit();
  const others = flags.saveSmt2 === undefined ? [] : saveObligations(flags.saveSmt2, executor.plan, executor.specs);
  if (others.length > 0)
    tell(
      `${flags.saveSmt2} also holds ${counted(others.length, "script")} that this run did not write, such as ${others[0]}`,
    );
  const ledger = await execute(executor, settings, flags, stop);
  await present(ledger, { ...flags, targets, verbose: flags.verbose || targets.length > 0 }, { types });
}

export function define(command: Command): void {
  withSearchOptions(withRunOptions(command))
    .description("check the claims of your own TypeScript spec, or those about the paper")
    .argument("[claims...]", "claim ids and spec files (.ts); with none, every built-in claim")
    .option("--coq", "replay the proofs in Coq of the built-in claims, and count them in the verdicts")
    .option("--save-smt2 <dir>", "write each formula that goes to z3 as SMT-LIB 2, for another solver")
    .addHelpText(
      "after",
      example("bitprobe check", "bitprobe check safe-orientation --max-vertices 11", "bitprobe check my-lemma.ts"),
    )
    .addOption(strictOption())
    .action(check);
}
