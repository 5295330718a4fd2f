import type { Pattern } from "../../formula/tree";
import { Graph } from "../graph";
import { degrees, isBipartite } from "../properties";

/** What ties a pattern to the invariants of a graph that has it. */
export interface Outline {
  readonly order: number;
  readonly edges: number;
  readonly maxDegree: number;
  /** It equals the order just if the pattern is a cycle. */
  readonly girth: number;
  readonly isBipartite: boolean;
  readonly isComplete: boolean;
  readonly isStar: boolean;
}

const outlines = new WeakMap<Pattern, Outline>();

export function outlineOf(pattern: Pattern): Outline {
  const known = outlines.get(pattern);
  if (known) return known;
  const { order } = pattern;
  const graph = Graph.fromEnds(order, pattern.edges.flat());
  const [edges, maxDegree] = [graph.edgeCount, degrees(graph).reduce((a, b) => Math.max(a, b))];
  const outline = {
    order,
    edges,
    maxDegree,
    girth: graph.girth,
    isBipartite: isBipartite(graph),
    isComplete: 2 * edges === order * (order - 1),
    isStar: edges === order - 1 && maxDegree === edges,
  };
  outlines.set(pattern, outline);
  return outline;
}
