import { countGraphs, cursorOver, type GraphClass, generate } from "../../graph/generate";
import { graphToJson } from "../../graph/json";
import { Graph6Lines } from "./lines";

const CHUNK_LENGTH = 2 ** 16;

/** Some slices of a class, and what to say about them. */
export interface Batch {
  readonly graphClass: GraphClass;
  readonly slices: readonly number[];
  readonly form: "count" | "graph6" | "json";
}

/** The output of a batch in short pieces, none empty: the count, graph6 lines, or JSON graphs after commas. */
export function* chunksOf({ graphClass, slices, form }: Batch): Generator<string> {
  if (form === "count") yield String(slices.reduce((sum, slice) => sum + countGraphs(graphClass, slice), 0));
  else yield* (form === "json" ? jsonChunks : graph6Chunks)(graphClass, slices);
}

function* graph6Chunks(graphClass: GraphClass, slices: readonly number[]): Generator<string> {
  const lines = new Graph6Lines(graphClass.vertices, CHUNK_LENGTH);
  for (const slice of slices)
    for (const cursor = cursorOver(graphClass, slice); lines.fill(cursor); ) yield lines.take();
  const rest = lines.take();
  if (rest !== "") yield rest;
}

function* jsonChunks(graphClass: GraphClass, slices: readonly number[]): Generator<string> {
  let chunk = "";
  for (const slice of slices) {
    for (const graph of generate(graphClass, slice)) {
      chunk += `,${JSON.stringify(graphToJson({ graph, green: [] }))}`;
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = "";
    }
  }
  if (chunk !== "") yield chunk;
}
