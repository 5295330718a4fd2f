import { Graph } from "./graph";

/** A simple graph whose edges and neighbours are computed from an index, so that it need not be held in memory. */
export interface IndexedGraph {
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** One end of edge e: side 0 is the paper's v₀, and side 1 its v₁. */
  end(e: number, side: 0 | 1): number;
  degree(v: number): number;
  /** The i-th edge at v, for i below its degree. */
  edgeAt(v: number, i: number): number;
}

export function indexed(graph: Graph): IndexedGraph {
  const { vertexCount, edgeCount, ends } = graph;
  return {
    vertexCount,
    edgeCount,
    end: (e, side) => ends[2 * e + side],
    degree: (v) => graph.degree(v),
    edgeAt: (v, i) => graph.incidence.edge[graph.incidence.start[v] + i],
  };
}

/** The same graph, with the same numbering, held in memory. */
export function inMemory(graph: IndexedGraph): Graph {
  const ends = new Array<number>(2 * graph.edgeCount).fill(0);
  for (let i = 0; i < ends.length; i++) ends[i] = graph.end(i >> 1, (i & 1) as 0 | 1);
  return Graph.fromEnds(graph.vertexCount, ends);
}
