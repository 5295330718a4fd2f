import { type Command, Option } from "commander";
import { EXIT, Undecided } from "../../base/errors";
import { withinSeconds } from "../../base/time-limit";
import { toGraph6 } from "../../formats/graph6";
import { labelOf, type ReadOptions, readGraphBatches } from "../../formats/read";
import { MOST_IN_GRAPH6 } from "../../formats/rows";
import { Subject } from "../../graph/invariants/subject";
import { example, letOption, repeated, seconds } from "../arguments";
import { withInputOptions } from "../input";
import { type Cell, type Column, columnsOf } from "../listing/columns";
import { csvRow, jsonRow, textRow } from "../listing/rows";
import { write } from "../output";
import { vocabularyHelp } from "../vocabulary";

interface Options extends ReadOptions {
  readonly only?: readonly string[];
  readonly let?: readonly string[];
  readonly csv?: boolean;
  readonly timeout?: number;
  readonly json?: boolean;
}

/** Every named invariant of a graph this small is found in less time than a timer takes to set. */
const MOST_UNTIMED = 9;
/** Lines are gathered for this long, so that a stream of small graphs takes few writes and a slow one is seen at once. */
const FLUSH_MS = 50;

/** Gives nothing on a graph that is too large for the method. */
function valueIn(subject: Subject, { cell }: Column): Cell | undefined {
  try {
    return cell(subject);
  } catch (error) {
    if (error instanceof Undecided) return undefined;
    throw error;
  }
}

/** In the order of `columns`, with nothing where time ran out. Each gets an even share, and those left share the rest. */
function valuesOf(subject: Subject, columns: readonly Column[], timeout?: number): (Cell | undefined)[] {
  if (timeout === undefined) return columns.map((each) => valueIn(subject, each));
  const deadline = performance.now() + 1000 * timeout;
  const found = new Map<Column, Cell | undefined>();
  for (let open = columns.toSorted((a, b) => a.cost - b.cost), round = 0; round < 2; round++) {
    for (const [i, column] of open.entries()) {
      const share = (deadline - performance.now()) / 1000 / (open.length - i);
      found.set(
        column,
        withinSeconds(share, () => valueIn(subject, column)),
      );
    }
    open = open.filter((column) => found.get(column) === undefined);
  }
  return columns.map((column) => found.get(column));
}

async function run(file: string, { only, let: lets, timeout, json, csv, ...reading }: Options): Promise<void> {
  const columns = columnsOf(only, lets);
  const written = json ? jsonRow : csv ? csvRow : textRow;
  const mostUntimed = columns.some(({ isFormula }) => isFormula) ? 0 : MOST_UNTIMED;
  const subject = new Subject();
  let count = 0;
  for await (const batch of readGraphBatches(file, { ...reading, ignoreColours: true })) {
    let [text, flushed] = ["", performance.now()];
    for (const { graph } of batch) {
      count++;
      if ((graph.vertexCount > MOST_UNTIMED + 1 && text !== "") || performance.now() - flushed > FLUSH_MS) {
        await write(text);
        [text, flushed] = ["", performance.now()];
      }
      let values: (Cell | undefined)[];
      try {
        values = valuesOf(subject.setGraph(graph), columns, graph.vertexCount > mostUntimed ? timeout : undefined);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        await write(text);
        throw new Undecided(
          `${labelOf(file)}: graph ${count} is too large for one of the searches; choose others with --only`,
        );
      }
      // Without --only or --timeout, the command asks for all that can be had.
      if (values.includes(undefined) && (only ?? timeout) !== undefined) process.exitCode = EXIT.undecided;
      const graph6 = graph.vertexCount <= MOST_IN_GRAPH6 ? toGraph6(graph) : null;
      text += written(columns, { place: count, graph6, cells: values });
    }
    await write(text);
  }
}

export function define(command: Command): void {
  withInputOptions(command)
    .description("compute invariants or formulas for each graph of a file")
    .argument("<file>", "graphs, whose colours are ignored; - is standard input")
    .option("--only <columns>", "just these invariants or formulas, with commas between; may be repeated", repeated)
    .addOption(letOption())
    .option("--timeout <seconds>", "how long to spend on each graph; what is unfinished is undecided", seconds)
    .option("--json", "write one line of JSON for each graph")
    .addOption(new Option("--csv", "write one line of CSV for each graph").conflicts("json"))
    .addHelpText("after", vocabularyHelp)
    .addHelpText(
      "after",
      example(
        "echo 'IheA@GUAo' | bitprobe invariants -",
        "bitprobe invariants graphs.g6 --only girth,chromaticNumber --json",
        'bitprobe invariants graphs.g6 --only "girth, max(degree(u) + degree(v) for u, v in E)" --csv',
      ),
    )
    .action(run);
}
