import { range } from "../../base/subsets";
import type { Graph } from "../graph";
import { isConnected } from "../properties";

const NONE = -1;

/** One search, depth first from vertex 0, along the edges that are present. Pre: the graph has a vertex. */
export function weakSpots(
  { vertexCount, incidence: { start, edge, neighbour } }: Graph,
  isPresent: (e: number) => boolean = () => true,
): { reachesAll: boolean; cutVertex?: number; bridge?: number } {
  const [found, low, cursor, entry] = range(4).map(() => new Int32Array(vertexCount));
  const path = [0];
  let [count, rootChildren] = [1, 0];
  let cutVertex: number | undefined;
  let bridge: number | undefined;
  [found[0], low[0], entry[0]] = [1, 1, NONE];
  while (path.length > 0) {
    const v = path[path.length - 1];
    const slot = start[v] + cursor[v]++;
    if (slot < start[v + 1]) {
      const w = neighbour[slot];
      if (edge[slot] === entry[v] || !isPresent(edge[slot])) continue;
      if (found[w] > 0) low[v] = Math.min(low[v], found[w]);
      else {
        found[w] = low[w] = ++count;
        entry[w] = edge[slot];
        path.push(w);
      }
    } else if (path.pop() !== 0) {
      const parent = path[path.length - 1];
      low[parent] = Math.min(low[parent], low[v]);
      if (low[v] > found[parent]) bridge = entry[v];
      if (parent === 0 ? ++rootChildren > 1 : low[v] >= found[parent]) cutVertex = parent;
    }
  }
  return { reachesAll: count === vertexCount, cutVertex, bridge };
}

/** Arc a and arc a ^ 1 are each other's reverse. */
export class Network {
  readonly #head: number[] = [];
  readonly #room: number[] = [];
  readonly #out: number[][];
  readonly #level: Int32Array;
  readonly #cursor: Int32Array;

  constructor(nodes: number) {
    this.#out = range(nodes).map(() => []);
    this.#level = new Int32Array(nodes).fill(NONE);
    this.#cursor = new Int32Array(nodes);
  }

  join(from: number, to: number, forth: number, back: number): void {
    this.#out[from].push(this.#head.push(to) - 1);
    this.#out[to].push(this.#head.push(from) - 1);
    this.#room.push(forth, back);
  }

  /** The source's side of a least cut between it and the sinks, if that has less room than `limit` (Dinic's method). */
  sideOfCut(source: number, isSink: (node: number) => boolean, limit: number): Set<number> | undefined {
    const used: number[] = [];
    let side: Set<number> | undefined;
    for (let flow = 0; flow < limit && !side; ) {
      const reached = this.#layOut(source, isSink);
      const before = flow;
      while (flow < limit && this.#augment(source, isSink, used)) flow++;
      if (flow === before) side = new Set(reached);
      for (const node of reached) this.#level[node] = NONE;
    }
    for (const arc of used) this.#push(arc, -1);
    return side;
  }

  #push(arc: number, amount: number): void {
    this.#room[arc] -= amount;
    this.#room[arc ^ 1] += amount;
  }

  /** Gives each node its distance from the source, as far out as the nearest sink, and returns those nodes. */
  #layOut(source: number, isSink: (node: number) => boolean): number[] {
    const [head, room, level] = [this.#head, this.#room, this.#level];
    const reached = [source];
    level[source] = 0;
    let last = Infinity;
    for (const from of reached) {
      this.#cursor[from] = level[from] < last ? 0 : this.#out[from].length;
      if (level[from] >= last) continue;
      for (const arc of this.#out[from]) {
        const node = head[arc];
        if (room[arc] === 0 || level[node] !== NONE) continue;
        level[node] = level[from] + 1;
        reached.push(node);
        if (isSink(node)) last = level[node];
      }
    }
    return reached;
  }

  /** Sends one unit along a path that goes out level by level. The cursors pass for good over arcs that lead nowhere. */
  #augment(source: number, isSink: (node: number) => boolean, used: number[]): boolean {
    const [head, level, cursor] = [this.#head, this.#level, this.#cursor];
    const path: number[] = [];
    for (let node = source; !isSink(node); ) {
      const out = this.#out[node];
      if (cursor[node] === out.length) {
        if (node === source) return false;
        node = head[(path.pop() as number) ^ 1];
        cursor[node]++;
        continue;
      }
      const arc = out[cursor[node]];
      if (this.#room[arc] > 0 && level[head[arc]] === level[node] + 1) {
        path.push(arc);
        node = head[arc];
      } else cursor[node]++;
    }
    for (const arc of path) {
      this.#push(arc, 1);
      used.push(arc);
    }
    return true;
  }
}

function vertexOfLeastDegree(graph: Graph): number {
  return range(graph.vertexCount).reduce((u, v) => (graph.degree(v) < graph.degree(u) ? v : u));
}

/** An order that spreads evenly, so that a vertex soon has earlier ones all round it. */
function scattered(vertices: readonly number[]): number[] {
  return vertices.toSorted((u, v) => Math.imul(u, 0x9e3779b1) - Math.imul(v, 0x9e3779b1));
}

/** The fewest edges that disconnect the graph. The first vertex across such a cut is parted from all before it. */
export function leastEdgeCut(graph: Graph): number[] {
  if (graph.vertexCount < 2 || !isConnected(graph)) return [];
  const { bridge } = weakSpots(graph);
  let best = bridge === undefined ? graph.edgesAt(vertexOfLeastDegree(graph)) : [bridge];
  const network = new Network(graph.vertexCount);
  for (const [u, v] of best.length > 2 ? graph.edges : []) network.join(u, v, 1, 1);
  const earlier = new Set<number>();
  for (const v of best.length > 2 ? scattered(range(graph.vertexCount)) : []) {
    const side = earlier.size > 0 && network.sideOfCut(v, (node) => earlier.has(node), best.length);
    if (side)
      best = range(graph.edgeCount).filter((e) => side.has(graph.ends[2 * e]) !== side.has(graph.ends[2 * e + 1]));
    earlier.add(v);
  }
  return best;
}

/**
 * The fewest vertices that disconnect the graph or leave one vertex. By Even's method: such a cut of fewer than k parts
 * two of the first k vertices, or parts a later vertex from all before it that it does not hold.
 */
export function leastVertexCut(graph: Graph): number[] {
  const n = graph.vertexCount;
  if (n < 2 || !isConnected(graph)) return [];
  const { cutVertex } = weakSpots(graph);
  let best = cutVertex === undefined ? graph.neighbours(vertexOfLeastDegree(graph)) : [cutVertex];
  if (best.length <= 2 || best.length === n - 1) return best;
  // Paths enter vertex v at node v, and leave it from node v + n.
  const network = new Network(2 * n);
  for (let v = 0; v < n; v++) network.join(v, v + n, 1, 0);
  for (const [i, v] of graph.ends.entries()) network.join(v + n, graph.ends[i ^ 1], n, 0);
  const part = (v: number, isSink: (node: number) => boolean): void => {
    const side = network.sideOfCut(v + n, isSink, best.length);
    if (side) best = range(n).filter((w) => side.has(w) && !side.has(w + n));
  };
  const earlier = new Set<number>();
  for (const v of scattered(range(n))) {
    if (earlier.size >= best.length) part(v, (node) => earlier.has(node - n));
    else for (const w of earlier) if (graph.edgeBetween(v, w) === undefined) part(v, (node) => node === w);
    earlier.add(v);
  }
  return best;
}
