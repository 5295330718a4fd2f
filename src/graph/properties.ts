import { noNumber } from "../base/arguments";
import { range } from "../base/subsets";
import { expectEdges, expectGraph } from "./arguments";
import { Graph } from "./graph";
import { isTwoColourable } from "./invariants/girth";

/** The degree of each vertex, in vertex order. */
export function degrees(graph: Graph): number[] {
  expectGraph("degrees", graph);
  return range(graph.vertexCount).map((v) => graph.degree(v));
}

/** The vertex sets of the connected components. */
export function components(graph: Graph): number[][] {
  expectGraph("components", graph);
  return noNumber(componentsOf(graph), "components() gives a list, not a number; take its .length");
}

function componentsOf(graph: Graph): number[][] {
  const { start, neighbour } = graph.incidence;
  const seen = new Array<boolean>(graph.vertexCount).fill(false);
  const found: number[][] = [];
  for (let root = 0; root < graph.vertexCount; root++) {
    if (seen[root]) continue;
    seen[root] = true;
    const component = [root];
    for (const v of component) {
      for (let slot = start[v]; slot < start[v + 1]; slot++) {
        if (!seen[neighbour[slot]]) component.push(neighbour[slot]);
        seen[neighbour[slot]] = true;
      }
    }
    found.push(component);
  }
  return found;
}

/** Whether it has exactly one component, so false of the graph with no vertices. */
export function isConnected(graph: Graph): boolean {
  expectGraph("isConnected", graph);
  return componentsOf(graph).length === 1;
}

/** Whether it has no cycle. */
export function isForest(graph: Graph): boolean {
  expectGraph("isForest", graph);
  return graph.edgeCount === graph.vertexCount - componentsOf(graph).length;
}

/** Whether it has no cycle of odd length. */
export function isBipartite(graph: Graph): boolean {
  expectGraph("isBipartite", graph);
  return isTwoColourable(graph.incidence);
}

/** The same vertices, with only the edges that have these indices. */
export function subgraph(graph: Graph, edges: readonly number[]): Graph {
  expectGraph("subgraph", graph);
  expectEdges("the edges of subgraph()", graph, edges);
  return Graph.of(
    graph.vertexCount,
    Array.from(edges, (e) => graph.edges[e]),
    graph.names,
  );
}
