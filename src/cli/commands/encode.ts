import { type Command, Option } from "commander";
import { InputError } from "../../base/errors";
import { readOneGraph } from "../../formats/read";
import { encodeOrientation } from "../../paper/orientation/z3-encoding";
import { encodeSet, GRAPH_SCHEMES } from "../../paper/schemes/graph-schemes";
import { type Encoding, toDimacs, toSmtLib } from "../../solvers/encoding";
import { example } from "../arguments";
import { printLines } from "../print-lines";
import { readSet, type SetOptions, withSetOptions } from "../set-options";

const WRITERS = { smt2: toSmtLib, dimacs: toDimacs };

interface Options extends SetOptions {
  readonly format: keyof typeof WRITERS;
}

async function encodingOf(file: string, options: Options): Promise<Encoding> {
  if (options.scheme) return encodeSet(GRAPH_SCHEMES[options.scheme], await readSet(file, options));
  if (options.columns || options.element) throw new InputError("--columns and --element need --scheme");
  return encodeOrientation(await readOneGraph(file, options));
}

export function define(command: Command): void {
  withSetOptions(command)
    .description("write the question of orient, or with --scheme that of solve, for another solver")
    .addOption(
      new Option("--format <format>", "SMT-LIB 2 or DIMACS CNF").choices(Object.keys(WRITERS)).makeOptionMandatory(),
    )
    .addHelpText("after", example("bitprobe encode graph.txt --format dimacs | cadical"))
    .action(async (file: string, options: Options) =>
      printLines(WRITERS[options.format](await encodingOf(file, options))),
    );
}
