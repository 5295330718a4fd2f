import { imageOf, lowest, WORD } from "./bits";
import { Partition } from "./partition";
import { separateTwins } from "./twins";

/** A partition into single vertices, and the vertices that were singled out on the way to it. */
class Leaf {
  readonly vertexAt = new Int32Array(WORD);
  readonly path = new Int32Array(WORD);
}

/**
 * The automorphisms of a graph and a canonical order of its vertices, by individualisation and refinement.
 * Twins account for most symmetry and need no search, so the generators cover only the automorphisms that keep each
 * class of twins in order.
 */
export class Symmetry {
  /** The twins of each vertex, with itself. */
  readonly twins = new Int32Array(WORD);
  generatorCount = 0;
  private readonly generators: Int32Array[] = [];
  /** The vertices that each generator moves. */
  private readonly moved: number[] = [];
  private readonly partitionAt = Array.from({ length: WORD }, () => new Partition());
  private readonly current = new Leaf();
  private readonly first = new Leaf();
  private readonly better = new Leaf();
  private best: Leaf | undefined;
  private readonly position = new Int32Array(WORD);
  private readonly bestPosition = new Int32Array(WORD);
  private readonly orbit: number[] = [];
  private rows: Int32Array = new Int32Array(0);
  private order = 0;

  /** Precondition: automorphisms keep each cell in place. The partition is used up. */
  analyse(rows: Int32Array, order: number, partition: Partition): void {
    this.rows = rows;
    this.order = order;
    this.generatorCount = 0;
    this.best = undefined;
    const refined = partition.count;
    separateTwins(rows, partition, this.twins);
    partition.refine(rows, refined);
    this.search(0, partition, 0);
  }

  /** Whether some automorphism takes v to the first vertex of the canonical order, which is in the first cell. */
  isFirst(v: number): boolean {
    return (this.closure(1 << (this.best as Leaf).vertexAt[0], 0) & this.twins[v]) !== 0;
  }

  /** With the exchanges of twins, these generate the group. They are borrowed. */
  get automorphisms(): readonly Int32Array[] {
    return this.generators.slice(0, this.generatorCount);
  }

  /** Whether no product of generators takes the set to a smaller word. */
  isLeastInOrbit(set: number): boolean {
    const { orbit, generators, moved, generatorCount } = this;
    orbit[0] = set;
    for (let next = 0, size = 1; next < size; next++) {
      for (let g = 0; g < generatorCount; g++) {
        const image = (orbit[next] & ~moved[g]) | imageOf(orbit[next] & moved[g], generators[g]);
        if (image < set) return false;
        let seen = 0;
        while (seen < size && orbit[seen] !== image) seen++;
        if (seen === size) orbit[size++] = image;
      }
    }
    return true;
  }

  /** Visits the leaves below a node, up to known automorphisms. Returns the depth, at most 32, at which to go on. */
  private search(depth: number, partition: Partition, fixed: number): number {
    if (partition.open === 0) return this.visitLeaf(depth, partition.cells);
    const target = partition.cells[lowest(partition.open)];
    const below = this.partitionAt[depth];
    for (let tried = 0; tried !== target; ) {
      const v = lowest(target & ~tried);
      this.current.path[depth] = v;
      below.copy(partition);
      below.split(1 << v);
      below.refine(this.rows, partition.count);
      const resume = this.search(depth + 1, below, fixed | (1 << v));
      if (resume < depth) return resume;
      tried = this.closure(tried | (1 << v), fixed);
    }
    return depth;
  }

  /** A leaf that repeats an earlier one ends its whole branch, which is an image of the earlier one's. */
  private visitLeaf(depth: number, cells: Int32Array): number {
    const { current, first, best } = this;
    for (let i = 0; i < this.order; i++) current.vertexAt[i] = lowest(cells[i]);
    if (best === undefined) this.keepAsBest(first);
    else if (this.addGeneratorFrom(first)) return this.forkFrom(first);
    else if (best !== first && this.addGeneratorFrom(best)) return this.forkFrom(best);
    else if (this.beats(best)) this.keepAsBest(this.better);
    return depth;
  }

  private keepAsBest(leaf: Leaf): void {
    for (let i = 0; i < this.order; i++) {
      leaf.vertexAt[i] = this.current.vertexAt[i];
      leaf.path[i] = this.current.path[i];
    }
    this.best = leaf;
  }

  private forkFrom(leaf: Leaf): number {
    let depth = 0;
    while (leaf.path[depth] === this.current.path[depth]) depth++;
    return depth;
  }

  /** Keeps the map from `leaf` to the current leaf, if it is an automorphism. */
  private addGeneratorFrom(leaf: Leaf): boolean {
    const { rows, generators } = this;
    if (this.generatorCount === generators.length) generators.push(new Int32Array(WORD));
    const map = generators[this.generatorCount];
    let moved = 0;
    for (let i = 0; i < this.order; i++) {
      const v = leaf.vertexAt[i];
      map[v] = this.current.vertexAt[i];
      if (map[v] !== v) moved |= 1 << v;
    }
    for (let rest = moved; rest !== 0; rest &= rest - 1) {
      const v = lowest(rest);
      if (((rows[v] & ~moved) | imageOf(rows[v] & moved, map)) !== rows[map[v]]) return false;
    }
    this.moved[this.generatorCount++] = moved;
    return true;
  }

  /** Compares the adjacency matrices in the two orders. */
  private beats(best: Leaf): boolean {
    const { rows, current, position, bestPosition } = this;
    for (let i = 0; i < this.order; i++) {
      position[current.vertexAt[i]] = i;
      bestPosition[best.vertexAt[i]] = i;
    }
    for (let i = 0; i < this.order; i++) {
      const row = imageOf(rows[current.vertexAt[i]], position);
      const bestRow = imageOf(rows[best.vertexAt[i]], bestPosition);
      if (row !== bestRow) return row > bestRow;
    }
    return false;
  }

  /** The orbits that meet `set`, under the generators that move no vertex of `fixed`. */
  private closure(set: number, fixed: number): number {
    let closed = set;
    for (let fresh = set; fresh !== 0; ) {
      let images = 0;
      for (let g = 0; g < this.generatorCount; g++) {
        if ((this.moved[g] & fixed) === 0) images |= imageOf(fresh & this.moved[g], this.generators[g]);
      }
      fresh = images & ~closed;
      closed |= fresh;
    }
    return closed;
  }
}
