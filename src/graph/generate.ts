import { InputError } from "../base/errors";
import { range } from "../base/subsets";
import { firstVertices, lowest } from "./generation/bits";
import { boundsOf, type GraphClass } from "./generation/class";
import { type Slicing, slicingOf } from "./generation/slices";
import { Graph } from "./graph";

export { type GraphClass, MAX_GENERATED_VERTICES } from "./generation/class";

/** The number of slices that partition the class: about the square root of its size. Some may be empty. */
export function sliceCount(graphClass: GraphClass): number {
  return slicingOf(boundsOf(graphClass)).count;
}

/** One graph from each isomorphism class, in a fixed order: those of one slice, or of all slices in turn. */
export function generate(graphClass: GraphClass, slice?: number): Iterable<Graph> {
  const slicing = slicingOf(boundsOf(graphClass));
  const slices = slicesOf(slicing, slice);
  const { vertices, connected } = slicing.bounds;
  if (vertices === 0) return connected ? [] : [Graph.fromEnds(0, [])];
  return { [Symbol.iterator]: () => graphsIn(slicing, slices) };
}

/** The number of graphs that `generate` gives, without building them. */
export function countGraphs(graphClass: GraphClass, slice?: number): number {
  const slicing = slicingOf(boundsOf(graphClass));
  const slices = slicesOf(slicing, slice);
  if (slicing.bounds.vertices === 0) return slicing.bounds.connected ? 0 : 1;
  let count = 0;
  for (const each of slices) {
    const walk = slicing.walk(each);
    for (let size = walk.nextFamily(); size > 0; size = walk.nextFamily()) count += size;
  }
  return count;
}

function slicesOf({ count }: Slicing, slice: number | undefined): number[] {
  if (slice === undefined) return range(count);
  if (Number.isInteger(slice) && slice >= 0 && slice < count) return [slice];
  throw new InputError(`the slices of this class are 0 to ${count - 1}, not ${slice}`);
}

function* graphsIn(slicing: Slicing, slices: readonly number[]): Generator<Graph> {
  const last = slicing.bounds.vertices - 1;
  const ends: number[] = [];
  for (const slice of slices) {
    const walk = slicing.walk(slice);
    for (let size = walk.nextFamily(); size > 0; size = walk.nextFamily()) {
      let shared = 0;
      for (let v = 1; v < last; v++) shared = addEdges(ends, shared, v, walk.rows[v] & firstVertices(v));
      for (let i = 0; i < size; i++) {
        yield Graph.fromEnds(last + 1, ends.slice(0, addEdges(ends, shared, last, walk.family[i])));
      }
    }
  }
}

/** Writes the edges from v to `neighbours` at `start`, and returns the place after them. */
function addEdges(ends: number[], start: number, v: number, neighbours: number): number {
  let at = start;
  for (let rest = neighbours; rest !== 0; rest &= rest - 1) {
    ends[at++] = lowest(rest);
    ends[at++] = v;
  }
  return at;
}
