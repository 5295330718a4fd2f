import { Command, CommanderError } from "commander";
import { EXIT, exitCodeOf, messageOf } from "../base/errors";
import { outOfMemory } from "../base/memory";
import { version } from "../base/package";
import { printable, printableMessage } from "../base/text";
import { example } from "./arguments";
import { exitWhenFlushed, watchOutput } from "./output";

/** The commands, as the help lists them. Each is a file in commands/. */
const GROUPS = {
  "Commands:": ["conjecture", "table", "check", "init", "merge", "verify", "draw"],
  "For graphs:": ["graphs", "invariants", "family", "convert"],
  "For the paper's safe orientations:": ["list", "orient", "threshold", "capacity", "encode", "crosscheck"],
  "For stored sets:": ["store", "query", "solve", "optimum"],
};

/** Only the command that is asked for is loaded, so that it starts quickly. */
function program(wanted: string | undefined): Command {
  const root = new Command("bitprobe")
    .description(
      "A proof checker and counterexample searcher for small graphs. It also audits a paper on set membership with " +
        "two bit probes. Exit codes: 0 yes, 1 no, 2 bad input, 3 undecided, 4 a fault of ours.",
    )
    .version(version)
    .addHelpText(
      "after",
      example(
        'bitprobe conjecture "dominationNumber <= vertices/3" --given connected --min-vertices 3',
        "bitprobe check safe-orientation",
      ),
    )
    .configureOutput({
      outputError: (text, write) =>
        write(
          `bitprobe: ${printable(
            text
              .trim()
              .replace(/^error: /, "")
              .replace(/\n\(/, " ("),
          )}\n`,
        ),
    })
    .exitOverride();
  const commands = Object.entries(GROUPS).flatMap(([heading, names]) => names.map((name) => ({ heading, name })));
  const asked = commands.filter(({ name }) => name === wanted);
  for (const { heading, name } of asked.length > 0 ? asked : commands) {
    const { define } = require(`./commands/${name}`) as { define: (command: Command) => void };
    define(root.command(name).helpGroup(heading));
  }
  return root;
}

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.yes : EXIT.badInput;
    return;
  }
  const starved = outOfMemory(error);
  process.exitCode = starved ? EXIT.undecided : exitCodeOf(error);
  const label = process.exitCode === EXIT.fault ? "internal fault: " : "";
  process.stderr.write(`bitprobe: ${label}${printableMessage(starved ?? messageOf(error))}\n`);
  if (process.env.BITPROBE_DEBUG) console.error(error);
}

export function main(): void {
  watchOutput();
  // Node's own code for a crash is 1, which here would mean "no".
  process.on("uncaughtException", (error) => {
    fail(error);
    process.exit();
  });
  program(process.argv[2]).parseAsync().catch(fail).then(exitWhenFlushed);
}
