import { type ReadOptions, readGraphs } from "../formats/read";
import type { ColouredGraph } from "../graph/graph";
import type { Certificate } from "../verify/certificate";
import type { Draw } from "./draw";
import { print, printJson, tell } from "./output";
import { printLines } from "./print-lines";

export interface EachGraphOptions extends ReadOptions {
  readonly draw?: Draw;
  readonly json?: boolean;
}

/** The forms of one graph's answer. Only those that are asked for are made, since a graph may be large. */
interface Reply {
  picture(): Certificate;
  json(): object;
  lines(): string[];
}

/** Prints a reply to each graph of the file in turn, and draws the first. */
export async function replyToEachGraph(
  file: string,
  { draw, json, ...reading }: EachGraphOptions,
  replyTo: (coloured: ColouredGraph) => Reply | Promise<Reply>,
): Promise<void> {
  let count = 0;
  for await (const coloured of readGraphs(file, reading)) {
    const reply = await replyTo(coloured);
    if (++count === 1) await draw?.(reply.picture());
    if (count === 2 && draw) tell("only the first graph is drawn");
    if (count > 1 && !json) await print(`\nGraph ${count}:`);
    await (json ? printJson(reply.json()) : printLines(reply.lines()));
  }
}
