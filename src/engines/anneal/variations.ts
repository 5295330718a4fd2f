// Extremal graphs are often trees, bipartite, of small degree or symmetric. A search among all graphs seldom comes upon those,
// so some runs are kept to them.
import { range } from "../../base/subsets";
import type { Shape } from "./moves";
import type { SeededRandom } from "./random";

/** The shape itself, or a part of it. */
export function narrowed(shape: Shape, random: SeededRandom): Shape {
  const { vertices: n, minDegree, maxDegree, minEdges, maxEdges } = shape;
  const degree = Math.min(maxDegree, Math.max(minDegree + 1, 3 + random.below(3)));
  const parts: Shape[] = [];
  if (minDegree <= 1 && maxDegree >= 2 && minEdges < n && maxEdges >= n - 1)
    parts.push({ ...shape, connected: true, minGirth: Infinity, minEdges: n - 1, maxEdges: n - 1 });
  if (4 * minEdges < n * n && 2 * minDegree < n) parts.push({ ...shape, bipartite: true });
  if (2 * minEdges < n * degree)
    parts.push({ ...shape, maxDegree: degree, maxEdges: Math.min(maxEdges, (n * degree) >> 1) });
  return parts.length > 0 && random.below(2) === 0 ? random.among(parts) : shape;
}

/** For some runs, a permutation with a few fixed points, whose other cycles have one length. Short ones are the likeliest. */
export function rotationFor({ vertices }: Shape, random: SeededRandom): number[] | undefined {
  const fixed = random.among([0, 0, 1, 1, 2, 3, 4]);
  const moved = vertices - fixed;
  const lengths = range(moved - 1, 2).filter((length) => moved % length === 0);
  if (lengths.length === 0 || random.below(5) >= 2) return undefined;
  const length = lengths[Math.floor(lengths.length * random.fraction() ** 2)];
  return range(vertices).map((v) => (v < moved ? v - (v % length) + ((v + 1) % length) : v));
}
