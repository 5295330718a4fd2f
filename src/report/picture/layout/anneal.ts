import { range } from "../../../base/subsets";
import type { Graph } from "../../../graph/graph";
import { moved } from "./isometries";
import { groupOf, type Pattern } from "./patterns";
import { crossingsOn, meanLengthOf, type Plot, type Random, squareBetween, squareToEdge } from "./plot";

// Costs are in crossings.
const PER_LENGTH = 0.7;
const WORST_CROWDING = 40;
const [HOT, WARM, COLD] = [3, 0.6, 0.05];
const MOST_MOVES_AN_ORBIT = 150;
const MOVES_RUNNING = 4;

function crowding(square: number): number {
  return square >= 1 ? 0 : Math.min(WORST_CROWDING, 4 * (1 / Math.sqrt(square) - 1) ** 2);
}

/** What depends on the place of one vertex, which stands for its orbit. The unit is the room that is wanted. */
function costAt(graph: Graph, plot: Plot, orbit: readonly number[]): number {
  const { vertexCount, ends } = graph;
  const [v] = orbit;
  let cost = 0;
  for (let u = 0; u < vertexCount; u++) if (u !== v) cost += crowding(squareBetween(plot, u, v));
  for (let i = 0; i < ends.length; i += 2) {
    const a = ends[i];
    const b = ends[i + 1];
    if (a !== v && b !== v) {
      cost += crowding(4 * squareToEdge(plot, v, a, b));
      continue;
    }
    const share = orbit.includes(a + b - v) ? 0.5 : 1;
    cost += share * (PER_LENGTH * Math.sqrt(squareBetween(plot, a, b)) + crossingsOn(graph, plot, a, b));
    for (let u = 0; u < vertexCount; u++) if (u !== a && u !== b) cost += crowding(4 * squareToEdge(plot, u, a, b));
  }
  return cost;
}

interface Orbit {
  readonly vertices: readonly number[];
  /** For each vertex, the matrix that gives its place from a point that is wished for the first. */
  readonly matrices: readonly Float64Array[];
}

/** All but a centre. The mean of the motions that take v to w also moves the point onto v's mirror, if it is on one. */
function orbitsOf(pattern: Pattern): Orbit[] {
  const group = groupOf(pattern).map((each) => ({ ...each, matrix: moved(Float64Array.of(1, 0, 0, 1), each) }));
  return range(pattern.turn.length).flatMap((v) => {
    const vertices = [...new Set(group.map(({ map }) => map[v]))];
    if (Math.min(...vertices) < v || vertices.length < pattern.order) return [];
    const matrices = vertices.map((w) => {
      const motions = group.filter(({ map }) => map[v] === w);
      return motions[0].matrix.map((_, i) => motions.reduce((sum, { matrix }) => sum + matrix[i], 0) / motions.length);
    });
    return [{ vertices, matrices }];
  });
}

function place(plot: Plot, { vertices, matrices }: Orbit, x: number, y: number): void {
  for (let i = 0; i < vertices.length; i++) {
    plot[2 * vertices[i]] = matrices[i][0] * x + matrices[i][2] * y;
    plot[2 * vertices[i] + 1] = matrices[i][1] * x + matrices[i][3] * y;
  }
}

/**
 * A drawing with the pattern, few crossings and short edges, by simulated annealing: from `start`, which has the pattern,
 * or else from nothing. `work` bounds the pairs of a vertex or an edge that are looked at.
 */
export function annealed(graph: Graph, pattern: Pattern, random: Random, work: number, start?: Plot): Plot {
  const { vertexCount, edgeCount } = graph;
  const orbits = orbitsOf(pattern);
  const radius = Math.max(0.75 * Math.sqrt(vertexCount), pattern.order / 3, edgeCount / 12);
  const scale = start ? Math.max(1.6, edgeCount / vertexCount) / meanLengthOf(graph, start) : 0;
  const plot = start?.map((value) => value * scale) ?? new Float64Array(2 * vertexCount);
  const moveNear = (orbit: Orbit, x: number, y: number, distance: number): void => {
    const angle = 2 * Math.PI * random();
    place(plot, orbit, x + distance * Math.cos(angle), y + distance * Math.sin(angle));
  };
  if (!start) for (const orbit of orbits) moveNear(orbit, 0, 0, radius * Math.sqrt(random()));

  const workOfAMove = 2 * (vertexCount + edgeCount) * (1 + (2 * edgeCount) / vertexCount);
  const moves = Math.min(MOST_MOVES_AN_ORBIT * orbits.length, work / workOfAMove);
  const first = start ? WARM : HOT;
  let before = 0;
  for (let move = 0; move < moves; move++) {
    // An orbit gets several moves running, so that its cost is already known for all but the first.
    const orbit = orbits[Math.floor(move / MOVES_RUNNING) % orbits.length];
    if (move % MOVES_RUNNING === 0) before = costAt(graph, plot, orbit.vertices);
    const x = plot[2 * orbit.vertices[0]];
    const y = plot[2 * orbit.vertices[0] + 1];
    if (random() < (start ? 0.1 : 0.5)) moveNear(orbit, 0, 0, radius * Math.sqrt(random()));
    else moveNear(orbit, x, y, 2 * random());
    const after = costAt(graph, plot, orbit.vertices);
    if (after < before - first * (COLD / first) ** (move / moves) * Math.log(random())) before = after;
    else place(plot, orbit, x, y);
  }
  return plot;
}
