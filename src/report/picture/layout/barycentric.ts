import { range } from "../../../base/subsets";
import type { Graph } from "../../../graph/graph";
import { areaOf, type Plot, polar, roomOf } from "./plot";

// Tutte's theorem: pin the outer face of a triangulation to a convex polygon, and put each other vertex at a weighted mean
// of its neighbours; then no edges cross, whatever the weights. Equal weights crowd the inside exponentially, so large
// triangles are made to pull harder, in rounds. That mends all but deep nests of triangles.

const ROUNDS = 6;
const MOST_OUTER_FACES = 4;

/** The faces cut into triangles, with new vertices from the graph's count up. */
interface Mesh {
  readonly order: number;
  readonly triangles: readonly number[][];
  readonly rim: readonly number[];
}

/** It treats all corners of a face alike, so the drawing has each symmetry of the embedding that keeps the outer face. */
function meshOf(graph: Graph, faces: readonly number[][], outer: number[]): Mesh {
  let order = graph.vertexCount;
  const triangles: number[][] = [];
  const after = (walk: number[], i: number): number => walk[(i + 1) % walk.length];
  // A face that meets a vertex twice is lined with a cycle that does not.
  const lined = (face: number[]): number[] => {
    if (new Set(face).size === face.length) return face;
    const lining = face.map(() => order++);
    for (const [i, v] of face.entries())
      triangles.push([v, after(face, i), lining[i]], [after(face, i), lining[i], after(lining, i)]);
    return lining;
  };
  for (const face of faces.filter((each) => each !== outer).map(lined)) {
    const centre = face.length > 3 ? order++ : undefined;
    triangles.push(...(centre === undefined ? [face] : face.map((v, i) => [v, after(face, i), centre])));
  }
  const rim = lined(outer);
  return { order, triangles, rim };
}

/** Gaussian elimination, from the last vertex down: the new ones have few neighbours, so little fills in. */
function balanced({ order, triangles, rim }: Mesh, weights: readonly number[]): Plot {
  const pulls = range(order).map(() => new Float64Array(order));
  for (const [t, corners] of triangles.entries())
    for (const u of corners) for (const v of corners) if (u !== v) pulls[u][v] += weights[t];
  const means = range(order)
    .filter((v) => !rim.includes(v))
    .reverse()
    .map((v) => {
      const [pull, others] = [pulls[v], [] as number[]];
      for (let u = 0; u < order; u++) if (pull[u] > 0 && u !== v) others.push(u);
      const total = others.reduce((sum, u) => sum + pull[u], 0);
      for (const u of others) {
        pulls[u][v] = 0;
        for (const w of others) pulls[u][w] += (pull[u] * pull[w]) / total;
      }
      return { v, others, total };
    });
  const plot = new Float64Array(2 * order);
  for (const [i, v] of rim.entries()) plot.set(polar(1, i / rim.length), 2 * v);
  for (const { v, others, total } of means.reverse())
    for (const axis of [0, 1]) for (const u of others) plot[2 * v + axis] += (pulls[v][u] * plot[2 * u + axis]) / total;
  return plot;
}

function roomiest(graph: Graph, mesh: Mesh): Plot {
  let weights = mesh.triangles.map(() => 1);
  const rounds = range(ROUNDS).map(() => {
    const whole = balanced(mesh, weights);
    weights = mesh.triangles.map(([a, b, c], t) => weights[t] * Math.sqrt(Math.abs(areaOf(whole, a, b, c)) + 1e-20));
    const plot = whole.slice(0, 2 * graph.vertexCount);
    return { plot, room: roomOf(graph, plot) };
  });
  return rounds.reduce((best, each) => (each.room > best.room ? each : best)).plot;
}

/** Drawings with no crossing, each with another kind of face outside. */
export function barycentricPlots(graph: Graph, faces: readonly number[][]): Plot[] {
  const degrees = (face: number[]): number[] => face.map((v) => graph.degree(v)).sort((a, b) => a - b);
  // Vertices of high degree have the most to gain from a place outside.
  const weight = (face: number[]): number => degrees(face).reduce((a, b) => a + b);
  const ranked = faces.toSorted((a, b) => b.length - a.length || weight(b) - weight(a));
  const kinds = new Map(ranked.map((face) => [String(degrees(face)), face]));
  return [...kinds.values()].slice(0, MOST_OUTER_FACES).map((outer) => roomiest(graph, meshOf(graph, faces, outer)));
}
