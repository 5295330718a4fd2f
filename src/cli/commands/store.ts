import { type Command, Option } from "commander";
import { EXIT, InputError } from "../../base/errors";
import { refuseOverInput } from "../../base/files";
import { type ReadOptions, readOneGraph } from "../../formats/read";
import { parseNumbers, readNumbers, SET_FORMATS, type SetFormat } from "../../formats/read/numbers";
import type { Graph } from "../../graph/graph";
import { describePlan } from "../../paper/report/structure";
import type { Draft } from "../../paper/schemes/structure/design";
import { MAX_PLANNED_SET_SIZE, MAX_UNIVERSE, SCHEME_NAMES } from "../../paper/schemes/structure/plan";
import { checkedSet } from "../../paper/schemes/structure/request";
import { designFor, draftFor, storeIn, type Wish } from "../../paper/schemes/structure/store";
import { MAX_PROBES } from "../../paper/schemes/words/trie";
import { example, integer } from "../arguments";
import { withInputOptions } from "../input";
import { print, printJson } from "../output";
import { printLines } from "../print-lines";

interface Options extends Wish, ReadOptions {
  readonly set?: readonly string[];
  readonly setFile?: string;
  readonly setFormat?: SetFormat;
  readonly graph?: string;
  readonly output?: string;
  readonly dryRun?: boolean;
  readonly json?: boolean;
}

async function elementsOf({ set, setFile, setFormat, universe, graph, dryRun }: Options): Promise<number[]> {
  if (setFile === "-" && graph === "-") throw new InputError("the set and the graph cannot both be standard input");
  if (setFile !== undefined) return readNumbers(setFile, { format: setFormat, universe });
  if (set || dryRun) return set?.flatMap(parseNumbers) ?? [];
  throw new InputError("store needs --set or --set-file; the empty set is --set ''");
}

async function graphOf({ graph, ...reading }: Options): Promise<Graph | undefined> {
  return graph === undefined ? undefined : (await readOneGraph(graph, { ...reading, ignoreColours: true })).graph;
}

function report(draft: Draft, guarantee: string | null, stored: boolean, { json }: Options): Promise<void> {
  const { plan, failureBound } = draft;
  if (json) return printJson({ ...plan, stored, guaranteed: guarantee !== null, failureBound });
  return printLines(describePlan(draft, guarantee, stored));
}

async function plan(options: Options): Promise<void> {
  const elements = await elementsOf(options);
  const draft = draftFor(options, await graphOf(options));
  checkedSet(elements, draft.plan);
  await report(draft, draft.guarantee(), false, options);
}

async function run(options: Options): Promise<void> {
  const { output, dryRun, json } = options;
  if (options.probes !== undefined && options.scheme !== "quantum-words") {
    throw new InputError(`--probes is for quantum-words, not for ${options.scheme}`);
  }
  if (dryRun) return plan(options);
  if (output === undefined) throw new InputError("store needs -o and the file to write; --dry-run only plans");
  if (output === "-") throw new InputError("-o needs the name of a file");
  refuseOverInput(output, [options.setFile, options.graph]);
  const elements = await elementsOf(options);
  const design = designFor(options, await graphOf(options));
  const structure = storeIn(design, elements);
  const guarantee = structure && design.guarantee();
  structure?.write(output);
  process.exitCode = structure ? EXIT.yes : EXIT.no;
  if (structure || json) await report(design, guarantee, structure !== null, options);
  else await print("Not stored: on this graph, no values of the arrays answer every query rightly.");
}

export function define(command: Command): void {
  withInputOptions(command)
    .description("store a set as a short bit string that a few probes can query")
    .addOption(new Option("--scheme <name>", "the scheme").choices(SCHEME_NAMES).makeOptionMandatory())
    .requiredOption("--universe <m>", "the elements are 0 to m − 1", integer(1, MAX_UNIVERSE))
    .requiredOption("--max-size <n>", "the most elements that a set may have", integer(1, MAX_PLANNED_SET_SIZE))
    .addOption(new Option("--set <elements...>", "the set, such as 3,17").conflicts("setFile"))
    .option("--set-file <file>", "read the set from a file; - is standard input")
    .addOption(
      new Option("--set-format <format>", "in that file, read 1,234 as two elements (list) or one (grouped)")
        .choices(SET_FORMATS)
        .conflicts("set"),
    )
    .option("--graph <file>", "use this graph instead of the one that gives the fewest bits")
    .addOption(
      new Option(
        "--random-graph <seed>",
        "quantum-adaptive, quantum-words: fewer bits for large sets, on a seeded random graph",
      )
        .argParser(integer(0))
        .conflicts("graph"),
    )
    .option("--probes <t>", "quantum-words: the probes of a query (default: 2)", integer(2, MAX_PROBES))
    .option("-o, --output <file>", "the file to write")
    .option("--dry-run", "only plan: needs no set and no file, and has no limit on the bits")
    .option("--json", "write JSON")
    .addHelpText(
      "after",
      example(
        "bitprobe store --scheme classical --universe 1000000 --max-size 3 --set 3,17 -o set.bits",
        "bitprobe store --scheme quantum-words --universe 1000000000 --max-size 100 --random-graph 1 --dry-run",
      ),
    )
    .action(run);
}
