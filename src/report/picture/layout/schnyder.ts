import { range } from "../../../base/subsets";
import type { Triangulation } from "../../../graph/embedding";
import type { Plot } from "./plot";

/** The three trees of a Schnyder wood, as the parent of each inner vertex. They come from peeling vertices off the outline. */
function woodOf({ graph, third }: Triangulation, [left, right, top]: readonly number[]): number[][] {
  const parents: number[][] = [[], [], []];
  const outline = [left, top, right];
  const hasNoChord = (v: number): boolean => graph.neighbours(v).filter((w) => outline.includes(w)).length === 2;
  while (outline.length > 2) {
    const at = outline.findIndex((v) => v !== left && v !== right && hasNoChord(v));
    const [before, v, after] = outline.slice(at - 1);
    const uncovered: number[] = [];
    for (let w = third(v, before); w !== after; w = third(v, w)) uncovered.push(w);
    for (const w of uncovered) parents[2][w] = v;
    if (v !== top) [parents[0][v], parents[1][v]] = [before, after];
    outline.splice(at, 1, ...uncovered);
  }
  return parents;
}

/**
 * Schnyder's drawing, without the apex. The paths from a vertex to the three corners cut the triangulation in three, and
 * the sizes of the parts are its coordinates. They are whole numbers below the order, so nothing is ever very crowded.
 */
export function schnyderPlot(triangulation: Triangulation): Plot {
  const { graph, third } = triangulation;
  const apex = graph.vertexCount - 1;
  const [left] = graph.neighbours(apex);
  const corners = [left, third(left, apex), apex];
  const paths = woodOf(triangulation, corners).map((parents) => {
    const pathFrom = (v?: number): number[] => (v === undefined ? [] : [v, ...pathFrom(parents[v])]);
    return range(graph.vertexCount).map(pathFrom);
  });
  const subtrees = paths.map((tree) => tree.map((_, v) => tree.filter((path) => path.includes(v)).length));
  const coordinate = (v: number, i: number): number => {
    if (corners.includes(v)) return [apex - 1, 1, 0][(i + 3 - corners.indexOf(v)) % 3];
    const [next, last] = [paths[(i + 1) % 3][v], paths[(i + 2) % 3][v]];
    return [...next, ...last.slice(1)].reduce((sum, u) => sum + subtrees[i][u], 0) - last.length;
  };
  return Float64Array.from(
    range(apex).flatMap((v) => [coordinate(v, 1) + coordinate(v, 2) / 2, (coordinate(v, 2) * Math.sqrt(3)) / 2]),
  );
}
