import { type Command, Option } from "commander";
import { askedBy, type TableAsking } from "../../check/table-claim";
import { example, integer, letOption, repeated } from "../arguments";
import { answer } from "../checking/answer";
import { csvOption, type RunFlags, rewordOptions, withRunOptions, withSearchOptions } from "../checking/options";
import { vocabularyHelp } from "../vocabulary";

async function table(flags: RunFlags & TableAsking): Promise<void> {
  await answer(askedBy(flags), flags);
}

export function define(command: Command): void {
  command
    .description("tabulate the greatest or least value of a formula, or count graphs, by number of vertices")
    .addOption(
      new Option(
        "--max <formula>",
        "find the greatest value of this; without --max or --min, graphs are counted",
      ).conflicts("min"),
    )
    .option("--min <formula>", "find the least value of this")
    .option("--by <formula>", "make a row for each value of this", "vertices")
    .option("--given <formula>", "only the graphs that meet this; may be repeated", repeated)
    .addOption(letOption())
    .option("--all", "count and list every graph that attains the value")
    .option("--min-vertices <n>", "start at this many vertices (default: 1)", integer(0))
    .addOption(csvOption());
  withSearchOptions(withRunOptions(command))
    .addHelpText("after", vocabularyHelp)
    .addHelpText(
      "after",
      example(
        'bitprobe table --max edges --given "girth >= 5" --min-vertices 10 --max-vertices 20',
        'bitprobe table --given "connected and chordal" --max-vertices 8',
      ),
    )
    .action(table);
  rewordOptions(command, {
    "--max-vertices": "go up to this many vertices (default: 8)",
    "--graphs": "use these graphs instead of generated ones (- is standard input)",
    "--engine": "how to search; anneal gives only bounds",
    "--timeout": "stop after this long; an unfinished row is a bound",
    "--save-witnesses": "write just the graph of each row here",
    // A table has no failures, and runs none of the user's code.
    ...{ "--keep-going": null, "--case-timeout": null, "--minimise": null, "--verbose": null },
  });
}
