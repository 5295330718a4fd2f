import { range } from "../../base/subsets";
import type { Graph } from "../graph";
import { distanceMatrix } from "../metric";

/** What an isomorphism keeps: all distances, and for each vertex its triangles and how many vertices are how far. */
export interface Shape {
  readonly distances: readonly Int16Array[];
  readonly profiles: readonly string[];
}

export function shapeOf(graph: Graph): Shape {
  const distances = distanceMatrix(graph);
  const profiles = distances.map((row, v) => {
    const around = graph.neighbours(v);
    let triangles = 0;
    for (const u of around) for (const w of around) if (distances[u][w] === 1) triangles++;
    return `${triangles}:${row.toSorted()}`;
  });
  return { distances, profiles };
}

/** By a search for a map that keeps distances. Unlike a canonical form, it is quickest on the most symmetric graphs. */
export function areIsomorphic(a: Shape, b: Shape): boolean {
  if (a.profiles.toSorted().join(" ") !== b.profiles.toSorted().join(" ")) return false;
  const vertices = range(a.profiles.length);
  // Each open vertex has the images that are still possible, and one with the fewest goes next.
  const extend = (open: readonly (readonly [number, number[]])[]): boolean => {
    if (open.length === 0) return true;
    const [v, images] = open.reduce((best, each) => (each[1].length < best[1].length ? each : best));
    const rest = open.filter(([u]) => u !== v);
    return images.some((image) =>
      extend(rest.map(([u, some]) => [u, some.filter((w) => b.distances[image][w] === a.distances[v][u])])),
    );
  };
  return extend(vertices.map((v) => [v, vertices.filter((w) => b.profiles[w] === a.profiles[v])]));
}
