import { CheckedGraph, type Finding } from "./graph";
import { type Fields, listOf, reject, shown } from "./reading";

/** `orientation` directs each edge once, and a vertex that a green edge enters is entered by no other. */
export function checkSafe(certificate: Fields): Finding {
  const graph = new CheckedGraph(certificate);
  const pairs = listOf(certificate.orientation, "orientation", graph.edges.length);
  const arcs = pairs.map((pair) => graph.arc(pair, "an entry of orientation"));
  const directed = new Uint8Array(graph.edges.length);
  const entering = new Uint32Array(graph.names.length);
  for (const arc of arcs) {
    if (directed[arc.edge]++ > 0) reject(`the orientation directs edge ${graph.show(arc)} twice`);
    entering[arc.head]++;
  }
  for (const arc of arcs) {
    if (graph.green.has(arc.edge) && entering[arc.head] > 1) {
      reject(`green edge ${graph.show(arc)} and another edge both enter ${shown(graph.names[arc.head])}`);
    }
  }
  return { graph, established: "the orientation is safe" };
}

/**
 * Each arc of `cycle` forces the next, and the last the first: the next edge meets it at its head and clashes with it,
 * so must point away. The first edge also occurs reversed, so each of its directions forces the other.
 * Post: in every orientation two different edges that clash enter one vertex.
 */
export function checkCycle(graph: CheckedGraph, cycle: unknown, clash: (e: number, f: number) => boolean): void {
  const arcs = listOf(cycle, "cycle").map((pair) => graph.arc(pair, "an entry of cycle"));
  arcs.forEach((arc, i) => {
    const next = arcs[(i + 1) % arcs.length];
    if (next.tail !== arc.head || next.edge === arc.edge || !clash(arc.edge, next.edge)) {
      reject(`step ${i + 1} of the cycle, ${graph.show(arc)}, does not force the next, ${graph.show(next)}`);
    }
  });
  if (!arcs.some(({ edge, head }) => edge === arcs[0].edge && head === arcs[0].tail)) {
    reject("the cycle does not take its first edge in both directions");
  }
}

export function checkUnsafe(certificate: Fields): Finding {
  const graph = new CheckedGraph(certificate);
  checkCycle(graph, certificate.cycle, (e, f) => graph.green.has(e) || graph.green.has(f));
  return { graph, established: "no safe orientation exists" };
}
