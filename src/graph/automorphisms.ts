import { range } from "../base/subsets";
import { canonicalSearch } from "./canonical";
import { complement } from "./derived";
import type { Graph } from "./graph";

/** The image of each vertex. */
export type Permutation = readonly number[];

/** Twins have the same neighbours, apart from each other. */
function twinClasses(graph: Graph): number[][] {
  const classes: number[][] = [];
  const others = (v: number, u: number): string =>
    String(
      graph
        .neighbours(v)
        .filter((w) => w !== u)
        .sort(),
    );
  for (const v of range(graph.vertexCount)) {
    const twins = classes.find(([u]) => graph.degree(u) === graph.degree(v) && others(u, v) === others(v, u));
    if (!twins?.push(v)) classes.push([v]);
  }
  return classes;
}

/** A canonical label for each vertex, and generators of the automorphisms. Twins are told apart with no search. */
export function symmetryOf(graph: Graph): { labels: Permutation; generators: Permutation[] } {
  // The complement has the same automorphisms, and the search takes time for each edge.
  if (4 * graph.edgeCount > graph.vertexCount ** 2) return symmetryOf(complement(graph));
  const [classes, vertices] = [twinClasses(graph), range(graph.vertexCount)];
  const ranks = vertices.map((v) => Math.max(...classes.map((twins) => twins.indexOf(v))));
  const colours = ranks.map((rank) => ranks.filter((other) => other < rank).length);
  const { labels, automorphisms } = canonicalSearch(graph, colours);
  const cycling = (some: number[]): Permutation =>
    vertices.map((v) => (some.includes(v) ? some[(some.indexOf(v) + 1) % some.length] : v));
  const swaps = classes.flatMap((twins) => (twins.length > 1 ? [cycling(twins), cycling(twins.slice(0, 2))] : []));
  return { labels, generators: [...automorphisms, ...swaps] };
}

/** Each cycle starts at its least vertex. A fixed vertex is a cycle of its own. */
export function cyclesOf(map: Permutation): number[][] {
  const seen = new Set<number>();
  return map.flatMap((_, first) => {
    const cycle: number[] = [];
    for (let v = first; !seen.has(v); v = map[v]) {
      seen.add(v);
      cycle.push(v);
    }
    return cycle.length > 0 ? [cycle] : [];
  });
}

export function powerOf(map: Permutation, exponent: number): Permutation {
  const power = [...map];
  for (const cycle of cyclesOf(map))
    for (const [i, v] of cycle.entries()) power[v] = cycle[(i + exponent) % cycle.length];
  return power;
}

/** Nearly uniform members of a group, by product replacement. `random` gives numbers from 0 up to 1. */
export function sampleOf(generators: readonly Permutation[], count: number, random: () => number): Permutation[] {
  if (generators.length === 0) return [];
  const pool = range(generators.length + 6).map((i) => generators[i % generators.length]);
  let product = pool[0];
  return range(count).map(() => {
    const i = Math.floor(random() * pool.length);
    const other = pool[(i + 1 + Math.floor(random() * (pool.length - 1))) % pool.length];
    pool[i] = pool[i].map((v) => other[v]);
    product = product.map((v) => pool[i][v]);
    return product;
  });
}
