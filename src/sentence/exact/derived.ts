import { range, subsets } from "../../base/subsets";
import type { Type } from "../../formula/tree";
import { Graph } from "../../graph/graph";
import { edgeOf, endsOf, indexIn, type Members, type Value } from "./values";

// The graphs that `on` speaks of.

export function complementOf(graph: Graph): Graph {
  const pairs = [...subsets(graph.vertexCount, 2)];
  return Graph.fromEnds(graph.vertexCount, pairs.filter(([u, v]) => graph.edgeBetween(u, v) === undefined).flat());
}

export function lineGraphOf(graph: Graph): Graph {
  const ends = range(graph.vertexCount).flatMap((v) => {
    const edges = graph.edgesAt(v);
    return [...subsets(edges.length, 2)].flatMap(([i, j]) => [edges[i], edges[j]]);
  });
  return Graph.fromEnds(graph.edgeCount, ends);
}

export const spannedBy = ({ vertexCount }: Graph, edges: Members): Graph =>
  Graph.fromEnds(vertexCount, (edges as number[]).flatMap(endsOf));

/** Its vertices are numbered by their places in the set. */
export function inducedBy(graph: Graph, vertices: Members): Graph {
  const edges = graph.edges.map((edge) => edge.map((end) => indexIn(vertices, end)));
  return Graph.fromEnds(vertices.length, edges.filter((ends) => !ends.includes(-1)).flat());
}

/** The value as the subgraph that these vertices induce numbers it, or nothing if it has a vertex that is not there. */
export function renumbered(value: Value, type: Type, vertices: Members): Value | undefined {
  if (type === "set of vertex" || type === "set of edge") {
    const members = (value as Members).map((each) =>
      renumbered(each, type === "set of edge" ? "edge" : "vertex", vertices),
    );
    return members.includes(undefined) ? undefined : (members as Members);
  }
  if (type !== "vertex" && type !== "edge") return value;
  const ends = (type === "edge" ? endsOf(value as number) : [value as number]).map((end) => indexIn(vertices, end));
  if (ends.includes(-1)) return undefined;
  return type === "edge" ? edgeOf(ends[0], ends[1]) : ends[0];
}
