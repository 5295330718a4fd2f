import { range } from "../../../base/subsets";
import type { Graph } from "../../../graph/graph";
import { isometriesOf } from "./isometries";
import { areaOf, centred, crossingsOf, meanLengthOf, type Plot, roomOf, squareBetween } from "./plot";

export interface Candidate {
  readonly plot: Plot;
  readonly crossings: number;
  /** The order of its rotational symmetry. */
  readonly turns: number;
  /** On a logarithmic scale: a drawing that is 1 worse needs to be about e times as large. */
  readonly cost: number;
}

/** In rooms. A larger drawing is too wide for a page, unless its vertices lose their names. */
const LARGEST_RADIUS = 12;
const MOST_CROSSINGS_OF_CHORDS = 30;
/** Even a circle of a hundred vertices, with all its chords crossing, costs less. */
const NO_ROOM = 25;

/** Whether the outline of the drawing is a cycle of the graph. A leaf is better outside than framed. */
function isFramed(graph: Graph, plot: Plot): boolean {
  const vertices = range(graph.vertexCount);
  if (vertices.some((v) => graph.degree(v) === 1)) return false;
  const outline = graph.edges.filter(([a, b]) =>
    [1, -1].some((side) => vertices.every((v) => side * areaOf(plot, a, b, v) > -1e-6 * squareBetween(plot, a, b))),
  );
  return outline.length > 2 && new Set(outline.flat()).size === outline.length;
}

/** Room, short edges, few crossings, symmetry and a frame all count. The cost is infinite or NaN where there is no room. */
export function judged(graph: Graph, start: Plot): Candidate {
  const plot = centred(start);
  const [room, crossings, isometries] = [roomOf(graph, plot), crossingsOf(graph, plot), isometriesOf(graph, plot)];
  const radii = range(graph.vertexCount).map((v) => Math.hypot(plot[2 * v], plot[2 * v + 1]));
  const radius = Math.max(...radii);
  const turns = isometries.filter(({ isMirror }) => !isMirror).length;
  const [hasMirror, hasFrame] = [isometries.length > turns, isFramed(graph, plot)];
  // The chords of a cycle are easy to follow however often they cross, and never look twisted.
  const isRound = hasFrame && radii.every((each) => each > 0.999 * radius);
  const worthOfTurns = turns < 3 ? 0.4 : crossings === 0 ? 0.6 : hasMirror || isRound ? 1.8 : 1.1;
  const cost =
    0.5 * Math.log(radius / room) +
    1.5 * Math.log(Math.max(1, radius / room / LARGEST_RADIUS)) +
    0.6 * Math.log(meanLengthOf(graph, plot) / room) +
    0.45 * Math.log(1 + (isRound ? Math.min(crossings, MOST_CROSSINGS_OF_CHORDS) : crossings)) -
    worthOfTurns * Math.log(turns) -
    (hasMirror ? 0.5 : 0) -
    (hasFrame ? 0.3 : 0);
  return { plot, crossings, turns, cost };
}

/** The best first, without those that have no room to speak of, or that seem to repeat a better one. */
export function ranked(candidates: readonly Candidate[]): Candidate[] {
  const sorted = candidates.filter(({ cost }) => cost < NO_ROOM).sort((a, b) => a.cost - b.cost);
  return sorted.filter(({ cost }, i) => i === 0 || cost - sorted[i - 1].cost > 1e-9);
}
