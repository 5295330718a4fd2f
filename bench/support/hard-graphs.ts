// Graphs on which an invariant is known, and hard for a plain search.
import { range, subsets } from "../../src/base/subsets";
import {
  adjacencyOf,
  lcf,
  mycielskian,
  ofPairs,
  ofRelation,
  pairsBelow,
  ring,
} from "../../src/formula/named/constructions";
import { knownGraph } from "../../src/formula/named/table";
import type { Pattern } from "../../src/formula/tree";
import { Graph } from "../../src/graph/graph";
import { randomFrom } from "../../src/graph/invariants/hard/race";

type Pair = readonly [number, number];

export function named(name: string): Pattern {
  const known = knownGraph(name);
  if (!known) throw new Error(`there is no graph called ${name}`);
  return known.build();
}

/** With the vertices and the edges in a random order. */
export function shuffled({ order, edges }: Pattern, seed: number): Graph {
  const random = randomFrom(seed);
  const mixed = <T>(items: readonly T[]): T[] =>
    items
      .map((item) => ({ item, key: random(2 ** 30) }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);
  const label = mixed(range(order));
  return Graph.of(order, mixed(edges.map(([u, v]): Pair => [label[u], label[v]])));
}

/** Each pair is an edge with chance ½. */
export function coinFlips(order: number, seed: number): Pattern {
  const random = randomFrom(seed);
  const pairs = range(order).flatMap((v) => range(v).map((u): Pair => [u, v]));
  return { order, edges: pairs.filter(() => random(2) === 0) };
}

/** The graph of these edges, on the numbers that occur in them. */
function spanned(edges: readonly Pair[]): Pattern {
  const vertices = [...new Set(edges.flat())];
  return { order: vertices.length, edges: edges.map(([u, v]) => [vertices.indexOf(u), vertices.indexOf(v)]) };
}

const moved = (edges: readonly Pair[], by: number): Pair[] => edges.map(([u, v]) => [u + by, v + by]);
const avoiding = (edges: readonly Pair[], ...gone: number[]): Pair[] =>
  edges.filter((edge) => !edge.some((v) => gone.includes(v)));
const less = (edges: readonly Pair[], ...gone: Pair[]): Pair[] =>
  edges.filter((edge) => !gone.some((other) => other.every((v) => edge.includes(v))));
const around = (edges: readonly Pair[], v: number): number[] =>
  edges.flatMap(([a, b]) => (a === v ? [b] : b === v ? [a] : []));

export const flower = (k: number): Pattern => ring(k, { 0: "01 02 03", 1: "11 232" });
export const goldberg = (k: number): Pattern => ring(k, { 0: "01723657 06 45", 1: "10 32 44" });
export const doubleStar = (): Pattern => ring(5, { 0: "102 034 35", 1: "121", 2: "454" });
export const mycielski = (colours: number): Pattern =>
  colours === 2 ? named("K2") : mycielskian(mycielski(colours - 1));
export const kneser = (n: number, k: number): Pattern =>
  ofRelation([...subsets(n, k)], (a, b) => !a.some((x) => b.includes(x)));
export const queen = (side: number): Pattern =>
  ofRelation(pairsBelow(side, side), ([a, b], [c, d]) => a === c || b === d || Math.abs(a - c) === Math.abs(b - d));

export function complement(graph: Pattern): Pattern {
  const adjacent = adjacencyOf(graph);
  return ofPairs(graph.order, (u, v) => !adjacent(u, v));
}

export const union = (...parts: Pattern[]): Pattern =>
  parts.reduce((a, b) => ({ order: a.order + b.order, edges: [...a.edges, ...moved(b.edges, a.order)] }));
export const join = (...parts: Pattern[]): Pattern => complement(union(...parts.map(complement)));

/** The Cartesian product, or the strong one. */
export function product(first: Pattern, second: Pattern, isStrong = false): Pattern {
  const [across, down] = [first, second].map(adjacencyOf);
  return ofRelation(
    pairsBelow(first.order, second.order),
    ([a, b], [c, d]) => (a === c && down(b, d)) || (across(a, c) && (b === d || (isStrong && down(b, d)))),
  );
}

/** Isaacs's dot product of so many Petersen graphs. Two make one of Blanuša's snarks. */
export function blanusa(copies: number): Pattern {
  const petersen = named("Petersen");
  if (copies === 1) return petersen;
  const { order, edges } = blanusa(copies - 1);
  const last = edges[edges.length - 1];
  const other = avoiding(edges, ...last).at(-1) as Pair;
  const added = moved(petersen.edges, order);
  const [x, y] = added[0];
  const loose = [...around(avoiding(added, y), x), ...around(avoiding(added, x), y)];
  const links = [...last, ...other].map((v, i): Pair => [v, loose[i]]);
  return spanned([...less(edges, last, other), ...avoiding(added, x, y), ...links]);
}

/** Each of some vertices gives way to a copy of the guest less its vertex `hub`, which has their degree. */
function substituted(host: readonly Pair[], vertices: readonly number[], guest: Pattern, hub: number): Pattern {
  let edges = [...host];
  for (const v of vertices) {
    const first = Math.max(...edges.flat()) + 1;
    const ports = around(guest.edges, hub).map((w) => first + w);
    edges = edges.map(([a, b]) => [a === v ? (ports.pop() as number) : a, b === v ? (ports.pop() as number) : b]);
    edges.push(...moved(avoiding(guest.edges, hub), first));
  }
  return spanned(edges);
}

/** The Petersen graph with a perfect matching doubled, and K4,4 at each vertex. */
export function meredith(): Pattern {
  const spokes = range(5).map((v): Pair => [v, v + 5]);
  return substituted([...named("Petersen").edges, ...spokes], range(10), named("K4,4"), 0);
}

/** K3,3, with each vertex of one side replaced by two Möbius–Kantor graphs that are spliced at two edges. */
export function horton(): Pattern {
  const half = less(lcf([5, -5], 8).edges, [0, 15], [7, 8]);
  const splice = [0, 7, 15, 8].map((v, i): Pair => [v, 16 + [7, 8, 0, 15][i]]);
  const piece = { order: 32, edges: [...half, ...moved(half, 16), ...splice] };
  return substituted(named("K3,3").edges, range(3), piece, 31);
}

/** The hypotraceable graph on 34 vertices: four Petersen graphs, each less a vertex, in a ring. */
export function thomassen(): Pattern {
  const { edges } = named("Petersen");
  const [a, b, c] = around(edges, 0);
  const pieces = range(4).flatMap((i) => moved(avoiding(edges, 0), 10 * i));
  const links = [a, b, a + 10, b + 10].map((v): Pair => [v, v + 20]);
  const merged = (v: number): number => (v === c + 10 || v === c + 30 ? v - 10 : v);
  return spanned([...pieces, ...links].map(([u, v]) => [merged(u), merged(v)]));
}
