import { Ancestry } from "./ancestry";
import { lowest, WORD } from "./bits";
import type { Bounds } from "./class";
import type { Cursor } from "./cursor";
import type { Growth } from "./level";
import { Walk } from "./walk";

/** Canonical augmentation: a node is a graph, and its children have one more vertex. */
export function byVertices(bounds: Bounds): Growth {
  const ancestry = new Ancestry(bounds);
  return {
    depth: bounds.vertices,
    cost: 1,
    descend: (roots, first, step, order) => new FamilyCursor(new Walk(ancestry, order, roots, first, step), order),
  };
}

/** Goes through the families of a walk member by member. */
class FamilyCursor implements Cursor {
  readonly rows = new Int32Array(WORD);
  sameParent = false;
  private size = 0;
  private taken = 0;

  constructor(
    private readonly walk: Walk,
    private readonly vertices: number,
  ) {}

  next(): boolean {
    const { rows, walk } = this;
    const last = this.vertices - 1;
    this.sameParent = this.taken < this.size;
    if (!this.sameParent) {
      this.size = walk.nextFamily();
      this.taken = 0;
      if (this.size === 0) return false;
      for (let v = 0; v < last; v++) rows[v] = walk.rows[v];
      rows[last] = 0;
    }
    const neighbours = walk.family[this.taken++];
    for (let changed = rows[last] ^ neighbours; changed !== 0; changed &= changed - 1)
      rows[lowest(changed)] ^= 1 << last;
    rows[last] = neighbours;
    return true;
  }

  countRest(): number {
    let count = this.size - this.taken;
    this.taken = this.size;
    for (let size = this.walk.nextFamily(); size > 0; size = this.walk.nextFamily()) count += size;
    return count;
  }
}
