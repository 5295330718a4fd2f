import type { Cursor, Slicing } from "./cursor";
import { type Growth, type Level, nextLevel, ORIGIN } from "./level";

export const MOST_SLICES = 2 ** 15;
const SMALLEST_SPLIT = 64;
const ROOTS_PER_SLICE = 16;
const MOST_ROOTS = 400_000;
const SAMPLE = 128;

/** How a class is cut into slices: slice s is all that descends from the roots s, s + count, s + 2·count, …. */
export class SlicingByRoots implements Slicing {
  readonly count: number;
  readonly work: number;
  private readonly rootOrder: number;
  private roots = ORIGIN;

  constructor(private readonly growth: Growth) {
    const widths = estimateWidths(growth);
    const widest = Math.max(...widths);
    this.count = widest < SMALLEST_SPLIT ? 1 : Math.min(MOST_SLICES, Math.round(Math.sqrt(widest)));
    this.work = widest * growth.cost;
    const deepest = Math.min(growth.depth, widths.length) - 1;
    let order = 0;
    while (order < deepest && widths[order] < ROOTS_PER_SLICE * this.count && widths[order + 1] <= MOST_ROOTS) order++;
    this.rootOrder = order;
  }

  cursor(slice: number): Cursor {
    while (this.roots.order < this.rootOrder) this.roots = nextLevel(this.growth, this.roots);
    return this.growth.descend(this.roots, slice, this.count, this.growth.depth);
  }
}

/** The number of graphs of each order in the tree, judged by following a small sample down, as far as it matters. */
function estimateWidths(growth: Growth): number[] {
  const widths = [1];
  let sample = ORIGIN;
  while (sample.order < growth.depth && sample.count > 0 && widths[sample.order] < MOST_SLICES ** 2) {
    const children = nextLevel(growth, sample);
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
