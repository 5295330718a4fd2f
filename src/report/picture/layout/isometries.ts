import { range } from "../../../base/subsets";
import type { Permutation } from "../../../graph/automorphisms";
import type { Graph } from "../../../graph/graph";
import { centred, extentOf, type Plot } from "./plot";

/** A reflection in the x-axis, if `isMirror`, and then a turn about the origin. */
export interface Motion {
  readonly angle: number;
  readonly isMirror: boolean;
}

/** A motion that takes a drawing to itself, and each vertex v to `map[v]`. */
export interface Isometry extends Motion {
  readonly map: Permutation;
}

const TOLERANCE = 1e-6;

export function moved(plot: Plot, { angle, isMirror }: Motion): Plot {
  const [cos, sin, sign] = [Math.cos(angle), Math.sin(angle), isMirror ? -1 : 1];
  const result = new Float64Array(plot.length);
  for (let i = 0; i < plot.length; i += 2) {
    result[i] = cos * plot[i] - sin * sign * plot[i + 1];
    result[i + 1] = sin * plot[i] + cos * sign * plot[i + 1];
  }
  return result;
}

/** Pre: the plot is centred. Post: all of them, the identity included. */
export function isometriesOf(graph: Graph, plot: Plot): Isometry[] {
  const vertices = range(graph.vertexCount);
  const radii = vertices.map((v) => Math.hypot(plot[2 * v], plot[2 * v + 1]));
  const bearing = (v: number): number => Math.atan2(plot[2 * v + 1], plot[2 * v]);
  const far = radii.indexOf(Math.max(...radii));
  const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= TOLERANCE * radii[far];
  const motions = vertices
    .filter((v) => isSame(radii[v], radii[far]))
    .flatMap((v) => [
      { angle: bearing(v) - bearing(far), isMirror: false },
      { angle: bearing(v) + bearing(far), isMirror: true },
    ]);
  return motions.flatMap((motion) => {
    const image = moved(plot, motion);
    const map: number[] = [];
    for (const v of vertices) {
      map[v] = vertices.findIndex(
        (w) => isSame(image[2 * v], plot[2 * w]) && isSame(image[2 * v + 1], plot[2 * w + 1]),
      );
      if (map[v] < 0) return [];
    }
    return graph.edges.every(([u, v]) => graph.edgeBetween(map[u], map[v]) !== undefined) ? [{ ...motion, map }] : [];
  });
}

/** The nearest vector at each vertex that has all these symmetries, which form a group. */
export function symmetrised(vectors: Plot, isometries: readonly Isometry[]): Plot {
  if (isometries.length < 2) return vectors;
  const mean = new Float64Array(vectors.length);
  for (const isometry of isometries) {
    const image = moved(vectors, isometry);
    for (let i = 0; i < image.length; i++) mean[2 * isometry.map[i >> 1] + (i & 1)] += image[i] / isometries.length;
  }
  return mean;
}

/** Turned so that a mirror is upright or level, or else some edge is level, and the picture is low and bottom-heavy. */
export function levelled(graph: Graph, start: Plot): Plot {
  const plot = centred(start);
  const mirrors = isometriesOf(graph, plot).flatMap(({ angle, isMirror }) => (isMirror ? [angle / 2] : []));
  const slopes = graph.edges.map(([u, v]) => Math.atan2(plot[2 * v + 1] - plot[2 * u + 1], plot[2 * v] - plot[2 * u]));
  const turns = (mirrors.length > 0 ? mirrors : slopes).flatMap((angle) =>
    range(4).map((quarters) => {
      const turned = moved(plot, { angle: (quarters * Math.PI) / 2 - angle, isMirror: false });
      const [[left, right], [top, bottom]] = [extentOf(turned, 0), extentOf(turned, 1)];
      const handicap = mirrors.length > 0 && quarters % 2 === 0 ? 1.1 : 1;
      return { turned, cost: handicap * (right - left + 1.25 * (bottom - top)) + 0.01 * (top + bottom) };
    }),
  );
  return turns.reduce((best, each) => (each.cost < best.cost * (1 - TOLERANCE) ? each : best)).turned;
}
