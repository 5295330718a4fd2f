import { range } from "../../../base/subsets";
import type { Graph } from "../../../graph/graph";
import type { Point } from "../geometry";
import { type Plot, polar } from "./plot";

/** Vertices on the longest path are 1 apart. */
const ROW = 1.4;

/** The inner vertices of each path, if the graph is nothing but three or more paths from one vertex to another. */
function pathsBetween(graph: Graph, first: number, last: number): number[][] | undefined {
  const paths: number[][] = [];
  for (const next of graph.neighbours(first)) {
    const path: number[] = [];
    let [before, at] = [first, next];
    while (graph.degree(at) === 2) {
      path.push(at);
      const [u, v] = graph.neighbours(at);
      [before, at] = [at, u === before ? v : u];
    }
    if (at !== last) return undefined;
    paths.push(path);
  }
  return paths.length >= 3 && paths.flat().length + 2 === graph.vertexCount ? paths : undefined;
}

/** The two ends of a theta graph, and its paths from the shortest up. */
function thetaOf(graph: Graph): { hubs: number[]; paths: number[][] } | undefined {
  const hubs = range(graph.vertexCount).filter((v) => graph.degree(v) !== 2);
  const paths = hubs.length === 2 ? pathsBetween(graph, hubs[0], hubs[1]) : undefined;
  return paths && { hubs, paths: paths.sort((a, b) => a.length - b.length) };
}

/** A cycle with one chord, such as the house, as two regular polygons that share it; undefined for any other graph. */
export function chordedPlot(graph: Graph): Plot | undefined {
  const { hubs = [], paths = [] } = thetaOf(graph) ?? {};
  if (paths.length !== 3 || paths[0].length > 0) return undefined;
  const plot = new Float64Array(2 * graph.vertexCount);
  for (const [side, path] of paths.slice(1).entries()) {
    let [x, y] = [0, 0];
    for (const [i, v] of [...path, hubs[1]].entries()) {
      const [dx, dy] = polar(1, 0.5 - (i + 1) / (path.length + 2));
      [x, y] = [x + dx, y + (side === 0 ? dy : -dy)];
      plot.set([x, y], 2 * v);
    }
  }
  return plot;
}

/** A theta graph with each path on a row of its own, which no spring layout finds; undefined for any other graph. */
export function thetaLayout(graph: Graph): Point[] | undefined {
  const theta = thetaOf(graph);
  if (!theta) return undefined;
  const { hubs, paths } = theta;
  const width = Math.max(1 + paths[paths.length - 1].length, paths.length);
  let middle = (paths.length - 1) / 2;
  const direct = paths.findIndex((path) => path.length === 0);
  if (direct >= 0) {
    middle = Math.floor(middle);
    paths.splice(middle, 0, ...paths.splice(direct, 1));
  }
  const centres: Point[] = [];
  [centres[hubs[0]], centres[hubs[1]]] = [0, width].map((x) => ({ x, y: ROW * middle }));
  paths.forEach((path, row) => {
    for (const [i, v] of path.entries()) centres[v] = { x: (width * (i + 1)) / (path.length + 1), y: ROW * row };
  });
  return centres;
}
