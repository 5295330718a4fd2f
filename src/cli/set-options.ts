import { type Command, Option } from "commander";
import { InputError } from "../base/errors";
import { type ReadOptions, readOneGraph } from "../formats/read";
import { parseSet } from "../paper/schemes/elements";
import { GRAPH_SCHEMES, type GraphSchemeName } from "../paper/schemes/graph-schemes";
import type { StoredSet } from "../paper/schemes/stored-set";
import { integer } from "./arguments";
import { withInputOptions } from "./input";

export interface SetOptions extends ReadOptions {
  readonly scheme?: GraphSchemeName;
  readonly columns?: number;
  readonly element?: readonly string[];
}

/** The argument and options by which `solve` and `encode` are told a graph, a scheme and a set. */
export function withSetOptions(command: Command): Command {
  return withInputOptions(command)
    .argument("<file>", "one graph; - is standard input")
    .addOption(new Option("--scheme <name>", "the scheme that is to store the set").choices(Object.keys(GRAPH_SCHEMES)))
    .option("--columns <K>", "the number of elements that each edge carries", integer(1))
    .option("--element <u,v,i...>", "a member of the set: the ends of an edge, and a column from 0; may be repeated");
}

export async function readSet(file: string, options: SetOptions): Promise<StoredSet> {
  const { columns, element = [] } = options;
  if (columns === undefined) throw new InputError("--scheme needs --columns");
  const { graph, green } = await readOneGraph(file, { ...options, ignoreColours: true });
  if (green.length > 0 && element.length === 0) {
    process.stderr.write("bitprobe: the set is empty: it is given by --element, and not by the colours in the file\n");
  }
  return parseSet(graph, columns, element);
}
