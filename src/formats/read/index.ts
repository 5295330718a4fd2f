import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { causeOf, InputError } from "../../base/errors";
import { printable } from "../../base/text";
import type { ColouredGraph } from "../../graph/graph";
import type { ReadGraph } from "./intake";
import { parseGraphs, type ReadOptions } from "./parse";

export { FORMATS, INPUT_FORMATS, type InputFormat } from "./formats";
export type { ReadGraph, ReadOptions };

/** Written here and not by each command, so that none can read a doubtful file in silence. */
export function warn(message: string): void {
  process.stderr.write(`bitprobe: ${printable(message)}\n`);
}

/** What messages call the file. */
export function labelOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

export async function* chunksOf(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === "-" ? process.stdin : createReadStream(path);
  } catch (error) {
    throw new InputError(`${labelOf(path)}: cannot read: ${causeOf(error)}`);
  }
}

/**
 * The graphs of a file, or of standard input for "-", in batches that are never empty. Only one batch is held at a time.
 * Bad input throws an InputError, after every graph that came before it. A `graph` may be decoded only when it is used.
 */
export async function* readGraphBatches(path: string, options: ReadOptions = {}): AsyncIterable<ReadGraph[]> {
  const file = await stat(path === "-" ? "/dev/stdin" : path).catch(() => undefined);
  yield* parseGraphs({ chunks: chunksOf(path), label: labelOf(path), isPipe: !file?.isFile() }, options, warn);
}

export async function* readGraphs(path: string, options?: ReadOptions): AsyncIterable<ColouredGraph> {
  for await (const batch of readGraphBatches(path, options))
    for (const { graph, green } of batch) yield { graph, green };
}

export async function readOneGraph(path: string, options?: ReadOptions): Promise<ColouredGraph> {
  const graphs: ColouredGraph[] = [];
  for await (const coloured of readGraphs(path, options)) {
    if (graphs.push(coloured) > 1) throw new InputError(`${labelOf(path)}: holds several graphs, where one is needed`);
  }
  return graphs[0];
}
