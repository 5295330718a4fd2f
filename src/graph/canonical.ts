// The plain canonical form. It shares nothing with generation/, so that each can be tested against the other.
import { InputError } from "../base/errors";
import { range } from "../base/subsets";
import { expectGraph } from "./arguments";
import { Graph } from "./graph";

/** Bounds the depth of the search, which singles out one vertex a level. */
const MOST_VERTICES = 1000;

/** A colour for each vertex: the number of vertices that have an earlier colour. */
type Colouring = readonly number[];

/** A colouring with no colour repeated, and the vertices that were singled out to reach it. */
interface Leaf {
  readonly labels: Colouring;
  readonly path: readonly number[];
}

/** A text that two graphs share exactly when they are isomorphic. Names play no part. It is not meant to be stored. */
export function canonicalKey(graph: Graph): string {
  expectGraph("canonicalKey", graph);
  return keyOf(graph, canonicalSearch(graph).labels);
}

/** A copy without names that has the same edges, in the same order, for all isomorphic graphs. */
export function canonicalForm(graph: Graph): Graph {
  return relabelled(graph, canonicalSearch(graph).labels);
}

/** With vertex v renamed `labels[v]`, and the edges sorted. */
export function relabelled(graph: Graph, labels: readonly number[]): Graph {
  return Graph.fromEnds(graph.vertexCount, relabelledEnds(graph, labels));
}

function relabelledEnds(graph: Graph, labels: Colouring): number[] {
  return graph.edges
    .map(([u, v]) => [Math.min(labels[u], labels[v]), Math.max(labels[u], labels[v])])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1])
    .flat();
}

function keyOf(graph: Graph, labels: Colouring): string {
  return `${graph.vertexCount}:${relabelledEnds(graph, labels).join()}`;
}

/** Splits colours by the colours of neighbours until nothing changes. */
function refined(neighbours: readonly number[][], colours: Colouring): Colouring {
  for (let current = colours; ; ) {
    const before = current;
    const seen = neighbours.map((around) => String.fromCharCode(...around.map((w) => before[w]).sort((a, b) => a - b)));
    const compare = (u: number, v: number): number =>
      before[u] - before[v] || Number(seen[u] > seen[v]) - Number(seen[u] < seen[v]);
    const sorted = range(before.length).sort(compare);
    const after = before.slice();
    for (const [i, v] of sorted.entries())
      after[v] = i > 0 && compare(sorted[i - 1], v) === 0 ? after[sorted[i - 1]] : i;
    if (after.every((colour, v) => colour === before[v])) return after;
    current = after;
  }
}

/** The vertices of the first colour that is repeated, or none. */
function firstTie(colours: Colouring): number[] {
  const colour = colours.toSorted((a, b) => a - b).find((each, i) => each !== i);
  return range(colours.length).filter((v) => colours[v] === colour);
}

function orbitsOf(vertices: Iterable<number>, automorphisms: readonly number[][]): Set<number> {
  const reached = new Set(vertices);
  for (const v of reached) for (const map of automorphisms) reached.add(map[v]);
  return reached;
}

/**
 * Postcondition: of the labellings reached by singling out tied vertices and refining, the one with the least key.
 * Two with the same key differ by an automorphism, and branches that are images of earlier ones are skipped.
 * Those automorphisms generate all that keep the first colouring.
 */
export function canonicalSearch(
  graph: Graph,
  first?: Colouring,
  onRefining?: () => void,
): { labels: Colouring; automorphisms: number[][] } {
  if (graph.vertexCount > MOST_VERTICES) {
    throw new InputError(`a canonical form needs at most ${MOST_VERTICES} vertices, not ${graph.vertexCount}`);
  }
  const vertices = range(graph.vertexCount);
  const neighbours = vertices.map((v) => graph.neighbours(v));
  const leaves = new Map<string, Leaf>();
  const automorphisms: number[][] = [];

  // Both return the depth at which the search goes on.
  const visit = (leaf: Leaf): number => {
    const key = keyOf(graph, leaf.labels);
    const earlier = leaves.get(key);
    if (!earlier) {
      leaves.set(key, leaf);
      return leaf.path.length;
    }
    automorphisms.push(earlier.labels.map((label) => leaf.labels.indexOf(label)));
    return leaf.path.findIndex((v, depth) => v !== earlier.path[depth]);
  };

  const search = (start: Colouring, path: readonly number[]): number => {
    onRefining?.();
    const colours = refined(neighbours, start);
    const tie = firstTie(colours);
    if (tie.length === 0) return visit({ labels: colours, path });
    let tried = new Set<number>();
    for (const v of tie) {
      if (tried.has(v)) continue;
      const resume = search(colours.with(v, colours[v] + tie.length - 1), [...path, v]);
      if (resume < path.length) return resume;
      const stabiliser = automorphisms.filter((map) => path.every((w) => map[w] === w));
      tried = orbitsOf(tried.add(v), stabiliser);
    }
    return path.length;
  };

  search(first ?? new Array<number>(graph.vertexCount).fill(0), []);
  return { labels: (leaves.get([...leaves.keys()].sort()[0]) as Leaf).labels, automorphisms };
}
