import { refuse } from "../base/arguments";
import { InputError } from "../base/errors";
import { quoted } from "../base/text";

type Numbered = [vertexCount: number, edges: [number, number][], names?: string[]];

function nameOf(vertex: unknown): string {
  if (typeof vertex === "string" || typeof vertex === "number") return String(vertex);
  return refuse("a vertex in Graph.fromJson()", "a name or a number", vertex);
}

function slipBehind(json: unknown): string | undefined {
  if (typeof json === "string") return "parse the text with JSON.parse first";
  return Object(json).graph ? "pass its graph" : undefined;
}

/** The arguments of `Graph.of` for a graph in JSON. Vertices that are called "0", "1", … in turn need no names. */
export function numberedIn(json: unknown): Numbered {
  const { vertices, edges } = Object(json);
  if (!Array.isArray(vertices) || !Array.isArray(edges))
    refuse("the argument of Graph.fromJson()", "{ vertices: […], edges: […] }", json, slipBehind(json));
  const names = vertices.map(nameOf);
  const numbers = new Map(names.map((name, v) => [name, v]));
  const numberOf = (end: unknown): number => {
    const v = numbers.get(nameOf(end));
    if (v === undefined) throw new InputError(`Graph.fromJson(): ${quoted(end)} is not one of the vertices`);
    return v;
  };
  const pairs = edges.map((edge): [number, number] => {
    if (!Array.isArray(edge) || edge.length !== 2) refuse("each edge of Graph.fromJson()", "a pair of names", edge);
    return [numberOf(edge[0]), numberOf(edge[1])];
  });
  return names.every((name, v) => name === String(v)) ? [names.length, pairs] : [names.length, pairs, names];
}
