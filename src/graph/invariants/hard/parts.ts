import { range } from "../../../base/subsets";
import { Graph } from "../../graph";

/** A subgraph with a numbering of its own. Its vertex i is `vertices[i]` in the whole. */
export interface Part {
  readonly graph: Graph;
  readonly vertices: readonly number[];
}

/** Its edge i is `edges[i]` in the whole. */
export interface Block extends Part {
  readonly edges: readonly number[];
}

export const bySize = (a: Part, b: Part): number => a.vertices.length - b.vertices.length;

export const inWhole = ({ vertices }: Part, some: readonly number[]): number[] => some.map((v) => vertices[v]);

export function induced(graph: Graph, vertices: readonly number[]): Part {
  const index = new Map(vertices.map((v, i) => [v, i]));
  const ends: number[] = [];
  for (const [i, v] of vertices.entries())
    for (const w of graph.neighbours(v)) if (v < w && index.has(w)) ends.push(i, index.get(w) as number);
  return { graph: Graph.fromEnds(vertices.length, ends), vertices };
}

export function complementOf(graph: Graph): Graph {
  const ends: number[] = [];
  const nextTo = new Int32Array(graph.vertexCount).fill(-1);
  for (let v = 0; v < graph.vertexCount; v++) {
    for (const w of graph.neighbours(v)) nextTo[w] = v;
    for (let w = 0; w < v; w++) if (nextTo[w] !== v) ends.push(w, v);
  }
  return Graph.fromEnds(graph.vertexCount, ends);
}

/** The components of the complement, smallest first. Each is joined to all the others. */
export function joinParts(graph: Graph): Part[] {
  const nextTo = new Int32Array(graph.vertexCount).fill(-1);
  const parts: number[][] = [];
  for (let left = range(graph.vertexCount); left.length > 0; ) {
    const part = [left.pop() as number];
    for (const v of part) {
      for (const w of graph.neighbours(v)) nextTo[w] = v;
      for (const w of left) if (nextTo[w] !== v) part.push(w);
      left = left.filter((w) => nextTo[w] === v);
    }
    parts.push(part);
  }
  if (parts.length === 1) return [{ graph, vertices: range(graph.vertexCount) }];
  return parts.map((part) => induced(graph, part)).sort(bySize);
}

function spannedBy(graph: Graph, edges: readonly number[]): Block {
  const ends = edges.flatMap((e) => [graph.ends[2 * e], graph.ends[2 * e + 1]]);
  const vertices = [...new Set(ends)].sort((u, v) => u - v);
  const index = new Map(vertices.map((v, i) => [v, i]));
  const renamed = ends.map((v) => index.get(v) as number);
  return { graph: Graph.fromEnds(vertices.length, renamed), vertices, edges };
}

/** The bridges and the maximal 2-connected subgraphs. Each shares at most one vertex with those before it. */
export function blocksOf(graph: Graph): Block[] {
  const { start, edge, neighbour } = graph.incidence;
  const [found, low, cursor, height] = range(4).map(() => new Int32Array(graph.vertexCount));
  const blocks: Block[] = [];
  const edges: number[] = [];
  for (let root = 0, count = 0; root < graph.vertexCount; root++) {
    if (found[root] > 0) continue;
    found[root] = low[root] = ++count;
    for (const path = [root]; path.length > 0; ) {
      const v = path[path.length - 1];
      const slot = start[v] + cursor[v]++;
      if (slot < start[v + 1]) {
        const w = neighbour[slot];
        if (found[w] === 0) {
          found[w] = low[w] = ++count;
          height[w] = edges.push(edge[slot]) - 1;
          path.push(w);
        } else if (found[w] < found[v] && w !== path[path.length - 2]) {
          low[v] = Math.min(low[v], found[w]);
          edges.push(edge[slot]);
        }
      } else if (path.pop() !== root) {
        const parent = path[path.length - 1];
        low[parent] = Math.min(low[parent], low[v]);
        if (low[v] < found[parent]) continue;
        const own = edges.splice(height[v]).sort((e, f) => e - f);
        blocks.push(spannedBy(graph, own));
      }
    }
  }
  return blocks.reverse();
}

/** Something for each block, or nothing if one has none. The small blocks are asked first. */
export function forAllBlocks<T>(blocks: readonly Block[], find: (block: Block) => T | undefined): T[] | undefined {
  const found: T[] = new Array(blocks.length);
  for (const i of range(blocks.length).sort((a, b) => bySize(blocks[a], blocks[b]))) {
    const answer = find(blocks[i]);
    if (answer === undefined) return undefined;
    found[i] = answer;
  }
  return found;
}
