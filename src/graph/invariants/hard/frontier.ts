import { range } from "../../../base/subsets";
import type { Graph } from "../../graph";
import { degrees } from "../../properties";
import { type Method, PASS, randomFrom } from "./race";

// The vertices are placed one by one. The frontier is those that are placed and have a neighbour that is not.

const MOST_WIDTH = 32;
const MOST_VERTICES = 5000;
/** The beam is as wide as this much work allows. */
const [WORK, WIDEST_BEAM] = [10_000_000, 200];

/** The start of an order. */
interface Prefix {
  readonly before?: Prefix;
  readonly vertex: number;
  /** The vertices of the frontier, and the edges that leave it. */
  readonly width: number;
  readonly cut: number;
  readonly cost: number;
  /** Of the set that is placed. A collision loses an order, and nothing else. */
  readonly hash: number;
}

/** An order whose frontier stays small, by a beam search. It looks at the structure, so the labels hardly matter. */
export function* narrowOrder(graph: Graph): Method<number[]> {
  const { vertexCount: n, edgeCount: m } = graph;
  if (n > MOST_VERTICES || m > MOST_WIDTH * n) return PASS;
  const { start, neighbour } = graph.incidence;
  const random = randomFrom(1);
  const keys = range(n).map(() => random(2 ** 30));
  const breadth = Math.max(4, Math.min(WIDEST_BEAM, Math.floor(WORK / (n * (n + m)))));
  /** `left` counts the neighbours of each vertex that are not placed. */
  const empty: Prefix = { vertex: -1, width: 0, cut: 0, cost: 0, hash: 0 };
  let beam = [{ prefix: empty, placed: new Uint8Array(n), left: Int32Array.from(degrees(graph)) }];
  for (let count = 0; count < n; count++) {
    const longer = new Map<number, Prefix & { readonly from: number }>();
    for (const [from, { prefix, placed, left }] of beam.entries()) {
      for (let v = 0; v < n; v++) {
        const behind = start[v + 1] - start[v] - left[v];
        if (placed[v] || (behind === 0 && prefix.cut > 0)) continue;
        let width = prefix.width + Number(left[v] > 0);
        for (let slot = start[v]; slot < start[v + 1]; slot++)
          if (placed[neighbour[slot]] && left[neighbour[slot]] === 1) width--;
        const cut = prefix.cut + left[v] - behind;
        const cost = prefix.cost + 2 ** (width + (cut * n) / (4 * m + 1));
        const hash = prefix.hash ^ keys[v];
        if (width < MOST_WIDTH && cost < (longer.get(hash)?.cost ?? Infinity))
          longer.set(hash, { before: prefix, vertex: v, width, cut, cost, hash, from });
      }
    }
    if (longer.size === 0) return PASS;
    const best = [...longer.values()].sort((a, b) => a.cost - b.cost || a.width - b.width).slice(0, breadth);
    const shorter = beam;
    beam = best.map((prefix) => {
      const [placed, left] = [shorter[prefix.from].placed.slice(), shorter[prefix.from].left.slice()];
      placed[prefix.vertex] = 1;
      for (const w of graph.neighbours(prefix.vertex)) left[w]--;
      return { prefix, placed, left };
    });
    yield 500 * longer.size + 5 * n * beam.length;
  }
  const order: number[] = [];
  for (let at = beam[0].prefix; at.before; at = at.before) order.push(at.vertex);
  return order.reverse();
}

/** The placing of a vertex. While a vertex is on the frontier it has a slot to itself. */
export interface Placing {
  readonly vertex: number;
  readonly earlier: readonly number[];
  /** Those that it takes off the frontier, which may include itself. */
  readonly leaving: readonly number[];
}

export function placingsOf(graph: Graph, order: readonly number[]): { placings: Placing[]; slot: number[] } {
  const slot = new Array<number>(graph.vertexCount).fill(-1);
  const left = degrees(graph);
  const free: number[] = [];
  let slots = 0;
  const placings = order.map((vertex) => {
    const earlier = graph.neighbours(vertex).filter((w) => slot[w] >= 0);
    slot[vertex] = free.pop() ?? slots++;
    for (const w of graph.neighbours(vertex)) left[w]--;
    const leaving = [...earlier, vertex].filter((w) => left[w] === 0);
    for (const w of leaving) free.push(slot[w]);
    return { vertex, earlier, leaving };
  });
  return { placings, slot };
}
