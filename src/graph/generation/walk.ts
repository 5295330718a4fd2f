import type { Ancestry } from "./ancestry";
import { findChildren } from "./augment";
import { attach, detach, WORD } from "./bits";
import type { Level } from "./level";

/** A depth-first walk from some roots to their descendants of one order, which it finds a family at a time. */
export class Walk {
  /** The parent of the current family. */
  readonly rows = new Int32Array(WORD);
  private readonly childrenAt: number[][];
  /** For each order on the current path, the number of children and the next to enter. */
  private readonly sizes = new Int32Array(WORD);
  private readonly cursors = new Int32Array(WORD);
  private order = -1;
  private nextRoot: number;

  /** Takes the roots `first`, `first + step`, …. Precondition: they have fewer than `target` vertices. */
  constructor(
    private readonly ancestry: Ancestry,
    private readonly target: number,
    private readonly roots: Level,
    first: number,
    private readonly step: number,
  ) {
    this.childrenAt = Array.from({ length: target }, () => []);
    this.nextRoot = first;
  }

  /** The current family is at the front of this list, each member as the neighbourhood of its last vertex. */
  get family(): readonly number[] {
    return this.childrenAt[this.target - 1];
  }

  /** Moves to the next family and returns its size, or 0 at the end. */
  nextFamily(): number {
    const { rows, sizes, cursors } = this;
    while (this.enterChild() || this.enterRoot()) {
      const { order } = this;
      const size = findChildren(this.ancestry, rows, order, this.childrenAt[order]);
      const isLast = order === this.target - 1;
      cursors[order] = 0;
      sizes[order] = isLast ? 0 : size;
      if (isLast && size > 0) return size;
    }
    return 0;
  }

  private enterChild(): boolean {
    const { rows, sizes, cursors, roots } = this;
    while (this.order > roots.order && cursors[this.order] === sizes[this.order]) detach(rows, --this.order);
    if (this.order < 0 || cursors[this.order] === sizes[this.order]) return false;
    attach(rows, this.order, this.childrenAt[this.order][cursors[this.order]++]);
    this.order++;
    return true;
  }

  private enterRoot(): boolean {
    const { order, count, rows } = this.roots;
    if (this.nextRoot >= count) return false;
    for (let v = 0; v < order; v++) this.rows[v] = rows[this.nextRoot * order + v];
    this.order = order;
    this.nextRoot += this.step;
    return true;
  }
}
