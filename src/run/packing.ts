// How the user's graphs go to a worker. Checkpoints hold a digest of these texts, and rely on the sizes of the batches.
import type { ReadGraph } from "../formats/read/intake";
import { lineOf } from "../formats/rows";
import { Graph } from "../graph/graph";
import type { Attempt } from "../ledger/plan";
import type { Unit } from "./work";

export interface Packing {
  /** Batches start at one graph, so that a short list still spreads over workers and shards, and grow. */
  sizeOf(batch: number): number;
  /** A batch also ends at so many. */
  readonly mostCharacters: number;
  textOf(read: ReadGraph): string;
  join(texts: readonly string[]): string;
  unpack(packed: string): Pick<Unit, "graphs" | "lines">;
}

type Packed = [vertexCount: number, ends: readonly number[], names?: readonly string[]];

const AS_JSON: Packing = {
  sizeOf: (batch) => Math.min(1000, 1 + (batch >> 3)),
  mostCharacters: Infinity,
  textOf: ({ graph: { vertexCount, ends, names } }) =>
    JSON.stringify(names ? [vertexCount, ends, names] : [vertexCount, ends]),
  join: (texts) => `[${texts.join()}]`,
  unpack: (packed) => ({ graphs: (JSON.parse(packed) as Packed[]).map((each) => Graph.fromEnds(...each)) }),
};

const AS_LINES: Packing = {
  sizeOf: (batch) => Math.min(10_000, 2 ** (batch >> 4)),
  mostCharacters: 2 ** 20,
  textOf: (read) => lineOf(read),
  join: (texts) => texts.join("\n"),
  unpack: (packed) => ({ lines: packed.split("\n") }),
};

export const packingFor = ({ takesLines }: Attempt): Packing => (takesLines ? AS_LINES : AS_JSON);
