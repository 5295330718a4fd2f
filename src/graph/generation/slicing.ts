import { byVertices } from "./by-vertices";
import { type Bounds, boundsOf, type GraphClass, SLICINGS, type SlicingName } from "./class";
import type { Cursor, Slicing } from "./cursor";
import { withImpliedBounds } from "./implied";
import { byRows, isEmpty, isPinned } from "./regular/by-rows";
import { SlicingByRoots } from "./slices";
import { freeTrees, hasOnlyTrees } from "./trees/free-trees";

const CACHED_CLASSES = 4;
const cache: { readonly bounds: Bounds; readonly slicing: Slicing }[] = [];

/** The classes used last are remembered, so that a process finds their roots once however many slices it takes. */
export function slicingOf(graphClass: GraphClass): Slicing {
  const bounds = boundsOf(graphClass);
  const keys = Object.keys(bounds) as (keyof Bounds)[];
  const at = cache.findIndex((entry) => keys.every((key) => entry.bounds[key] === bounds[key]));
  const [entry] = at < 0 ? [{ bounds, slicing: cut(withImpliedBounds(bounds)) }] : cache.splice(at, 1);
  if (cache.push(entry) > CACHED_CLASSES) cache.shift();
  return entry.slicing;
}

/** The newest generator that cuts any of the classes. Given as their `slicing`, it cuts them the same way for ever. */
export function slicingName(...classes: readonly GraphClass[]): SlicingName {
  const used = classes.map((each) => generatorFor(withImpliedBounds(boundsOf(each))));
  return SLICINGS.findLast((name) => used.includes(name)) ?? "by-vertices";
}

function generatorFor(bounds: Bounds): SlicingName {
  const allows = (name: SlicingName): boolean => SLICINGS.indexOf(name) <= SLICINGS.indexOf(bounds.slicing);
  if (allows("regular") && isPinned(bounds)) return "regular";
  return allows("trees") && hasOnlyTrees(bounds) ? "trees" : "by-vertices";
}

function cut(bounds: Bounds): Slicing {
  if (bounds.vertices === 0) return withoutSearch(bounds.connected || bounds.minEdges > 0 ? 0 : 1);
  switch (generatorFor(bounds)) {
    case "by-vertices":
      return new SlicingByRoots(byVertices(bounds));
    case "regular":
      return isEmpty(bounds) ? withoutSearch(0) : new SlicingByRoots(byRows(bounds));
    case "trees":
      return freeTrees(bounds);
  }
}

/** A class that is empty, or has only the graph with no vertices. */
function withoutSearch(size: 0 | 1): Slicing {
  return { count: 1, work: 0, cursor: () => new NoVertices(size) };
}

class NoVertices implements Cursor {
  readonly rows = new Int32Array(0);
  readonly sameParent = false;

  constructor(private left: number) {}

  next(): boolean {
    return this.countRest() > 0;
  }

  countRest(): number {
    const { left } = this;
    this.left = 0;
    return left;
  }
}
