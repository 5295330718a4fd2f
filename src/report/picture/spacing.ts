import { range } from "../../base/subsets";
import type { Graph } from "../../graph/graph";
import { type Capsule, distance, gap, type Point, pill, reach, type Size } from "./geometry";

/** A graph, with the size of each vertex and the length that each edge needs between its two. */
export interface Demands {
  readonly graph: Graph;
  readonly sizes: readonly Size[];
  readonly lengths: readonly number[];
}

const CLEARANCE = 8;
const GROWTH = 1.05;
/** Ends the growth of a layout that has two vertices in one place. */
const MOST_GROWTH_STEPS = 70;
const ROUNDS = 3;
const GROWTH_STEPS_A_ROUND = 5;
/** The shortest first. */
const NUDGES: readonly Point[] = [16, 32].flatMap((step) =>
  range(9).flatMap((i) => (i === 4 ? [] : [{ x: ((i % 3) - 1) * step, y: (Math.floor(i / 3) - 1) * step }])),
);

function lineOf(graph: Graph, centres: readonly Point[], e: number): Capsule {
  return { from: centres[graph.ends[2 * e]], to: centres[graph.ends[2 * e + 1]], radius: 0 };
}

export function linesOf(graph: Graph, centres: readonly Point[]): Capsule[] {
  return graph.edges.map((_, e) => lineOf(graph, centres, e));
}

function isShort({ graph, sizes, lengths }: Demands, centres: readonly Point[], e: number): boolean {
  const [u, v] = graph.edges[e];
  const [a, b] = [centres[u], centres[v]];
  return !(distance(a, b) - reach(a, sizes[u], b) - reach(b, sizes[v], a) >= lengths[e]);
}

/** What is wrong at a vertex: edges of its own that are short, and vertices and other edges that come too near it. */
function faultsAt(demands: Demands, centres: readonly Point[], v: number): number {
  const { graph, sizes } = demands;
  const shape = pill(centres[v], sizes[v]);
  const near = (other: Capsule): boolean => gap(shape, other) < CLEARANCE;
  return (
    centres.filter((centre, u) => u !== v && near(pill(centre, sizes[u]))).length +
    graph.edges.filter((ends, e) => (ends.includes(v) ? isShort(demands, centres, e) : near(lineOf(graph, centres, e))))
      .length
  );
}

export function faults(demands: Demands, centres: readonly Point[]): number {
  return centres.reduce((sum, _, v) => sum + faultsAt(demands, centres, v), 0);
}

/** Moves each vertex that lies on something a little way off it, which no growth would do. */
function nudged(demands: Demands, start: readonly Point[]): readonly Point[] {
  let centres = start;
  for (const [v, { x, y }] of start.entries()) {
    if (faultsAt(demands, centres, v) === 0) continue;
    const moves = NUDGES.map((by) => centres.with(v, { x: x + by.x, y: y + by.y }));
    centres = moves.find((moved) => faultsAt(demands, moved, v) === 0) ?? centres;
  }
  return centres;
}

/** Grows a layout, or only widens it, until everything has room or growing no longer helps. */
export function spread(demands: Demands, start: readonly Point[], onlyWider: boolean): readonly Point[] {
  let centres = start;
  const growWhile = (most: number, cramped: () => boolean): void => {
    for (let step = 0; step < most && cramped(); step++)
      centres = centres.map(({ x, y }) => ({ x: x * GROWTH, y: onlyWider ? y : y * GROWTH }));
  };
  growWhile(MOST_GROWTH_STEPS, () => demands.lengths.some((_, e) => isShort(demands, centres, e)));
  for (let round = 0; round < ROUNDS; round++) {
    growWhile(GROWTH_STEPS_A_ROUND, () => centres.some((_, v) => faultsAt(demands, centres, v) > 0));
    if (!onlyWider) centres = nudged(demands, nudged(demands, centres));
  }
  return centres;
}
