import { InputError } from "../base/errors";
import { range } from "../base/subsets";
import { firstVertices, lowest } from "./generation/bits";
import { byVertices } from "./generation/by-vertices";
import { boundsOf, type GraphClass } from "./generation/class";
import type { Cursor, Slicing } from "./generation/cursor";
import { withImpliedBounds } from "./generation/implied";
import { ORIGIN } from "./generation/level";
import { slicingOf } from "./generation/slicing";
import { Graph } from "./graph";

export { type GraphClass, MAX_GENERATED_VERTICES, type RowTest, SLICINGS, type SlicingName } from "./generation/class";
export type { Cursor } from "./generation/cursor";
export { slicingName } from "./generation/slicing";

/** The number of slices that partition the class: at most about the square root of its size. Some may be empty. */
export function sliceCount(graphClass: GraphClass): number {
  return slicingOf(graphClass).count;
}

/** A rough measure of the time that a class takes: that of so many graphs with no condition. */
export function estimatedWork(graphClass: GraphClass): number {
  return slicingOf(graphClass).work;
}

/** One graph from each isomorphism class, in a fixed order: those of one slice, or of all slices in turn. */
export function generate(graphClass: GraphClass, slice?: number): Iterable<Graph> {
  const slicing = slicingOf(graphClass);
  const slices = slicesOf(slicing, slice);
  const { vertices } = graphClass;
  return { [Symbol.iterator]: () => graphsIn(slicing, slices, vertices) };
}

/** The graphs that `generate` gives for a slice, as bit rows. */
export function cursorOver(graphClass: GraphClass, slice: number): Cursor {
  const slicing = slicingOf(graphClass);
  return slicing.cursor(slicesOf(slicing, slice)[0]);
}

/** All the graphs of a class, in another order. No time goes into cutting it, so the first come at once. Pre: they have a vertex. */
export function cursorFromRoot(graphClass: GraphClass): Cursor {
  return byVertices(withImpliedBounds(boundsOf(graphClass))).descend(ORIGIN, 0, 1, graphClass.vertices);
}

/** The number of graphs that `generate` gives, without building them. */
export function countGraphs(graphClass: GraphClass, slice?: number): number {
  const slicing = slicingOf(graphClass);
  return slicesOf(slicing, slice).reduce((sum, each) => sum + slicing.cursor(each).countRest(), 0);
}

/** The graph that these bit rows stand for, with its edges in the order that `generate` gives them. */
export function graphOfRows(rows: Int32Array, order: number): Graph {
  const ends: number[] = [];
  for (let v = 1; v < order; v++) addEdges(ends, ends.length, rows, v);
  return Graph.fromEnds(order, ends);
}

function slicesOf({ count }: Slicing, slice: number | undefined): number[] {
  if (slice === undefined) return range(count);
  if (Number.isInteger(slice) && slice >= 0 && slice < count) return [slice];
  throw new InputError(`the slices of this class are 0 to ${count - 1}, not ${slice}`);
}

function* graphsIn(slicing: Slicing, slices: readonly number[], order: number): Generator<Graph> {
  const ends: number[] = [];
  let shared = 0;
  for (const slice of slices) {
    for (const cursor = slicing.cursor(slice); cursor.next(); ) {
      if (!cursor.sameParent) {
        shared = 0;
        for (let v = 1; v < order - 1; v++) shared = addEdges(ends, shared, cursor.rows, v);
      }
      yield Graph.fromEnds(order, order > 0 ? ends.slice(0, addEdges(ends, shared, cursor.rows, order - 1)) : []);
    }
  }
}

/** Writes the edges from v to earlier vertices at `start`, and returns the place after them. */
function addEdges(ends: number[], start: number, rows: Int32Array, v: number): number {
  let at = start;
  for (let rest = rows[v] & firstVertices(v); rest !== 0; rest &= rest - 1) {
    ends[at++] = lowest(rest);
    ends[at++] = v;
  }
  return at;
}
