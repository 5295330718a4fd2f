import { range } from "../../base/subsets";
import { Graph } from "../../graph/graph";
import { Subject } from "../../graph/invariants/subject";
import type { Annealer } from "./annealer";
import { shapesOf } from "./shapes";

/** The runs that look for a smaller counterexample near the last, before it is taken to have none. */
const RUNS = 4;
const SMALL = 7;
/** For each run, by the number of vertices. */
const stepsAt = (vertices: number): number => 200 + 60 * vertices;

/** The graph without v, whose edges go to `heir` if there is one. */
function without(graph: Graph, v: number, heir?: number): Graph {
  const kept = graph.edges.filter((edge) => !edge.includes(v));
  const gained = graph.neighbours(v).flatMap((w) => {
    return heir === undefined || w === heir || graph.edgeBetween(heir, w) !== undefined ? [] : [heir, w];
  });
  return Graph.fromEnds(
    graph.vertexCount - 1,
    [...kept.flat(), ...gained].map((end) => (end > v ? end - 1 : end)),
  );
}

function* withFewerVertices(graph: Graph): Generator<Graph> {
  for (const v of range(graph.vertexCount)) yield without(graph, v);
  for (const [u, v] of graph.edges) yield without(graph, v, u);
}

function* withFewerEdges({ vertexCount, edgeCount, ends }: Graph): Generator<Graph> {
  for (const e of range(edgeCount)) yield Graph.fromEnds(vertexCount, ends.toSpliced(2 * e, 2));
}

function firstRefuting(annealer: Annealer, graphs: Iterable<Graph>): Graph | undefined {
  for (const graph of graphs) if (annealer.refutes(Subject.of(graph))) return graph;
  return undefined;
}

/** Anneals from the graph less some vertices, in the shapes that it can be cut down to. */
function near(annealer: Annealer, graph: Graph, vertices: number, mostEdges: number): Graph | undefined {
  const shapes = shapesOf(annealer.sentence, vertices)
    .filter(({ minEdges }) => minEdges <= mostEdges)
    .map((shape) => ({ ...shape, maxEdges: Math.min(shape.maxEdges, mostEdges) }));
  for (let run = 0; run < RUNS && shapes.length > 0; run++) {
    let start = graph;
    while (start.vertexCount > vertices) start = without(start, annealer.random.below(start.vertexCount));
    const found = annealer.run(annealer.random.among(shapes), stepsAt(vertices), start);
    if (found) return found;
  }
  return undefined;
}

function smaller(annealer: Annealer, graph: Graph, fewestVertices: number): Graph | undefined {
  const { vertexCount: n, edgeCount } = graph;
  const fewer = (by: number): Graph | undefined =>
    n - by >= fewestVertices ? near(annealer, graph, n - by, Infinity) : undefined;
  return (
    firstRefuting(annealer, n > fewestVertices ? withFewerVertices(graph) : []) ??
    firstRefuting(annealer, withFewerEdges(graph)) ??
    fewer(1) ??
    // Many statements fail at every other size only.
    fewer(2) ??
    near(annealer, graph, n, edgeCount - 1)
  );
}

/** A short run at each of the smallest sizes, whose counterexamples need not be like any larger one. */
export function amongSmallest(annealer: Annealer, least: number, most: number): Graph | undefined {
  for (let vertices = least; vertices <= Math.min(most, SMALL); vertices++) {
    for (const shape of shapesOf(annealer.sentence, vertices)) {
      const found = annealer.run(shape, vertices ** 3);
      if (found) return found;
    }
  }
  return undefined;
}

/** Post: deleting a vertex or an edge, or contracting an edge, gives no counterexample of an allowed size. */
export function shrink(annealer: Annealer, counterexample: Graph, fewestVertices: number): Graph {
  let least = amongSmallest(annealer, fewestVertices, counterexample.vertexCount - 1) ?? counterexample;
  for (let next: Graph | undefined = least; next; next = smaller(annealer, least, fewestVertices)) least = next;
  return least;
}
