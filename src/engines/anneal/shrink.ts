import { range } from "../../base/subsets";
import { Graph } from "../../graph/graph";
import { Subject } from "../../graph/invariants/subject";
import type { Hunt } from "./hunt";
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

function firstRefuting(hunt: Hunt, graphs: Iterable<Graph>): Graph | undefined {
  for (const graph of graphs) if (hunt.refutes(Subject.of(graph))) return graph;
  return undefined;
}

/** Anneals from the graph less some vertices, in the shapes that it can be cut down to. */
function near(hunt: Hunt, graph: Graph, vertices: number, mostEdges: number): Graph | undefined {
  const shapes = shapesOf(hunt.sentence, vertices)
    .filter(({ minEdges }) => minEdges <= mostEdges)
    .map((shape) => ({ ...shape, maxEdges: Math.min(shape.maxEdges, mostEdges) }));
  for (let run = 0; run < RUNS && shapes.length > 0; run++) {
    let start = graph;
    while (start.vertexCount > vertices) start = without(start, hunt.chance.below(start.vertexCount));
    const found = hunt.run(hunt.chance.among(shapes), stepsAt(vertices), start);
    if (found) return found;
  }
  return undefined;
}

function smaller(hunt: Hunt, graph: Graph, fewestVertices: number): Graph | undefined {
  const { vertexCount: n, edgeCount } = graph;
  const fewer = (by: number): Graph | undefined =>
    n - by >= fewestVertices ? near(hunt, graph, n - by, Infinity) : undefined;
  return (
    firstRefuting(hunt, n > fewestVertices ? withFewerVertices(graph) : []) ??
    firstRefuting(hunt, withFewerEdges(graph)) ??
    fewer(1) ??
    // Many statements fail at every other size only.
    fewer(2) ??
    near(hunt, graph, n, edgeCount - 1)
  );
}

/** A short run at each of the smallest sizes, whose counterexamples need not be like any larger one. */
export function amongSmallest(hunt: Hunt, least: number, most: number): Graph | undefined {
  for (let vertices = least; vertices <= Math.min(most, SMALL); vertices++) {
    for (const shape of shapesOf(hunt.sentence, vertices)) {
      const found = hunt.run(shape, vertices ** 3);
      if (found) return found;
    }
  }
  return undefined;
}

/** Post: deleting a vertex or an edge, or contracting an edge, gives no counterexample of an allowed size. */
export function shrink(hunt: Hunt, counterexample: Graph, fewestVertices: number): Graph {
  let least = amongSmallest(hunt, fewestVertices, counterexample.vertexCount - 1) ?? counterexample;
  for (let next: Graph | undefined = least; next; next = smaller(hunt, least, fewestVertices)) least = next;
  return least;
}
