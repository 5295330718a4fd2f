import { Fault } from "../../base/errors";
import { range } from "../../base/subsets";
import { Graph } from "../graph";
import { components, degrees } from "../properties";
import { bySaturation } from "./colouring-search";
import { colouringByClauses } from "./hard/colouring/clauses";
import { edgeColouringBySweep } from "./hard/colouring/edges";
import { refutedByOddSet } from "./hard/colouring/overfull";
import { type Block, blocksOf, forAllBlocks } from "./hard/parts";
import { fading, headStart, race } from "./hard/race";
import { remembered } from "./hard/remembered";
import { Palette } from "./palette";

type Colouring = readonly number[] | undefined;

/** Random changes to try, for each edge, before the exact search. */
const PATIENCE = 20;

/**
 * Sets aside, in turn, each edge uv for which the degree of v and the other neighbours of u that have full degree add up
 * to at most the number of colours. A fan at u colours it later (Vizing's adjacency lemma). Gives u for each such edge.
 */
function easyEdges(graph: Graph, colours: number): Map<number, number> {
  const degree = degrees(graph);
  const easy = new Map<number, number>();
  const pending = new Set(range(graph.vertexCount));
  for (const u of pending) {
    pending.delete(u);
    const left = graph.edgesAt(u).filter((e) => !easy.has(e));
    let full = left.filter((e) => degree[graph.otherEnd(e, u)] === colours).length;
    const before = degree[u];
    for (const e of left) {
      const v = graph.otherEnd(e, u);
      const isFull = Number(degree[v] === colours);
      if (degree[v] + full - isFull > colours) continue;
      easy.set(e, u);
      full -= isFull;
      degree[u]--;
      degree[v]--;
      for (const w of [v, ...graph.neighbours(v)].slice(0, degree[v] >= colours - 1 || full > 0 ? undefined : 1))
        pending.add(w);
    }
    if (degree[u] < before) for (const w of graph.neighbours(u)) pending.add(w);
  }
  return easy;
}

/**
 * Whether some odd set of vertices spans more edges than matchings of that many colours can hold. The sets tried are the
 * components, and each less one vertex.
 */
function isOverfull(graph: Graph, colours: number): boolean {
  return components(graph).some((part) => {
    const edges = part.reduce((sum, v) => sum + graph.degree(v), 0) / 2;
    const room = colours * ((part.length - 1) >> 1);
    return part.length % 2 === 1 ? edges > room : part.some((v) => edges - graph.degree(v) > room);
  });
}

/** It never says that there is no colouring. It first yields when its patience has run out. */
function* byChains(graph: Graph, colours: number): Generator<number, number[]> {
  const palette = new Palette(graph, colours);
  let shakes = PATIENCE * graph.edgeCount;
  for (let next = 0; next < graph.edgeCount; next++) {
    for (let e = next; !palette.extend(e, graph.ends[2 * e]) && !palette.extend(e, graph.ends[2 * e + 1]); ) {
      if (shakes-- === 0) {
        shakes = PATIENCE;
        yield PATIENCE * (1000 * colours + 50 * graph.vertexCount);
      }
      e = palette.shake(e);
    }
  }
  return palette.colour;
}

function lineGraph(graph: Graph): Graph {
  const pairs = range(graph.vertexCount).flatMap((v) =>
    graph.edgesAt(v).flatMap((e, i, all) => all.slice(0, i).flatMap((f) => [f, e])),
  );
  return Graph.fromEnds(graph.edgeCount, pairs);
}

/** Each block's colours are renamed, so that those at the vertex that it shares are new there. */
function byBlocks(graph: Graph, blocks: readonly Block[], colours: number): Colouring {
  const found = forAllBlocks(blocks, (block) => edgeColouringWith(block.graph, colours));
  if (!found) return undefined;
  const colour = new Array<number>(graph.edgeCount).fill(0);
  const usedAt = range(graph.vertexCount).map(() => new Set<number>());
  for (const [i, block] of blocks.entries()) {
    const shared = Math.max(
      0,
      block.vertices.findIndex((v) => usedAt[v].size > 0),
    );
    const used = usedAt[block.vertices[shared]];
    const from = [...new Set([...block.graph.edgesAt(shared).map((e) => found[i][e]), ...found[i]])];
    const to = [...range(colours).filter((c) => !used.has(c)), ...used];
    for (const [j, e] of block.edges.entries()) {
      colour[e] = to[from.indexOf(found[i][j])];
      for (const v of graph.edges[e]) usedAt[v].add(colour[e]);
    }
  }
  return colour;
}

function colourKernel(graph: Graph, colours: number): Colouring {
  if (isOverfull(graph, colours)) return undefined;
  const chains = byChains(graph, colours);
  const quick = chains.next();
  if (quick.done) return quick.value;
  const blocks = blocksOf(graph);
  if (blocks.length > 1) return byBlocks(graph, blocks, colours);
  const line = lineGraph(graph);
  return race<Colouring>(
    headStart(graph),
    (spend) => bySaturation(line, colours, spend),
    () => [
      refutedByOddSet(graph, colours),
      fading(chains),
      edgeColouringBySweep(graph, colours),
      colouringByClauses(line, colours),
    ],
  );
}

/** The colour of each edge, if this many are enough. It builds the colouring, and so does not assume Vizing's theorem. */
export const edgeColouringWith: (graph: Graph, wanted: number) => Colouring = remembered((graph, wanted: number) => {
  const most = degrees(graph).reduce((a, b) => Math.max(a, b), 0);
  if (most > wanted) return undefined;
  const colours = Math.min(wanted, 2 * most);
  const easy = easyEdges(graph, colours);
  const palette = new Palette(graph, colours);
  if (easy.size < graph.edgeCount) {
    const hard = range(graph.edgeCount).filter((e) => !easy.has(e));
    const kernel = Graph.fromEnds(
      graph.vertexCount,
      graph.ends.filter((_, i) => !easy.has(i >> 1)),
    );
    const found = colourKernel(kernel, colours);
    if (!found) return undefined;
    for (const [i, e] of hard.entries()) palette.set(e, found[i]);
  }
  for (const [e, u] of [...easy].reverse()) if (!palette.extend(e, u)) throw new Fault("a fan did not colour its edge");
  return palette.colour;
});
