import type { ReadGraph } from "../formats/read/intake";
import type { Packing } from "./packing";

export type GraphSource = AsyncIterable<readonly ReadGraph[]>;

/** `whole` is false for the graphs of an unfilled batch that wait on a quiet pipe. They come again in their batch. */
export interface Batch {
  readonly packed: string;
  readonly graphs: number;
  readonly whole: boolean;
}

const QUIET_MS = 200;

async function isLate(promise: Promise<unknown>): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, QUIET_MS, true);
  });
  const settled = (): boolean => false;
  return Promise.race([late, promise.then(settled, settled)]).finally(() => clearTimeout(timer));
}

/** If the source fails, the graphs before that place are given as an unfilled batch, and then its error is thrown. */
export async function* batchesOf(source: GraphSource, maxVertices: number, packing: Packing): AsyncGenerator<Batch> {
  const values = source[Symbol.asyncIterator]();
  let [batch, count, shown]: [string[], number, number] = [[], 0, 0];
  let characters = 0;
  const batchOf = (texts: readonly string[], whole: boolean): Batch => ({
    packed: packing.join(texts),
    graphs: texts.length,
    whole,
  });
  const unshown = (): Batch[] => {
    const graphs = batch.slice(shown);
    shown = batch.length;
    return graphs.length > 0 ? [batchOf(graphs, false)] : [];
  };
  try {
    for (;;) {
      const coming = values.next();
      if (shown < batch.length && (await isLate(coming))) yield* unshown();
      const { done, value } = await coming;
      if (done) break;
      let size = packing.sizeOf(count);
      for (const read of value) {
        if ((read.vertexCount ?? read.graph.vertexCount) > maxVertices) continue;
        const text = packing.textOf(read);
        characters += text.length;
        if (batch.push(text) < size && characters < packing.mostCharacters) continue;
        yield batchOf(batch, true);
        [batch, count, shown, characters] = [[], count + 1, 0, 0];
        size = packing.sizeOf(count);
      }
    }
  } catch (error) {
    yield* unshown();
    throw error;
  }
  if (batch.length > 0) yield batchOf(batch, true);
}
