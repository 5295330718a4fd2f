import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError } from "commander";
import { EXIT, exitCodeOf, messageOf } from "../base/errors";
import { outOfMemory } from "../base/memory";
import { version } from "../base/package";
import { printable, printableMessage } from "../base/text";
import { exitWhenFlushed, watchOutput } from "./output";

/** Each file in commands/ is one command. Only the one that is asked for is loaded, so that it starts quickly. */
function program(wanted: string | undefined): Command {
  const root = new Command("bitprobe")
    .description("A proof checker and counterexample searcher for safe orientations and two-probe set membership.")
    .version(version)
    .addHelpText("after", "\nExample:\n  bitprobe check safe-orientation")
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
  const folder = join(__dirname, "commands");
  const names = readdirSync(folder).flatMap((file) => (file.endsWith(".js") ? [file.slice(0, -3)] : []));
  for (const name of wanted !== undefined && names.includes(wanted) ? [wanted] : names) {
    const { define } = require(join(folder, name)) as { define: (command: Command) => void };
    define(root.command(name));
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

watchOutput();
// Node's own code for a crash is 1, which here would mean "no".
process.on("uncaughtException", (error) => {
  fail(error);
  process.exit();
});
program(process.argv[2]).parseAsync().catch(fail).then(exitWhenFlushed);
