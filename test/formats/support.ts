import fc from "fast-check";
import type { InputFormat, ReadOptions } from "../../src/formats/read";
import { parseGraphs } from "../../src/formats/read/parse";
import { formatGraph, type OutputFormat } from "../../src/formats/write";
import { type ColouredGraph, Graph } from "../../src/graph/graph";
import { graphToJson } from "../../src/graph/json";

type Options = ReadOptions & { format?: InputFormat; label?: string; chunk?: number; warn?: (message: string) => void };

/** Reads `input` as the file "in", handed over `chunk` bytes at a time. */
export async function parse(
  input: string | Uint8Array,
  { format, label = "in", chunk = 65_536, warn, ...options }: Options = {},
) {
  const bytes = Buffer.from(input);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunk) chunks.push(bytes.subarray(at, at + chunk));
  const graphs: ColouredGraph[] = [];
  for await (const batch of parseGraphs({ chunks, label }, { inputFormat: format, ...options }, warn))
    graphs.push(...batch.map(({ graph, green }) => ({ graph, green })));
  return graphs;
}

/** Each graph as its edges, `u-v` if red and `u=v` if green, then its isolated vertices; graphs apart by " // ". */
export async function sketch(input: string | Uint8Array, options?: Options) {
  const draw = ({ graph, green }: ColouredGraph) => [
    ...graph.edges.map(([u, v], e) => `${graph.name(u)}${green.includes(e) ? "=" : "-"}${graph.name(v)}`),
    ...Array.from({ length: graph.vertexCount }, (_, v) => (graph.degree(v) === 0 ? [graph.name(v)] : [])).flat(),
  ];
  return (await parse(input, options)).map((coloured) => draw(coloured).join(" / ")).join(" // ");
}

/** The message of the InputError that reading ends in. */
export async function refusal(input: string | Uint8Array, options?: Options) {
  try {
    return `read as ${await sketch(input, options)}`;
  } catch (error) {
    if ((error as Error).name !== "InputError") throw error;
    return (error as Error).message;
  }
}

export async function warnings(input: string | Uint8Array, options?: Options) {
  const messages: string[] = [];
  await parse(input, { ...options, warn: (message) => messages.push(message) });
  return messages;
}

export function written(coloured: ColouredGraph, format: OutputFormat) {
  return [...formatGraph(coloured, format)].join("");
}

/** The same for two graphs that differ only in the order of vertices, edges and ends. */
export function unordered(coloured: ColouredGraph) {
  const { vertices, edges, green } = graphToJson(coloured);
  const sorted = (pairs: string[][]) => pairs.map((pair) => JSON.stringify(pair.toSorted())).sort();
  return { vertices: vertices.toSorted(), edges: sorted(edges), green: sorted(green) };
}

/** Coloured graphs on the given lists of names. */
export function graphsOn(names: fc.Arbitrary<string[]>) {
  return fc
    .tuple(names, fc.array(fc.tuple(fc.nat(), fc.nat(), fc.boolean()), { maxLength: 20 }))
    .map(([list, picks]) => {
      const chosen = new Map<string, [number, number, boolean]>();
      for (const [a, b, green] of list.length > 1 ? picks : []) {
        const [u, v] = [a % list.length, b % list.length];
        if (u !== v) chosen.set([u, v].sort().join(), [u, v, green]);
      }
      const edges = [...chosen.values()];
      const graph = Graph.of(
        list.length,
        edges.map(([u, v]) => [u, v]),
        list,
      );
      return { graph, green: edges.flatMap(([, , green], e) => (green ? [e] : [])) } as ColouredGraph;
    });
}

/** Red graphs on the vertices `first`, `first` + 1, … */
export function numberedGraphs(sizes: fc.Arbitrary<number>, first = 0) {
  const names = sizes.map((size) => Array.from({ length: size }, (_, v) => String(first + v)));
  return graphsOn(names).map(({ graph }): ColouredGraph => ({ graph, green: [] }));
}
