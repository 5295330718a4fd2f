import type { Graph } from "../graph";
import { CliqueSearch } from "./clique-search";
import { laterNeighbours, peel } from "./degrees";
import { blocksOf, complementOf, inWhole, joinParts } from "./hard/parts";
import { headStart, PASS, type Spend, within } from "./hard/race";
import { remembered } from "./hard/remembered";
import { independentSet } from "./independence";

/** With more than this share of all pairs joined, the methods for independent sets do better, on the complement. */
const DENSE = 0.4;

/** Each clique is sought among the later neighbours of its first vertex. */
function byRoots(graph: Graph, enough: number, spend: Spend): number[] {
  const peeling = peel(graph);
  const later = laterNeighbours(graph, peeling);
  const roots = peeling.order.toReversed();
  let best: number[] = [];
  for (const v of roots)
    if (later[v].length >= best.length && best.every((w) => graph.edgeBetween(v, w) !== undefined)) best.push(v);
  const index = new Int32Array(graph.vertexCount).fill(-1);
  for (const root of roots) {
    if (later[root].length < best.length || best.length >= enough) continue;
    const near = later[root].toSorted((u, v) => peeling.place[v] - peeling.place[u]);
    const search = new CliqueSearch(near.length);
    for (const [i, v] of near.entries()) index[v] = i;
    for (const v of near) for (const w of later[v]) if (index[w] >= 0) search.join(index[v], index[w]);
    for (const v of near) index[v] = -1;
    const found = search.run(best.length - 1, enough - 1, spend);
    if (found) best = [root, ...found.map((i) => near[i])];
  }
  return best;
}

function clique(graph: Graph, enough: number): number[] {
  const quick = within(headStart(graph), (spend) => byRoots(graph, enough, spend));
  if (quick !== PASS) return quick;
  const blocks = blocksOf(graph);
  if (blocks.length > 1 || blocks[0].vertices.length < graph.vertexCount) {
    let best: number[] = [];
    for (const block of blocks) {
      if (best.length >= Math.min(enough, block.vertices.length)) continue;
      const found = inWhole(block, clique(block.graph, enough));
      if (found.length > best.length) best = found;
    }
    return best;
  }
  const parts = joinParts(graph);
  if (parts.length > 1)
    return parts.reduce<number[]>(
      (found, part) =>
        found.length < enough ? found.concat(inWhole(part, clique(part.graph, enough - found.length))) : found,
      [],
    );
  const isDense = 2 * graph.edgeCount > DENSE * graph.vertexCount ** 2;
  return isDense ? independentSet(complementOf(graph), enough) : byRoots(graph, enough, () => {});
}

/** A largest clique, or any that is large enough. */
export const largestClique: (graph: Graph, enough?: number) => readonly number[] = remembered(
  (graph, enough: number = Infinity) => clique(graph, enough).sort((u, v) => u - v),
);
