import { Option } from "commander";
import { INPUT_FORMATS } from "../formats/read";

/** For every command that reads graphs. The parsed value is `options.inputFormat`. */
export function inputFormatOption(): Option {
  return new Option("--input-format <format>", "read the graphs as this format instead of detecting it").choices(
    INPUT_FORMATS,
  );
}
