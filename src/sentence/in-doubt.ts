import { Undecided } from "../base/errors";
import { toGraph6 } from "../formats/graph6";
import type { Graph } from "../graph/graph";

/** Up to here, a graph6 fits a line. */
const MOST_SHOWN = 32;

/** Adds the graph to the reason why a sentence could not be settled on it. Any other error is given back as it is. */
export function withGraphInDoubt(error: unknown, graph: Graph): unknown {
  if (!(error instanceof Undecided)) return error;
  const { vertexCount, edgeCount } = graph;
  const which =
    vertexCount <= MOST_SHOWN
      ? `has the graph6 "${toGraph6(graph)}"`
      : `has ${vertexCount} vertices and ${edgeCount} edges`;
  return new Undecided(`${error.message}; the graph in doubt ${which}`);
}
