import type { Command } from "commander";
import type { Asking } from "../../check/asked";
import { askedBy } from "../../check/conjecture-claim";
import { example, integer, letOption, repeated } from "../arguments";
import { answer } from "../checking/answer";
import { type RunFlags, rewordOptions, withRunOptions, withSearchOptions } from "../checking/options";
import { type Draw, withDrawOptions } from "../draw";
import { vocabularyHelp } from "../vocabulary";

type Flags = RunFlags & Asking & { readonly tight?: boolean; readonly draw?: Draw };

async function conjecture(holds: string, flags: Flags): Promise<void> {
  const { counterexample } = await answer(askedBy(holds, flags), flags);
  if (counterexample) await flags.draw?.(counterexample);
}

export function define(command: Command): void {
  command
    .description("find the least counterexample to a statement about all graphs")
    .argument("<formula>", "the conclusion; see Formulas below")
    .option("--given <formula>", "a hypothesis; may be repeated", repeated)
    .addOption(letOption())
    .option("--min-vertices <n>", "start at this many vertices (default: 1)", integer(0))
    .option("--tight", "if it holds, say whether its bound is attained and whether each hypothesis is needed");
  withSearchOptions(withRunOptions(command))
    .addHelpText("after", vocabularyHelp)
    .addHelpText(
      "after",
      example('bitprobe conjecture "chromaticNumber <= 3" --given "cliqueNumber <= 2" --max-vertices 11'),
    )
    .action(conjecture);
  withDrawOptions(command, "the counterexample");
  rewordOptions(command, {
    "--max-vertices": "go up to this many vertices (default: 8, or 24 for annealing)",
    "--case-timeout": null,
  });
}
