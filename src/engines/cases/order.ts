// Code can fail on a graph only when its edges come in a certain order, which graph6 does not keep.

import type { OnGraph } from "../../claim/scope";
import { Graph } from "../../graph/graph";
import { numbering } from "./labels";

/** Whether the code fails on a case. */
export type Fails = (value: OnGraph) => Promise<boolean>;

/** So many other numberings are tried for one that fails as graph6. Up to 5 vertices, that is all of them. */
const NUMBERINGS = 120;

/** The case with only these edges, in this order. Vertex v becomes `numberOf[v]`, and is left out if that is −1. */
function rebuilt({ graph, green }: OnGraph, numberOf: readonly number[], edges: readonly number[]): OnGraph {
  const ends = edges.flatMap((e) => graph.edges[e].map((v) => numberOf[v]));
  const kept = [...numberOf.keys()].filter((v) => numberOf[v] >= 0).sort((u, v) => numberOf[u] - numberOf[v]);
  const other = Graph.fromEnds(kept.length, ends, graph.names && kept.map((v) => graph.name(v)));
  if (!green) return { graph: other };
  const isGreen = new Set(green);
  return { graph: other, green: edges.flatMap((e, place) => (isGreen.has(e) ? [place] : [])) };
}

/** The case as it is read back from graph6: edges by their larger end and then their smaller, which comes first. */
function asGraph6(value: OnGraph, numberOf: readonly number[] = numbering(value.graph.vertexCount, 0)): OnGraph {
  const pairs = value.graph.edges.map((ends) => ends.map((v) => numberOf[v]).sort((u, v) => u - v));
  const order = [...pairs.keys()].sort((e, f) => pairs[e][1] - pairs[f][1] || pairs[e][0] - pairs[f][0]);
  const moved = rebuilt(value, numberOf, order);
  const { vertexCount, names } = moved.graph;
  return {
    ...moved,
    graph: Graph.fromEnds(
      vertexCount,
      order.flatMap((e) => pairs[e]),
      names,
    ),
  };
}

/** Each way to take away a vertex or an edge, and keep the order of the rest. */
function* smaller(value: OnGraph): Generator<OnGraph> {
  const { vertexCount, edges } = value.graph;
  const [vertices, all] = [numbering(vertexCount, 0), [...edges.keys()]];
  for (const gone of vertexCount > 1 ? vertices : []) {
    const numberOf = vertices.map((v) => (v === gone ? -1 : v - Number(v > gone)));
    yield rebuilt(
      value,
      numberOf,
      all.filter((e) => !edges[e].includes(gone)),
    );
  }
  for (const gone of all) yield rebuilt(value, vertices, all.toSpliced(gone, 1));
}

/** Pre: the case fails. Post: one that fails, from which nothing more can be taken away. */
export async function shrunkInOrder(value: OnGraph, fails: Fails): Promise<OnGraph> {
  for (const other of smaller(value)) if (await fails(other)) return shrunkInOrder(other, fails);
  return value;
}

/** Pre: the case fails. */
export async function failsAsGraph6(value: OnGraph, fails: Fails): Promise<boolean> {
  const pasted = asGraph6(value);
  return pasted.graph.ends.every((v, i) => v === value.graph.ends[i]) || fails(pasted);
}

/** A numbering of the case that fails as graph6, if one is found. */
export async function failingGraph6(value: OnGraph, fails: Fails): Promise<OnGraph | undefined> {
  const { vertexCount } = value.graph;
  const count = [1, 1, 2, 6, 24][vertexCount] ?? NUMBERINGS;
  for (let k = 0; k < count; k++) {
    const pasted = asGraph6(value, numbering(vertexCount, k));
    if (await fails(pasted)) return pasted;
  }
  return undefined;
}
