import { type Command, InvalidArgumentError } from "commander";
import { FORMATS, INPUT_FORMATS } from "../formats/read";

/** Commander's own `choices` would list all the formats in the help of every command. */
function inputFormat(text: string): string {
  if (INPUT_FORMATS.some((name) => name === text)) return text;
  throw new InvalidArgumentError(`Allowed choices are ${INPUT_FORMATS.join(", ")}.`);
}

/** For every command that reads graphs. The parsed values are `ReadOptions`. */
export function withInputOptions(command: Command): Command {
  return command
    .option(
      "--input-format <format>",
      "do not detect the graphs' format; convert --help lists the formats",
      inputFormat,
    )
    .option("--drop-loops", "ignore loops in the input, instead of refusing it");
}

export function inputFormatsHelp(): string {
  const rows = INPUT_FORMATS.map((name) => `  ${name.padEnd(18)}${FORMATS[name].looksLike.replaceAll("`", "")}`);
  return `\nFormats that are read, also under gzip:\n${rows.join("\n")}`;
}
