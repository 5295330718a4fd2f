import type { Bounds } from "./class";
import { type Level, nextLevel, ORIGIN, Walk } from "./walk";

const MOST_SLICES = 2 ** 15;
const SMALLEST_SPLIT = 64;
const ROOTS_PER_SLICE = 16;
const MOST_ROOTS = 400_000;
const SAMPLE = 128;
const CACHED_CLASSES = 4;

/** How a class is cut into slices: slice s is all that descends from the roots s, s + count, s + 2·count, …. */
export class Slicing {
  readonly count: number;
  private readonly rootOrder: number;
  private roots: Level | undefined;

  constructor(readonly bounds: Bounds) {
    const widths = estimateWidths(bounds);
    const widest = Math.max(...widths);
    this.count = widest < SMALLEST_SPLIT ? 1 : Math.min(MOST_SLICES, Math.round(Math.sqrt(widest)));
    const deepest = Math.min(bounds.vertices, widths.length) - 1;
    let order = 0;
    while (order < deepest && widths[order] < ROOTS_PER_SLICE * this.count && widths[order + 1] <= MOST_ROOTS) order++;
    this.rootOrder = order;
  }

  /** Precondition: the class has at least one vertex. */
  walk(slice: number): Walk {
    this.roots ??= ORIGIN;
    while (this.roots.order < this.rootOrder) this.roots = nextLevel(this.bounds, this.roots);
    return new Walk(this.bounds, this.bounds.vertices, this.roots, slice, this.count);
  }
}

/** The number of graphs of each order in the tree, judged by following a small sample down, as far as it matters. */
function estimateWidths(bounds: Bounds): number[] {
  const widths = [1];
  let sample = ORIGIN;
  while (sample.order < bounds.vertices && sample.count > 0 && widths[sample.order] < MOST_SLICES ** 2) {
    const children = nextLevel(bounds, sample);
    widths.push((widths[sample.order] * children.count) / sample.count);
    sample = sampleOf(children);
  }
  return widths;
}

function sampleOf(level: Level): Level {
  const { order, count } = level;
  if (count <= SAMPLE) return level;
  const rows = new Int32Array(SAMPLE * order);
  for (let i = 0; i < SAMPLE; i++) {
    const picked = Math.floor(((i + 0.5) * count) / SAMPLE);
    rows.set(level.rows.subarray(picked * order, (picked + 1) * order), i * order);
  }
  return { order, count: SAMPLE, rows };
}

const cache = new Map<string, Slicing>();

/** The classes used last are remembered, so that a process finds their roots once however many slices it takes. */
export function slicingOf(bounds: Bounds): Slicing {
  const key = Object.values(bounds).join();
  const slicing = cache.get(key) ?? new Slicing(bounds);
  cache.delete(key);
  cache.set(key, slicing);
  if (cache.size > CACHED_CLASSES) cache.delete(cache.keys().next().value as string);
  return slicing;
}
