import type { Graph } from "../../../graph/graph";

/** Vertex v is at (`plot[2v]`, `plot[2v + 1]`), on any scale. The searches measure millions, so no point is an object. */
export type Plot = Float64Array;

/** Numbers from 0 up to 1, the same in every run. */
export type Random = () => number;

/** The generator of Park and Miller. */
export function seeded(): Random {
  let state = 20220704;
  return () => {
    state = (state * 48271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
}

export function polar(radius: number, turns: number): [number, number] {
  return [radius * Math.cos(2 * Math.PI * turns), radius * Math.sin(2 * Math.PI * turns)];
}

export function squareBetween(plot: Plot, u: number, v: number): number {
  const dx = plot[2 * u] - plot[2 * v];
  const dy = plot[2 * u + 1] - plot[2 * v + 1];
  return dx * dx + dy * dy;
}

/** How far along the edge from a to b its nearest point to v is, from 0 to 1. */
export function footOf(plot: Plot, v: number, a: number, b: number): number {
  const dx = plot[2 * b] - plot[2 * a];
  const dy = plot[2 * b + 1] - plot[2 * a + 1];
  const share = ((plot[2 * v] - plot[2 * a]) * dx + (plot[2 * v + 1] - plot[2 * a + 1]) * dy) / (dx * dx + dy * dy);
  return Math.min(1, Math.max(0, share));
}

export function squareToEdge(plot: Plot, v: number, a: number, b: number): number {
  const ex = plot[2 * b] - plot[2 * a];
  const ey = plot[2 * b + 1] - plot[2 * a + 1];
  const dx = plot[2 * v] - plot[2 * a];
  const dy = plot[2 * v + 1] - plot[2 * a + 1];
  const along = dx * ex + dy * ey;
  if (along <= 0) return dx * dx + dy * dy;
  const square = ex * ex + ey * ey;
  return along >= square ? squareBetween(plot, v, b) : (dx * ey - dy * ex) ** 2 / square;
}

/** Twice the signed area of a triangle. */
export function areaOf(plot: Plot, a: number, b: number, c: number): number {
  return (
    (plot[2 * b] - plot[2 * a]) * (plot[2 * c + 1] - plot[2 * a + 1]) -
    (plot[2 * b + 1] - plot[2 * a + 1]) * (plot[2 * c] - plot[2 * a])
  );
}

/** How many edges cross that from a to b, of those from `first` on. */
export function crossingsOn({ ends }: Graph, plot: Plot, a: number, b: number, first = 0): number {
  const x = plot[2 * a];
  const y = plot[2 * a + 1];
  const dx = plot[2 * b] - x;
  const dy = plot[2 * b + 1] - y;
  // Edges on one line have areas that differ from 0 by rounding alone.
  const below = -1e-24 * (dx * dx + dy * dy) ** 2;
  let count = 0;
  for (let i = 2 * first; i < ends.length; i += 2) {
    const c = ends[i];
    const d = ends[i + 1];
    const sides =
      (dx * (plot[2 * c + 1] - y) - dy * (plot[2 * c] - x)) * (dx * (plot[2 * d + 1] - y) - dy * (plot[2 * d] - x));
    if (sides < below && areaOf(plot, c, d, a) * areaOf(plot, c, d, b) < below) count++;
  }
  return count;
}

export function crossingsOf(graph: Graph, plot: Plot): number {
  return graph.edges.reduce((sum, [a, b], e) => sum + crossingsOn(graph, plot, a, b, e + 1), 0);
}

/** The diameter of the largest discs at the vertices that meet neither each other nor an edge that is not theirs. */
export function roomOf({ vertexCount, ends }: Graph, plot: Plot): number {
  let least = Infinity;
  for (let v = 0; v < vertexCount; v++) {
    for (let u = 0; u < v; u++) least = Math.min(least, squareBetween(plot, u, v));
    for (let i = 0; i < ends.length; i += 2)
      if (ends[i] !== v && ends[i + 1] !== v) least = Math.min(least, 4 * squareToEdge(plot, v, ends[i], ends[i + 1]));
  }
  return Math.sqrt(least);
}

export function meanLengthOf(graph: Graph, plot: Plot): number {
  return graph.edges.reduce((sum, [u, v]) => sum + Math.sqrt(squareBetween(plot, u, v)), 0) / graph.edgeCount;
}

/** With the centre of mass at the origin. */
export function centred(plot: Plot): Plot {
  const sums = [0, 0];
  for (const [i, value] of plot.entries()) sums[i % 2] += value;
  return plot.map((value, i) => value - (2 * sums[i % 2]) / plot.length);
}

/** The least and the greatest x (axis 0) or y (axis 1). */
export function extentOf(plot: Plot, axis: 0 | 1): [number, number] {
  const values = plot.filter((_, i) => i % 2 === axis);
  return [Math.min(...values), Math.max(...values)];
}
