import type { Command } from "commander";
import { EXIT, InputError, Undecided } from "../../base/errors";
import { withinSeconds } from "../../base/time-limit";
import { labelOf, type ReadOptions, readGraphBatches } from "../../formats/read";
import type { Invariant } from "../../graph/invariants/invariant";
import { Subject } from "../../graph/invariants/subject";
import { STANDARD } from "../../graph/invariants/table";
import { example, seconds } from "../arguments";
import { withInputOptions } from "../input";
import { write } from "../output";
import { vocabularyHelp } from "../vocabulary";

interface Options extends ReadOptions {
  readonly only?: string;
  readonly timeout?: number;
  readonly json?: boolean;
}

/** Every value of a graph this small is found in less time than a timer takes to set. */
const MOST_UNTIMED = 9;
/** Lines are gathered for this long, so that a stream of small graphs takes few writes and a slow one is seen at once. */
const FLUSH_MS = 50;

function chosen(only: string | undefined): readonly Invariant[] {
  if (only === undefined) return STANDARD.invariants;
  return [...new Set(only.split(",").map((name) => name.trim()))].map((name) => {
    if (!STANDARD.find(name)) throw new InputError(`--only: ${STANDARD.refusal(name)}`);
    return STANDARD.named(name);
  });
}

/** Gives nothing on a graph that is too large for the method. */
function valueIn(subject: Subject, { value }: Invariant): number | undefined {
  try {
    return value(subject);
  } catch (error) {
    if (error instanceof Undecided) return undefined;
    throw error;
  }
}

/** In the order of `invariants`, with nothing where time ran out. Each gets an even share, and those left share the rest. */
function valuesOf(subject: Subject, invariants: readonly Invariant[], timeout?: number): (number | undefined)[] {
  if (timeout === undefined || subject.order <= MOST_UNTIMED) return invariants.map((each) => valueIn(subject, each));
  const deadline = performance.now() + 1000 * timeout;
  const found = new Map<Invariant, number | undefined>();
  for (let open = invariants.toSorted((a, b) => a.cost - b.cost), round = 0; round < 2; round++) {
    for (const [i, invariant] of open.entries()) {
      const share = (deadline - performance.now()) / 1000 / (open.length - i);
      found.set(
        invariant,
        withinSeconds(share, () => valueIn(subject, invariant)),
      );
    }
    open = open.filter((invariant) => found.get(invariant) === undefined);
  }
  return invariants.map((invariant) => found.get(invariant));
}

function jsonLine(invariants: readonly Invariant[], values: readonly (number | undefined)[]): string {
  const fields: string[] = [];
  const undecided: string[] = [];
  invariants.forEach((invariant, i) => {
    const value = values[i];
    if (value === undefined) undecided.push(invariant.name);
    else fields.push(`"${invariant.name}":${invariant.domain.json(value)}`);
  });
  if (undecided.length > 0) fields.push(`"undecided":${JSON.stringify(undecided)}`);
  return `{${fields.join()}}\n`;
}

function textLines(invariants: readonly Invariant[], values: readonly (number | undefined)[], count: number): string {
  const width = Math.max(...invariants.map(({ name }) => name.length));
  const lines = invariants.map((invariant, i) => {
    const value = values[i];
    return `${invariant.name.padEnd(width)}  ${value === undefined ? "undecided: time ran out, or the graph is too large" : (invariant.domain.json(value) ?? "infinite")}\n`;
  });
  return (count > 1 ? `\nGraph ${count}:\n` : "") + lines.join("");
}

async function run(file: string, { only, timeout, json, ...reading }: Options): Promise<void> {
  const invariants = chosen(only);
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
      let values: (number | undefined)[];
      try {
        values = valuesOf(subject.setGraph(graph), invariants, timeout);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        await write(text);
        throw new Undecided(
          `${labelOf(file)}: graph ${count} is too large for one of the searches; choose others with --only`,
        );
      }
      // Without --only or --timeout, the command asks for all that can be had.
      if (values.includes(undefined) && (only ?? timeout) !== undefined) process.exitCode = EXIT.undecided;
      text += json ? jsonLine(invariants, values) : textLines(invariants, values, count);
    }
    await write(text);
  }
}

export function define(command: Command): void {
  withInputOptions(command)
    .description("compute the invariants of each graph of a file")
    .argument("<file>", "graphs, whose colours are ignored; - is standard input")
    .option("--only <names>", "just these invariants, with commas between")
    .option("--timeout <seconds>", "how long to spend on each graph; what is unfinished is undecided", seconds)
    .option("--json", "write one line of JSON for each graph")
    .addHelpText("after", vocabularyHelp)
    .addHelpText(
      "after",
      example(
        "echo 'IheA@GUAo' | bitprobe invariants -",
        "bitprobe invariants graphs.g6 --only girth,chromaticNumber --json",
      ),
    )
    .action(run);
}
