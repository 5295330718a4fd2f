import { range } from "../base/subsets";
import { Graph } from "./graph";
import { canBeDrawn } from "./invariants/planarity";
import { Subject } from "./invariants/subject";
import { distanceMatrix } from "./metric";

// An embedding from a test of planarity alone, for small graphs. Edges are added while the graph stays planar. That ends
// in a triangulation, whose faces are its triangles that do not separate it. Then the added edges are taken out again.

const MOST_STARTS = 6;

/** Adds each pair in turn that leaves the graph planar. */
function greedily(order: number, start: readonly number[], pairs: readonly (readonly number[])[]): number[] {
  const subject = new Subject();
  let ends = [...start];
  for (const pair of pairs) {
    if (ends.length / 2 === 3 * order - 6) break;
    const more = [...ends, ...pair];
    if (canBeDrawn(subject.setGraph(Graph.fromEnds(order, more)))) ends = more;
  }
  return ends;
}

/** With one more vertex. It is joined first, and to as many as can be found, which makes one face large. */
function triangulated(graph: Graph): Graph {
  const apex = graph.vertexCount;
  const [vertices, distances] = [range(apex), distanceMatrix(graph)];
  const starts = vertices.toSorted((u, v) => graph.degree(u) - graph.degree(v)).slice(0, MOST_STARTS);
  const coned = starts
    .map((start) => vertices.toSorted((u, v) => distances[start][u] - distances[start][v]).map((v) => [v, apex]))
    .map((spokes) => greedily(apex + 1, graph.ends, spokes))
    .reduce((best, each) => (each.length > best.length ? each : best));
  const apart = vertices.flatMap((v) => range(v).flatMap((u) => (distances[u][v] > 1 ? [[u, v]] : [])));
  apart.sort(([a, b], [c, d]) => distances[a][b] - distances[c][d]);
  return Graph.fromEnds(apex + 1, greedily(apex + 1, coned, apart));
}

/** The third vertex to the left of u → v is at `u × order + v`. */
function thirdsOf(graph: Graph): Map<number, number> {
  const order = graph.vertexCount;
  const around = range(order).map((v) => graph.neighbours(v));
  const isFace = (triangle: number[]): boolean => {
    const reached = new Set([around.findIndex((_, v) => !triangle.includes(v))]);
    for (const v of reached) for (const w of around[v]) if (!triangle.includes(w)) reached.add(w);
    return reached.size === order - 3;
  };
  const thirds = new Map<number, number>();
  const pending = [graph.edges[0]];
  for (const [u, v] of pending) {
    if (thirds.has(u * order + v)) continue;
    const opposite = thirds.get(v * order + u);
    const w = around[u].find((x) => x !== opposite && around[v].includes(x) && isFace([u, v, x])) as number;
    thirds
      .set(u * order + v, w)
      .set(v * order + w, u)
      .set(w * order + u, v);
    pending.push([v, u], [w, v], [u, w]);
  }
  return thirds;
}

/** A maximal planar graph that holds a given one. Its last vertex, the apex, is new. */
export interface Triangulation {
  readonly graph: Graph;
  /** The third vertex of the face to the left of the edge u → v. */
  third(u: number, v: number): number;
}

/** Pre: the graph is planar and connected, with three vertices or more. */
export function triangulationOf(graph: Graph): Triangulation {
  const whole = triangulated(graph);
  const thirds = thirdsOf(whole);
  return { graph: whole, third: (u, v) => thirds.get(u * whole.vertexCount + v) as number };
}

/** The walk round each face of a graph, as it lies in its triangulation. */
export function facesOf(graph: Graph, { third }: Triangulation): number[][] {
  const order = graph.vertexCount;
  const after = (u: number, v: number): number => {
    const w = third(u, v);
    return w < order && graph.edgeBetween(v, w) !== undefined ? w : after(w, v);
  };
  const walked = new Set<number>();
  return graph.edges
    .flatMap((edge) => [edge, edge.toReversed()])
    .flatMap(([u, v]) => {
      const face: number[] = [];
      for (; !walked.has(u * order + v); [u, v] = [v, after(u, v)]) {
        walked.add(u * order + v);
        face.push(u);
      }
      return face.length > 0 ? [face] : [];
    });
}
