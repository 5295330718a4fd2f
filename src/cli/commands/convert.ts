import { type Command, Option } from "commander";
import { InputError } from "../../base/errors";
import { type ReadOptions, readGraphBatches, readOneGraph } from "../../formats/read";
import { formatGraph, OUTPUT_FORMATS, type OutputFormat } from "../../formats/write";
import type { ColouredGraph } from "../../graph/graph";
import { example } from "../arguments";
import { inputFormatsHelp, withInputOptions } from "../input";
import { write } from "../output";

interface Options extends ReadOptions {
  readonly format?: OutputFormat;
  readonly json?: boolean;
}

export function define(command: Command): void {
  withInputOptions(command)
    .description("write graphs in another format")
    .argument("<file>", 'a file of graphs, or "-" for standard input')
    .addOption(new Option("--format <format>", "the format to write").choices(OUTPUT_FORMATS))
    .addOption(new Option("--json", "the same as --format json").conflicts("format"))
    .addHelpText("after", inputFormatsHelp)
    .addHelpText("after", example("bitprobe convert edges.csv --format graphml"))
    .action(convert);
}

async function convert(file: string, { json, format = json ? "json" : undefined, ...reading }: Options): Promise<void> {
  if (format === undefined) throw new InputError(`say what to write with --format ${OUTPUT_FORMATS.join("|")}`);
  // Two edge lists in a row would read as one graph, and two XML documents as none.
  const single = format === "edgelist" || format === "graphml";
  const isNauty = format === "graph6" || format === "sparse6";
  const options = { ...reading, ignoreColours: isNauty };
  const batches = single ? [[await readOneGraph(file, options)]] : readGraphBatches(file, options);
  let warned = !isNauty;
  for await (const batch of batches) {
    let text = "";
    for (const coloured of batch) {
      if (!warned) warned = warnOfLoss(coloured, format);
      for (const piece of formatGraph(coloured, format)) {
        text += piece;
        if (text.length < 65_536) continue;
        await write(text);
        text = "";
      }
    }
    await write(text);
  }
}

function warnOfLoss({ graph, green }: ColouredGraph, format: OutputFormat): boolean {
  const lost: string[] = [];
  if (graph.names?.some((name, v) => name !== String(v))) lost.push("vertex names");
  if (green.length > 0) lost.push("colours");
  if (lost.length > 0)
    process.stderr.write(`bitprobe: ${format} cannot hold ${lost.join(" or ")}, so they are left out\n`);
  return lost.length > 0;
}
