import { range } from "../../../../base/subsets";
import type { Graph } from "../../../graph";
import { Network } from "../../cuts";
import { type Method, PASS } from "../race";

/**
 * Seeks an odd set of vertices with more edges than so many matchings can hold. Join each vertex to a new one, once for each
 * colour that it lacks. Such a set then has fewer edges out than there are colours, and if there is one, there is one below
 * a vertex of the tree of least cuts (Padberg and Rao; the tree is built as by Gusfield). Pre: no degree is above `colours`.
 */
export function* refutedByOddSet(graph: Graph, colours: number): Method<undefined> {
  const root = graph.vertexCount;
  const vertices = range(root);
  const network = new Network(root + 1);
  for (const [u, v] of graph.edges) network.join(u, v, 1, 1);
  for (const v of vertices) network.join(v, root, colours - graph.degree(v), colours - graph.degree(v));
  const parent = new Array<number>(root + 1).fill(root);
  for (const v of vertices) {
    const above = parent[v];
    const side = network.sideOfCut(v, (node) => node === above, colours) ?? new Set([v]);
    for (const w of side) if (w !== v && w !== root && parent[w] === above) parent[w] = v;
    if (side.has(parent[above])) [parent[v], parent[above]] = [parent[above], v];
    yield 200 * graph.edgeCount;
  }
  const children = parent.map((): number[] => []);
  for (const v of vertices) children[parent[v]].push(v);
  for (const top of vertices) {
    const set = new Set([top]);
    for (const v of set) for (const w of children[v]) set.add(w);
    const ends = [...set].reduce((sum, v) => sum + graph.neighbours(v).filter((w) => set.has(w)).length, 0);
    if (ends / 2 > colours * (set.size >> 1)) return undefined;
    yield 50 * colours * set.size;
  }
  return PASS;
}
