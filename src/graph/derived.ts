import { refuse } from "../base/arguments";
import { InputError } from "../base/errors";
import { checkSize } from "../base/limits";
import { expectGraph } from "./arguments";
import { Graph } from "./graph";
import { degrees } from "./properties";

const pairsAmong = (count: number): number => (count * (count - 1)) / 2;

function expectVertex(name: string, { vertexCount }: Graph, v: number): void {
  if (!Number.isInteger(v) || v < 0 || v >= vertexCount)
    refuse(`a vertex in ${name}()`, `a number from 0 to ${vertexCount - 1}`, v);
}

/** The same vertices, joined where they were not. */
export function complement(graph: Graph): Graph {
  expectGraph("complement", graph);
  checkSize(graph.vertexCount, pairsAmong(graph.vertexCount) - graph.edgeCount);
  const ends: number[] = [];
  for (let v = 1; v < graph.vertexCount; v++) {
    const joined = new Set(graph.neighbours(v));
    for (let u = 0; u < v; u++) if (!joined.has(u)) ends.push(u, v);
  }
  return Graph.fromEnds(graph.vertexCount, ends, graph.names);
}

/** Its vertex e is the edge with index e, and two are joined if they share an end. */
export function lineGraph(graph: Graph): Graph {
  expectGraph("lineGraph", graph);
  checkSize(
    graph.edgeCount,
    degrees(graph).reduce((sum, degree) => sum + pairsAmong(degree), 0),
  );
  const ends: number[] = [];
  for (const [f, edge] of graph.edges.entries())
    for (const e of edge.flatMap((v) => graph.edgesAt(v))) if (e < f) ends.push(e, f);
  return Graph.fromEnds(graph.edgeCount, ends);
}

/** These vertices, numbered from 0 in the order given, with all the edges among them. Names are kept. */
export function inducedSubgraph(graph: Graph, vertices: Iterable<number>): Graph {
  expectGraph("inducedSubgraph", graph);
  if (typeof vertices?.[Symbol.iterator] !== "function")
    refuse("the second argument of inducedSubgraph()", "a list of vertices", vertices);
  const places = new Map<number, number>();
  for (const v of vertices) {
    expectVertex("inducedSubgraph", graph, v);
    if (places.has(v)) throw new InputError(`inducedSubgraph(): vertex ${v} is listed twice`);
    places.set(v, places.size);
  }
  const kept = graph.edges.filter(([u, v]) => places.has(u) && places.has(v));
  return Graph.fromEnds(
    places.size,
    kept.flat().map((v) => places.get(v) as number),
    graph.names && [...places.keys()].map((v) => graph.name(v)),
  );
}

/** The number of edges on a shortest path from u to v; Infinity if there is none. */
export function distance(graph: Graph, u: number, v: number): number {
  expectGraph("distance", graph);
  for (const end of [u, v]) expectVertex("distance", graph, end);
  const reached = new Map([[u, 0]]);
  for (const [w, steps] of reached) {
    if (w === v) return steps;
    for (const next of graph.neighbours(w)) if (!reached.has(next)) reached.set(next, steps + 1);
  }
  return Infinity;
}
