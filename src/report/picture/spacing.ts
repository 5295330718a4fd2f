import type { Graph } from "../../graph/graph";
import { boundsOf, type Capsule, distance, gap, type Point, pill, reach, type Size } from "./geometry";
import { chordedPlot, thetaLayout } from "./layout/theta";
import { placesOf } from "./layout/whole";

/** A graph, with the size of each vertex and the length that each edge needs between its two. */
export interface Demands {
  readonly graph: Graph;
  readonly sizes: readonly Size[];
  readonly lengths: readonly number[];
  /** Between a vertex and any other, or any edge that is not its own. */
  readonly clearance: number;
  /** Colours are read along the paths of a theta graph, so these stay in rows even if one is a single edge. */
  readonly isColoured: boolean;
}

const GROWTH = 1.04;
/** A small graph is spread until the room round its vertices is the first of these, or it is as large as the second. */
const [AMPLE_ROOM, AMPLE_SIZE] = [72, 300];

export function linesOf(graph: Graph, centres: readonly Point[]): Capsule[] {
  return graph.edges.map(([u, v]) => ({ from: centres[u], to: centres[v], radius: 0 }));
}

/** Discs of diameter `room` at the centres are known to be clear, so only wider vertices need a look. */
function isCramped({ graph, sizes, lengths, clearance }: Demands, centres: readonly Point[], room: number): boolean {
  const isShort = ([u, v]: readonly number[], e: number): boolean => {
    const [a, b] = [centres[u], centres[v]];
    return distance(a, b) - reach(a, sizes[u], b) - reach(b, sizes[v], a) < lengths[e];
  };
  const [lines, shapes] = [linesOf(graph, centres), centres.map((centre, v) => pill(centre, sizes[v]))];
  return (
    graph.edges.some(isShort) ||
    shapes.some(
      (shape, v) =>
        sizes[v].width + 2 * clearance > room &&
        (shapes.some((other, u) => u !== v && gap(shape, other) < clearance) ||
          lines.some((line, e) => !graph.edges[e].includes(v) && gap(shape, line) < clearance)),
    )
  );
}

export function scaled(centres: readonly Point[], across: number, down: number = across): Point[] {
  return centres.map(({ x, y }) => ({ x: x * across, y: y * down }));
}

/** The centre of each vertex, in pixels. Only the scale depends on the demands. `upright` swaps x and y. */
export function layOut(demands: Demands, upright: boolean): readonly Point[] {
  const { graph, sizes, clearance } = demands;
  const theta = demands.isColoured || !chordedPlot(graph) ? thetaLayout(graph) : undefined;
  const places = (theta ?? placesOf(graph)).map(({ x, y }) => (upright ? { x: y, y: x } : { x, y }));
  const { width, height } = boundsOf(
    places,
    places.map(() => ({ width: 0, height: 0 })),
  );
  const least = Math.max(0, ...sizes.map((size) => size.height)) + 2 * clearance;
  const ample = Math.min(theta ? AMPLE_ROOM / 1.5 : AMPLE_ROOM, AMPLE_SIZE / Math.max(width, height));
  const scale = Math.max(least, ample);
  let centres = scaled(places, scale);
  for (let step = 0; isCramped(demands, centres, theta ? 0 : scale); step++) {
    // The paths of a theta graph need length far more than they need to be apart.
    const across = theta && step % 3 > 0 ? 1 : GROWTH;
    centres = upright ? scaled(centres, across, GROWTH) : scaled(centres, GROWTH, across);
  }
  return centres;
}
