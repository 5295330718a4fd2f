import { range } from "../../../../base/subsets";
import { Graph } from "../../../graph";
import { components } from "../../../properties";
import { maximumMatching } from "../../matching";
import { induced } from "../parts";
import { type Method, PASS } from "../race";

// Reasons that a graph has no Hamiltonian cycle.

/**
 * Whether some edges meet each vertex twice. It is a perfect matching, where each vertex has two copies, and each edge is two
 * joined nodes that are matched together if it is left out.
 */
function hasTwoFactor({ vertexCount: n, ends }: Graph): boolean {
  const links = ends.flatMap((v, i) => [2 * n + i, v, 2 * n + i, n + v, ...(i % 2 ? [2 * n + i - 1, 2 * n + i] : [])]);
  return 2 * maximumMatching(Graph.fromEnds(2 * n + ends.length, links)).length === 2 * n + ends.length;
}

/**
 * A cycle is a 2-factor, and deleting k of its vertices leaves at most k pieces. The sets tried are the vertices of the
 * highest degrees, and the neighbourhoods. Pre: no vertex is isolated.
 */
export function* refutedByObstacles(graph: Graph): Method<undefined> {
  const vertices = range(graph.vertexCount);
  const byDegree = vertices.toSorted((u, v) => graph.degree(v) - graph.degree(u));
  const shatters = (cut: readonly number[]): boolean => {
    const deleted = new Set(cut);
    const rest = vertices.filter((v) => !deleted.has(v));
    return rest.length > cut.length && components(induced(graph, rest).graph).length > cut.length;
  };
  yield 5000 * graph.edgeCount;
  if (!hasTwoFactor(graph)) return undefined;
  for (const [i, v] of byDegree.entries()) {
    if (shatters(byDegree.slice(0, i + 1)) || shatters(graph.neighbours(v))) return undefined;
    yield 200 * (graph.vertexCount + graph.edgeCount);
  }
  return PASS;
}
