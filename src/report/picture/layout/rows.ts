import { range } from "../../../base/subsets";
import type { Graph } from "../../../graph/graph";
import { distanceMatrix } from "../../../graph/metric";
import { crossingsOf, type Plot, polar } from "./plot";

// The drawings that stand in rows: paths, trees and bipartite graphs. Each graph here is connected.

const LONGEST_ROW = 8;
const SWEEPS = 4;

/** To and fro, if it is long. */
export function pathPlot(graph: Graph): Plot {
  const order = graph.vertexCount;
  const along = distanceMatrix(graph)[range(order).findIndex((v) => graph.degree(v) < 2)];
  const width = Math.ceil(order / Math.ceil(order / LONGEST_ROW));
  return Float64Array.from(
    [...along].flatMap((i) => {
      const row = Math.floor(i / width);
      return [row % 2 === 0 ? i % width : width - 1 - (i % width), row];
    }),
  );
}

/** Hung from a centre, with a column for each leaf and each parent midway above its children. */
export function treePlot(graph: Graph): Plot {
  const distances = distanceMatrix(graph);
  const reach = distances.map((row, v) => Math.max(...row) - graph.degree(v) / graph.vertexCount);
  const root = reach.indexOf(Math.min(...reach));
  const depth = distances[root];
  const below = (v: number): number => depth.filter((each, w) => each === depth[v] + distances[v][w]).length;
  const plot = new Float64Array(2 * graph.vertexCount);
  let [leaves, widestFan] = [0, 0];
  const hang = (v: number): number => {
    const children = graph.neighbours(v).filter((w) => depth[w] > depth[v]);
    const xs = children.sort((a, b) => below(b) - below(a)).map(hang);
    const fan = xs.length > 0 ? xs[xs.length - 1] - xs[0] : 0;
    widestFan = Math.max(widestFan, fan);
    plot[2 * v] = xs.length > 0 ? xs[0] + fan / 2 : leaves++;
    return plot[2 * v];
  };
  hang(root);
  for (const [v, level] of depth.entries()) plot[2 * v + 1] = level * Math.max(1.1, widestFan / 4);
  return plot;
}

/** The rows of a tree bent into rings round its root. Edges may then cross. */
export function fannedOut(rows: Plot): Plot {
  const columns = 1 + Math.max(...rows.filter((_, i) => i % 2 === 0));
  return Float64Array.from(range(rows.length / 2).flatMap((v) => polar(rows[2 * v + 1], rows[2 * v] / columns)));
}

/** The smaller first. Pre: the graph is bipartite. */
export function sidesOf(graph: Graph): number[][] {
  const [depth] = distanceMatrix(graph);
  return [0, 1]
    .map((side) => range(depth.length).filter((v) => depth[v] % 2 === side))
    .sort((a, b) => a.length - b.length);
}

/** The small side above the other. Vertices go near their neighbours, and then trade places while that saves crossings. */
export function bipartitePlot(graph: Graph): Plot {
  const sides = sidesOf(graph);
  const width = sides[1].length;
  const plot = new Float64Array(2 * graph.vertexCount);
  const set = (row: number): void => {
    for (const [i, v] of sides[row].entries())
      plot.set([((i + 0.5) * width) / sides[row].length, row * Math.max(1.6, width / 2)], 2 * v);
  };
  const middle = (v: number): number => graph.neighbours(v).reduce((sum, w) => sum + plot[2 * w], 0) / graph.degree(v);
  for (let sweep = 0; sweep < 2 * SWEEPS; sweep++) {
    sides[sweep % 2].sort((u, v) => middle(u) - middle(v));
    set(sweep % 2);
  }
  let least = crossingsOf(graph, plot);
  for (const row of range(SWEEPS).map((sweep) => sweep % 2)) {
    for (const i of range(sides[row].length - 1)) {
      const trade = (): void => {
        sides[row].splice(i, 2, sides[row][i + 1], sides[row][i]);
        set(row);
      };
      trade();
      const crossings = crossingsOf(graph, plot);
      if (crossings < least) least = crossings;
      else trade();
    }
  }
  return plot;
}
