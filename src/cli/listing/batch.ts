import { type GraphClass, graphOfRows } from "../../graph/generate";
import type { Slicing } from "../../graph/generation/cursor";
import { slicingOf } from "../../graph/generation/slicing";
import { graphToJson } from "../../graph/json";
import { type Described, slicingBy } from "./described";
import { Graph6Lines } from "./lines";

const CHUNK_LENGTH = 2 ** 16;

export type Form = "count" | "graph6" | "json";

/** Some slices of a class, and what to say about them. */
export interface Batch {
  readonly graphClass: GraphClass | Described;
  readonly slices: readonly number[];
  readonly form: Form;
}

let last: { readonly key: string; readonly slicing: Slicing } | undefined;

/** Formulas are read once for all batches, and what reads them is loaded only if there are some. */
export function slicingFor(graphClass: Batch["graphClass"]): Slicing {
  if (!("given" in graphClass)) return slicingOf(graphClass);
  const key = JSON.stringify(graphClass);
  if (last?.key !== key) last = { key, slicing: slicingBy(graphClass) };
  return last.slicing;
}

/** The output of a batch in short pieces, none empty: the count, graph6 lines, or JSON graphs after commas. */
export function* chunksOf({ graphClass, slices, form }: Batch): Generator<string> {
  const slicing = slicingFor(graphClass);
  if (form === "count") yield String(slices.reduce((sum, slice) => sum + slicing.cursor(slice).countRest(), 0));
  else yield* (form === "json" ? jsonChunks : graph6Chunks)(slicing, slices, graphClass.vertices);
}

function* graph6Chunks(slicing: Slicing, slices: readonly number[], vertices: number): Generator<string> {
  const lines = new Graph6Lines(vertices, CHUNK_LENGTH);
  for (const slice of slices) for (const cursor = slicing.cursor(slice); lines.fill(cursor); ) yield lines.take();
  const rest = lines.take();
  if (rest !== "") yield rest;
}

function* jsonChunks(slicing: Slicing, slices: readonly number[], vertices: number): Generator<string> {
  let chunk = "";
  for (const slice of slices) {
    for (const cursor = slicing.cursor(slice); cursor.next(); ) {
      chunk += `,${JSON.stringify(graphToJson({ graph: graphOfRows(cursor.rows, vertices), green: [] }))}`;
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = "";
    }
  }
  if (chunk !== "") yield chunk;
}
