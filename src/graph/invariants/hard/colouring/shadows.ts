import { range } from "../../../../base/subsets";
import type { Graph } from "../../../graph";
import { induced } from "../parts";
import { type Method, PASS } from "../race";

/**
 * Mycielski's argument, as a lower bound for any graph. Let H be what is not next to a vertex w, and let each v of H have
 * a shadow: a neighbour of w that is joined to all of v's neighbours in H. Any v that has the colour of w can take its
 * shadow's instead, so H needs one colour fewer than the graph has.
 */
export function* refutedByShadows(
  graph: Graph,
  colours: number,
  canColour: (graph: Graph, colours: number) => boolean,
): Method<undefined> {
  const vertices = range(graph.vertexCount);
  const near = vertices.map((v) => new Set(graph.neighbours(v)));
  for (const w of vertices.toSorted((u, v) => near[v].size - near[u].size)) {
    const shadows = graph.neighbours(w);
    const far = vertices.filter((v) => v !== w && !near[w].has(v));
    let steps = 30 * vertices.length;
    const hasShadow = (v: number): boolean => {
      const inFar = graph.neighbours(v).filter((x) => !near[w].has(x));
      steps += 40 * (near[v].size + shadows.length);
      return shadows.some((u) => inFar.every((x) => near[u].has(x)));
    };
    // One try only, since it is a whole search of its own.
    if (far.length > 1 && far.every(hasShadow))
      return canColour(induced(graph, far).graph, colours - 1) ? PASS : undefined;
    yield steps;
  }
  return PASS;
}
