import { type Command, Option } from "commander";
import { EXIT, Undecided, unlessUndecided } from "../../base/errors";
import { grouped } from "../../base/text";
import { withinSeconds } from "../../base/time-limit";
import { toGraph6 } from "../../formats/graph6";
import { labelOf, type ReadOptions, readGraphBatches } from "../../formats/read";
import { MOST_IN_GRAPH6 } from "../../formats/rows";
import { Subject } from "../../graph/invariants/subject";
import { example, letOption, repeated, seconds } from "../arguments";
import { withInputOptions } from "../input";
import { type Cell, type Column, columnsOf } from "../listing/columns";
import { Commentary } from "../listing/commentary";
import { csvRow, jsonRow, type Row, textPieces, textRow } from "../listing/rows";
import { tell, write } from "../output";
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
/** On a graph this small no named invariant is slow enough to speak of; and no formula, on the second. */
const [MOST_UNWATCHED, MOST_UNWATCHED_FORMULA] = [12, 8];
/** Lines are gathered for this long, so that a stream of small graphs takes few writes and a slow one is seen at once. */
const FLUSH_MS = 50;

/** Says once of each column that it is left out. */
function withinReach(columns: readonly Column[], vertices: number, leftOut: Set<Column>): Column[] {
  return columns.filter((column) => {
    const { name, mostVertices = Infinity } = column;
    if (vertices <= mostVertices) return true;
    if (!leftOut.has(column)) tell(`${name} is left out for graphs with more than ${grouped(mostVertices)} vertices`);
    leftOut.add(column);
    return false;
  });
}

/** Gives nothing on a graph that is too large for the method. */
const valueIn = (subject: Subject, { cell }: Column): Cell | undefined => unlessUndecided(() => cell(subject));

/** In the order of `columns`, with nothing where time ran out. Each gets an even share, and those left share the rest. */
function valuesOf(
  subject: Subject,
  columns: readonly Column[],
  timeout?: number,
  commentary?: Commentary,
): (Cell | undefined)[] {
  const cellOf = (column: Column, share: number): Cell | undefined => {
    const work = (): Cell | undefined => withinSeconds(share, () => valueIn(subject, column));
    const cell = commentary ? commentary.during(column, work) : work();
    if (cell !== undefined) commentary?.found(column, cell);
    return cell;
  };
  if (timeout === undefined) return columns.map((column) => cellOf(column, Infinity));
  const deadline = performance.now() + 1000 * timeout;
  const found = new Map<Column, Cell | undefined>();
  for (let open = columns.toSorted((a, b) => a.cost - b.cost), round = 0; round < 2; round++) {
    for (const [i, column] of open.entries())
      found.set(column, cellOf(column, (deadline - performance.now()) / 1000 / (open.length - i)));
    open = open.filter((column) => found.get(column) === undefined);
  }
  return columns.map((column) => found.get(column));
}

/** Writes each line of text as soon as its value is found. */
async function writeAsFound(
  subject: Subject,
  columns: readonly Column[],
  row: Omit<Row, "cells">,
  commentary: Commentary,
): Promise<(Cell | undefined)[]> {
  const { heading, line } = textPieces(columns, row);
  const cells: (Cell | undefined)[] = [];
  await write(heading);
  for (const column of columns) {
    cells.push(commentary.during(column, () => valueIn(subject, column)));
    await write(line(column, cells.at(-1)));
  }
  return cells;
}

async function run(file: string, { only, let: lets, timeout, json, csv, ...reading }: Options): Promise<void> {
  const [wanted, leftOut] = [columnsOf(only, lets), new Set<Column>()];
  const written = json ? jsonRow : csv ? csvRow : textRow;
  const hasFormula = wanted.some(({ isFormula }) => isFormula);
  const [mostUntimed, mostUnwatched] = hasFormula ? [0, MOST_UNWATCHED_FORMULA] : [MOST_UNTIMED, MOST_UNWATCHED];
  const subject = new Subject();
  let commentary: Commentary | undefined;
  let count = 0;
  for await (const batch of readGraphBatches(file, { ...reading, ignoreColours: true })) {
    let [text, flushed] = ["", performance.now()];
    for (const { graph } of batch) {
      count++;
      const isWatched = graph.vertexCount > mostUnwatched;
      if (
        ((isWatched || graph.vertexCount > MOST_UNTIMED + 1) && text !== "") ||
        performance.now() - flushed > FLUSH_MS
      ) {
        await write(text);
        [text, flushed] = ["", performance.now()];
      }
      // Every row of CSV has the same columns.
      const columns = only || csv ? wanted : withinReach(wanted, graph.vertexCount, leftOut);
      if (isWatched) commentary ??= new Commentary(wanted);
      const watcher = isWatched ? commentary : undefined;
      watcher?.beginGraph(count);
      const graph6 = graph.vertexCount <= MOST_IN_GRAPH6 ? toGraph6(graph) : null;
      subject.setGraph(graph);
      let cells: (Cell | undefined)[];
      try {
        // Under --timeout the values come in another order, and the other forms have one line for a graph.
        // Small graphs come in great numbers, and a write for each line would slow them.
        if (watcher && !subject.isSmall && written === textRow && timeout === undefined)
          cells = await writeAsFound(subject, columns, { place: count, graph6 }, watcher);
        else {
          cells = valuesOf(subject, columns, graph.vertexCount > mostUntimed ? timeout : undefined, watcher);
          text += written(columns, { place: count, graph6, cells });
        }
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        await write(text);
        throw new Undecided(
          `${labelOf(file)}: graph ${count} is too large for one of the searches; choose others with --only`,
        );
      }
      if (cells.includes(undefined)) process.exitCode = EXIT.undecided;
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
