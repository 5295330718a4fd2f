import type { ReadGraph } from "../formats/read/intake";

export type GraphSource = AsyncIterable<readonly ReadGraph[]>;

/** `whole` is false for the graphs of an unfilled batch that wait on a quiet pipe. They come again in their batch. */
export interface Batch {
  readonly graphs: readonly ReadGraph[];
  readonly whole: boolean;
}

const QUIET_MS = 200;

/** Batches start at one graph, so that a short list still spreads over workers and shards, and grow. Checkpoints rely on this. */
const batchSize = (batch: number, asLines: boolean): number =>
  asLines ? Math.min(20_000, 2 ** (batch >> 4)) : Math.min(1000, 1 + (batch >> 3));
/** A batch of lines also ends at so many characters. */
const MOST_CHARACTERS = 2 ** 20;

async function isLate(promise: Promise<unknown>): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, QUIET_MS, true);
  });
  const settled = (): boolean => false;
  return Promise.race([late, promise.then(settled, settled)]).finally(() => clearTimeout(timer));
}

/** If the source fails, the graphs before that place are given as an unfilled batch, and then its error is thrown. */
export async function* batchesOf(source: GraphSource, maxVertices: number, asLines = false): AsyncGenerator<Batch> {
  const values = source[Symbol.asyncIterator]();
  let [batch, count, shown]: [ReadGraph[], number, number] = [[], 0, 0];
  let characters = 0;
  const unshown = (): Batch[] => {
    const graphs = batch.slice(shown);
    shown = batch.length;
    return graphs.length > 0 ? [{ graphs, whole: false }] : [];
  };
  try {
    for (;;) {
      const coming = values.next();
      if (shown < batch.length && (await isLate(coming))) yield* unshown();
      const { done, value } = await coming;
      if (done) break;
      let size = batchSize(count, asLines);
      for (const read of value) {
        if ((read.vertexCount ?? read.graph.vertexCount) > maxVertices) continue;
        if (asLines) characters += read.text?.length ?? read.graph.ends.length;
        if (batch.push(read) < size && characters < MOST_CHARACTERS) continue;
        yield { graphs: batch, whole: true };
        [batch, count, shown, characters] = [[], count + 1, 0, 0];
        size = batchSize(count, asLines);
      }
    }
  } catch (error) {
    yield* unshown();
    throw error;
  }
  if (batch.length > 0) yield { graphs: batch, whole: true };
}
