import { hasSeveral, lowest, WORD } from "./bits";
import { refine, split } from "./partition";

/** A partition into single vertices, and the vertices that were singled out on the way to it. */
class Leaf {
  readonly vertexAt = new Int32Array(WORD);
  readonly path = new Int32Array(WORD);
}

/**
 * The automorphisms of a graph and a canonical order of its vertices, by individualisation and refinement.
 *
 * Twins are vertices whose exchange is an automorphism. They account for most symmetry and need no search, so the
 * generators cover only the automorphisms that keep each class of twins in order.
 */
export class Symmetry {
  /** The twins of each vertex, with itself. */
  readonly twins = new Int32Array(WORD);
  generatorCount = 0;
  private readonly generators: Int32Array[] = [];
  /** The vertices that each generator moves. */
  private readonly moved: number[] = [];
  private readonly cellsAt: Int32Array[] = Array.from({ length: WORD + 1 }, () => new Int32Array(WORD));
  private readonly current = new Leaf();
  private readonly first = new Leaf();
  private readonly better = new Leaf();
  private best: Leaf | undefined;
  private readonly position = new Int32Array(WORD);
  private readonly bestPosition = new Int32Array(WORD);
  private readonly orbit: number[] = [];
  private rows: Int32Array = new Int32Array(0);
  private order = 0;

  /** Precondition: automorphisms keep each cell in place. The cells are used up. */
  analyse(rows: Int32Array, order: number, cells: Int32Array, count: number): void {
    this.rows = rows;
    this.order = order;
    this.generatorCount = 0;
    this.best = undefined;
    this.cellsAt[0] = cells;
    this.search(0, refine(rows, order, cells, this.separateTwins(cells, count), count), 0);
  }

  /** Whether some automorphism takes v to the first vertex of the canonical order, which is in the first cell. */
  isFirst(v: number): boolean {
    return (this.closure(1 << (this.best as Leaf).vertexAt[0], 0) & this.twins[v]) !== 0;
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

  /** Finds the twins, and splits the cells by the rank of each vertex among its twins. Returns the new count. */
  private separateTwins(cells: Int32Array, count: number): number {
    const { rows, twins } = this;
    let later = 0;
    for (let i = 0; i < count; i++) {
      for (let rest = cells[i]; rest !== 0; ) {
        const v = lowest(rest);
        let alike = 1 << v;
        for (let others = rest & (rest - 1); others !== 0; others &= others - 1) {
          const w = lowest(others);
          if (((rows[v] ^ rows[w]) & ~((1 << v) | (1 << w))) === 0) alike |= 1 << w;
        }
        for (let each = alike; each !== 0; each &= each - 1) twins[lowest(each)] = alike;
        later |= alike & (alike - 1);
        rest &= ~alike;
      }
    }
    let total = count;
    while (later !== 0) {
      total = split(cells, total, later);
      for (let rest = later; rest !== 0; rest &= ~twins[lowest(rest)]) later ^= 1 << lowest(rest);
    }
    return total;
  }

  /** Visits the leaves below a node, up to known automorphisms. Returns the depth, at most 32, at which to go on. */
  private search(depth: number, count: number, fixed: number): number {
    const cells = this.cellsAt[depth];
    if (count === this.order) return this.visitLeaf(depth, cells);
    const below = this.cellsAt[depth + 1];
    let target = 0;
    while (!hasSeveral(cells[target])) target++;
    for (let tried = 0; tried !== cells[target]; ) {
      const v = lowest(cells[target] & ~tried);
      this.current.path[depth] = v;
      for (let i = 0; i < count; i++) below[i] = cells[i];
      below[target] ^= 1 << v;
      below[count] = 1 << v;
      const resume = this.search(depth + 1, refine(this.rows, this.order, below, count + 1, count), fixed | (1 << v));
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

function imageOf(set: number, map: Int32Array): number {
  let image = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) image |= 1 << map[lowest(rest)];
  return image;
}
