import { toGraph6 } from "../../formats/graph6";
import { countGraphs, type GraphClass, generate } from "../../graph/generate";
import { graphToJson } from "../../graph/json";

const CHUNK_LENGTH = 2 ** 16;

/** Some slices of a class, and what to say about them. */
export interface Batch {
  readonly graphClass: GraphClass;
  readonly slices: readonly number[];
  readonly form: "count" | "graph6" | "json";
}

/** The output of a batch in short pieces, none empty: the count, graph6 lines, or JSON graphs after commas. */
export function* chunksOf({ graphClass, slices, form }: Batch): Generator<string> {
  if (form === "count") {
    yield String(slices.reduce((sum, slice) => sum + countGraphs(graphClass, slice), 0));
    return;
  }
  let chunk = "";
  for (const slice of slices) {
    for (const graph of generate(graphClass, slice)) {
      chunk += form === "json" ? `,${JSON.stringify(graphToJson({ graph, green: [] }))}` : `${toGraph6(graph)}\n`;
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = "";
    }
  }
  if (chunk !== "") yield chunk;
}
