import type { Graph } from "../../../graph/graph";
import type { Pattern } from "./patterns";
import { crossingsOn, meanLengthOf, type Plot, polar, type Random, squareBetween, squareToEdge } from "./plot";

// Costs are in crossings.
const PER_LENGTH = 0.7;
const WORST_CROWDING = 40;
const [HOT, WARM, COLD] = [3, 0.6, 0.05];
const MOST_MOVES_AN_ORBIT = 150;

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

/** Puts the first vertex of an orbit as near a point as the pattern lets it be, and the rest to match. */
function place(plot: Plot, { order, isMirror, orbits }: Pattern, orbit: readonly number[], x: number, y: number): void {
  if (isMirror) {
    for (const [i, v] of orbit.entries()) plot.set([orbit.length === 1 ? 0 : i === 0 ? x : -x, y], 2 * v);
    return;
  }
  // A few rings are set in line or halfway between, so that they have mirrors too where they can.
  const notches = order > 2 && orbits.length <= 5 ? 2 * order : 5040 * order;
  const turns = Math.round((notches * Math.atan2(y, x)) / (2 * Math.PI)) / notches;
  const radius = orbit.length < order ? 0 : Math.sqrt(x * x + y * y);
  for (const [i, v] of orbit.entries()) plot.set(polar(radius, turns + i / order), 2 * v);
}

/**
 * A drawing with the pattern, few crossings and short edges, by simulated annealing: from `start`, or else from nothing.
 * `work` bounds the pairs of a vertex or an edge that are looked at.
 */
export function annealed(graph: Graph, pattern: Pattern, random: Random, work: number, start?: Plot): Plot {
  const { vertexCount, edgeCount } = graph;
  const orbits = pattern.orbits.filter(({ length }) => pattern.isMirror || length === pattern.order);
  const radius = Math.max(0.75 * Math.sqrt(vertexCount), pattern.order / 3, edgeCount / 12);
  const anywhere = (): [number, number] => polar(radius * Math.sqrt(random()), random());
  const scale = start ? Math.max(1.6, edgeCount / vertexCount) / meanLengthOf(graph, start) : 0;
  const plot = start?.map((value) => value * scale) ?? new Float64Array(2 * vertexCount);
  if (!start) for (const orbit of orbits) place(plot, pattern, orbit, ...anywhere());

  const workOfAMove = 2 * (vertexCount + edgeCount) * (1 + (2 * edgeCount) / vertexCount);
  const moves = Math.min(MOST_MOVES_AN_ORBIT * orbits.length, work / workOfAMove);
  const first = start ? WARM : HOT;
  for (let move = 0; move < moves; move++) {
    const orbit = orbits[move % orbits.length];
    const [x, y, before] = [plot[2 * orbit[0]], plot[2 * orbit[0] + 1], costAt(graph, plot, orbit)];
    const [dx, dy] = polar(2 * random(), random());
    const [toX, toY] = random() < (start ? 0.1 : 0.5) ? anywhere() : [x + dx, y + dy];
    place(plot, pattern, orbit, toX, toY);
    const temperature = first * (COLD / first) ** (move / moves);
    if (!(costAt(graph, plot, orbit) < before - temperature * Math.log(random()))) place(plot, pattern, orbit, x, y);
  }
  return plot;
}
