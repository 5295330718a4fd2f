import { range } from "../base/subsets";
import type { ColouredGraph, Graph } from "./graph";

export type NamePair = [string, string];

/** A graph as it stands in JSON input and output. */
export interface GraphJson {
  vertices: string[];
  edges: NamePair[];
  green: NamePair[];
}

export function namedEdge(graph: Graph, e: number): NamePair {
  return [graph.name(graph.ends[2 * e]), graph.name(graph.ends[2 * e + 1])];
}

export function graphToJson({ graph, green }: ColouredGraph): GraphJson {
  return {
    vertices: range(graph.vertexCount).map((v) => graph.name(v)),
    edges: range(graph.edgeCount).map((e) => namedEdge(graph, e)),
    green: green.map((e) => namedEdge(graph, e)),
  };
}
