import { range } from "../../base/subsets";
import type { Graph } from "../../graph/graph";
import { boundsOf, cross, distance, type Point } from "./geometry";
import { type Engine, runGraphviz } from "./graphviz";
import { type Demands, faults, linesOf, spread } from "./spacing";
import { thetaLayout } from "./layout/theta";

/** The cost of a layout with no flaw, whose edges are on average little longer than they must be. */
const CLEAR_ENOUGH = 1.4;
/** As against 2 for a crossing. */
const WEIGHT_OF_A_FAULT = 40;
const SEEDS = 5;
const MOST_ON_A_CIRCLE = 32;

/** Turned so that some edge is level and the picture is small and low. */
function levelled({ graph, sizes }: Demands, centres: readonly Point[]): readonly Point[] {
  const turns = linesOf(graph, centres).map(({ from, to }) => {
    const length = distance(from, to) || 1;
    const [cos, sin] = [(to.x - from.x) / length, (to.y - from.y) / length];
    return centres.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
  });
  const costs = turns.map((turn) => boundsOf(turn, sizes)).map(({ width, height }) => width + 1.5 * height);
  return turns[costs.indexOf(Math.min(...costs))] ?? centres;
}

/** For each edge, how many others cross it. */
function crossings(graph: Graph, centres: readonly Point[]): number[] {
  const lines = linesOf(graph, centres);
  return lines.map((line) => lines.filter((other) => cross(line, other)).length);
}

/** Springs suit most graphs, ranks those that are nearly trees, and a circle the dense ones. */
function attemptsFor({ vertexCount }: Graph): [Engine, string][] {
  const springs = range(SEEDS, 1).map((seed): [Engine, string] => ["neato", `start=${seed} pack=24`]);
  return vertexCount > MOST_ON_A_CIRCLE ? springs : [...springs, ["dot", "nodesep=0.7"], ["circo", "mindist=0.3"]];
}

const sum = (values: readonly number[]): number => values.reduce((total, each) => total + each, 0);

/** The centre of each vertex. Graphviz makes a few layouts from fixed seeds, and the clearest wins. */
export async function layOut(demands: Demands): Promise<readonly Point[]> {
  const { graph, sizes, lengths } = demands;
  const theta = thetaLayout(graph);
  if (theta) return spread(demands, theta, true);
  const leastInk = sum(graph.edges.map(([u, v], e) => lengths[e] + (sizes[u].width + sizes[v].width) / 2));
  let best: { centres: readonly Point[]; cost: number } = { centres: [], cost: Infinity };
  for (const [engine, settings] of attemptsFor(graph)) {
    const { centres: raw } = await runGraphviz(engine, settings, sizes, graph.edges);
    const crossed = crossings(graph, raw);
    // A lone crossing tends to be at the middle of an edge, so its marks need room to one side.
    const roomy = { ...demands, lengths: lengths.map((length, e) => (crossed[e] === 1 ? 2 * length : length)) };
    const centres = spread(roomy, levelled(demands, raw), false);
    const flaws = sum(crossings(graph, centres)) + WEIGHT_OF_A_FAULT * faults(demands, centres);
    const ink = sum(linesOf(graph, centres).map(({ from, to }) => distance(from, to))) / (leastInk || 1);
    const cost = ink * (1 + flaws / 2);
    if (cost < best.cost) best = { centres, cost };
    if (cost < CLEAR_ENOUGH) break;
  }
  return best.centres;
}
