import { range } from "../../base/subsets";
import { firstVertices, WORD } from "../generation/bits";
import { Graph } from "../graph";
import { connectedness } from "./distances";
import { hamiltonianCycle } from "./hamiltonian";
import { type Block, blocksOf, forAllBlocks } from "./hard/parts";
import { remembered } from "./hard/remembered";
import { seemsHamiltonian } from "./small-searches";
import type { Subject } from "./subject";

// A path through every vertex is a cycle through the cone, which has one more vertex, joined to all.

const cone = new Int32Array(WORD);

/** Gives nothing if a short search does not tell. */
function seemsTraceable({ isSmall, rows, order, all }: Subject): boolean | undefined {
  if (!isSmall || order === WORD) return undefined;
  cone[0] = all << 1;
  for (let v = 0; v < order; v++) cone[v + 1] = (rows[v] << 1) | 1;
  return seemsHamiltonian(cone, firstVertices(order + 1));
}

/** Whether a path through every vertex ends at each of these, which are at most two. */
function hasPath({ vertexCount: n, ends }: Graph, tips: readonly number[]): boolean {
  // A new vertex of degree 2 forces both its edges.
  const toAll = tips.length < 2 ? range(n).flatMap((v) => [v, n]) : [];
  const forced = [[], [n, n + 1, n + 1, tips[0]], [tips[0], n, n, tips[1]]][tips.length];
  return (
    hamiltonianCycle(Graph.fromEnds(tips.length === 1 ? n + 2 : n + 1, [...ends, ...toAll, ...forced])) !== undefined
  );
}

/** The path goes through the blocks in a row, from one cut vertex to the next. Pre: the graph is connected. */
const tracesBlocks: (graph: Graph) => boolean = remembered((graph) => {
  const blocks = blocksOf(graph);
  const homes = new Int32Array(graph.vertexCount);
  for (const { vertices } of blocks) for (const v of vertices) homes[v]++;
  const tipsOf = ({ vertices }: Block): number[] => range(vertices.length).filter((i) => homes[vertices[i]] > 1);
  if (homes.some((count) => count > 2) || blocks.some((block) => tipsOf(block).length > 2)) return false;
  return (
    forAllBlocks(blocks, (block) => block.edges.length === 1 || hasPath(block.graph, tipsOf(block)) || undefined) !==
    undefined
  );
});

export function isTraceable(subject: Subject): boolean {
  if (!connectedness(subject)) return false;
  return subject.order <= 3 || (seemsTraceable(subject) ?? tracesBlocks(subject.graph));
}
