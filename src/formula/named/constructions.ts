import { range } from "../../base/subsets";
import type { Pattern } from "../tree";

// The constructions in which the named graphs are defined.

type Pair = readonly [number, number];

export const mod = (value: number, modulus: number): number => ((value % modulus) + modulus) % modulus;

/** `isEdge` is asked once for each pair, with u < v. */
export function ofPairs(order: number, isEdge: (u: number, v: number) => boolean): Pattern {
  return { order, edges: range(order).flatMap((v) => range(v).flatMap((u): Pair[] => (isEdge(u, v) ? [[u, v]] : []))) };
}

/** The items are the vertices. Two are joined if either is related to the other. */
export function ofRelation<T>(items: readonly T[], related: (a: T, b: T) => boolean): Pattern {
  return ofPairs(items.length, (u, v) => related(items[u], items[v]) || related(items[v], items[u]));
}

export function adjacencyOf({ order, edges }: Pattern): (u: number, v: number) => boolean {
  const keys = new Set(edges.flatMap(([u, v]) => [u * order + v, v * order + u]));
  return (u, v) => keys.has(u * order + v);
}

/** An edge may be listed twice. */
export function ofEdges(order: number, edges: readonly Pair[]): Pattern {
  return ofPairs(order, adjacencyOf({ order, edges }));
}

function stepsOf(walks: string): Pair[] {
  return walks.split(" ").flatMap((walk) => {
    const vertices = [...walk].map((digit) => Number.parseInt(digit, 36));
    return vertices.slice(1).map((v, i): Pair => [vertices[i], v]);
  });
}

/** Walks that cover the edges, with a digit or a letter for each vertex: "0120 23" is a triangle with a tail. */
export function ofWalks(walks: string): Pattern {
  const steps = stepsOf(walks);
  return ofEdges(Math.max(...steps.flat()) + 1, steps);
}

/** A cycle with a chord from each vertex, in the notation of Lederberg, Coxeter and Frucht. */
export function lcf(jumps: readonly number[], repeats: number): Pattern {
  const order = jumps.length * repeats;
  return ofEdges(
    order,
    range(order).flatMap((v) => [1, jumps[v % jumps.length]].map((jump): Pair => [v, mod(v + jump, order)])),
  );
}

/**
 * Copies of some walks in a ring. For each step s, the walks of `across[s]` lead from one copy to that s further on.
 * A hub, if there is one, is joined to the vertex `spoke` of each copy.
 */
export function ring(copies: number, across: Readonly<Record<number, string>>, spoke?: number): Pattern {
  const links = Object.entries(across).flatMap(([step, walks]) => stepsOf(walks).map(([u, v]) => [u, v, Number(step)]));
  const rim = copies * (Math.max(...links.map(([u, v]) => Math.max(u, v))) + 1);
  const edges = range(copies).flatMap((i): Pair[] => [
    ...links.map(([u, v, step]): Pair => [u * copies + i, v * copies + ((i + step) % copies)]),
    ...(spoke === undefined ? [] : [[spoke * copies + i, rim] as const]),
  ]);
  return ofEdges(spoke === undefined ? rim : rim + 1, edges);
}

export function circulant(order: number, jumps: readonly number[]): Pattern {
  return ofPairs(order, (u, v) => jumps.includes(v - u) || jumps.includes(order - v + u));
}

export function generalisedPetersen(n: number, step: number): Pattern {
  return ring(n, step === 1 ? { 0: "01", 1: "00 11" } : { 0: "01", 1: "00", [step]: "11" });
}

export function multipartite(sizes: readonly number[]): Pattern {
  const parts = sizes.flatMap((size, part) => range(size).map(() => part));
  return ofRelation(parts, (a, b) => a !== b);
}

export function hypercube(dimension: number): Pattern {
  return ofPairs(2 ** dimension, (u, v) => ((u ^ v) & ((u ^ v) - 1)) === 0);
}

export function mycielskian({ order, edges }: Pattern): Pattern {
  const shadows = edges.flatMap(([u, v]): Pair[] => [
    [u, order + v],
    [v, order + u],
  ]);
  return ofEdges(2 * order + 1, [...edges, ...shadows, ...range(order).map((v): Pair => [order + v, 2 * order])]);
}

export function lineGraphOf({ edges }: Pattern): Pattern {
  return ofRelation(edges, (e, f) => e.some((v) => f.includes(v)));
}

/** Each vertex becomes a face. Pre: a polyhedron that is cubic, or has only triangles and none but its faces. */
export function truncated(solid: Pattern): Pattern {
  const adjacent = adjacencyOf(solid);
  const isCubic = 2 * solid.edges.length === 3 * solid.order;
  const arcs = solid.edges.flatMap(([u, v]): Pair[] => [
    [u, v],
    [v, u],
  ]);
  return ofRelation(arcs, ([u, v], [x, y]) => (u === y && v === x) || (u === x && (isCubic || adjacent(v, y))));
}

/** The pairs (x, y) with x below `first` and y below `second`. */
export function pairsBelow(first: number, second: number): Pair[] {
  return range(first).flatMap((x) => range(second).map((y): Pair => [x, y]));
}
