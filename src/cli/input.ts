import { type Command, Option } from "commander";
import { FORMATS, INPUT_FORMATS } from "../formats/read";

/** For every command that reads graphs. The parsed values are `ReadOptions`. */
export function withInputOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--input-format <format>", "read the graphs as this format instead of detecting it").choices(
        INPUT_FORMATS,
      ),
    )
    .option("--drop-loops", "leave out the loops of the graphs that are read, and say how many");
}

export function inputFormatsHelp(): string {
  const rows = INPUT_FORMATS.map((name) => `  ${name.padEnd(18)}${FORMATS[name].looksLike.replaceAll("`", "")}`);
  return `\nFormats that are read, also under gzip:\n${rows.join("\n")}`;
}
