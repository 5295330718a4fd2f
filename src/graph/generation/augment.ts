import type { Ancestry } from "./ancestry";
import { attach, detach, firstVertices, isCutVertex, lowest, sizeOf, WORD } from "./bits";
import type { Bounds } from "./class";
import { closersOf, hasClique, IndependentSets } from "./cliques";
import { conflictsOf } from "./conflicts";
import { Partition } from "./partition";
import { Symmetry } from "./symmetry";
import { winsTie } from "./ties";

/** A weight for each degree, scattered so that different lists of degrees seldom have the same sum. */
const WEIGHT = Int32Array.from({ length: WORD + 1 }, (_, degree) => (degree + 1) ** 4);

/**
 * One step of canonical augmentation. The parent of a graph is what is left after deleting one vertex, chosen up to
 * automorphism by these rules in turn: in a connected class it is no cut vertex; it has the least degree; it has the
 * greatest score, which is the sum of its neighbours' weights; it wins the tie.
 */
class Augmenter {
  private readonly rows = new Int32Array(WORD);
  private order = 0;
  private readonly degree = new Int32Array(WORD);
  /** The vertices whose degree is less than the index. */
  private readonly below = new Int32Array(WORD + 1);
  /** The cut vertices, in a connected class, of those whose degree is low enough to matter. */
  private cut = 0;
  private readonly conflicts = new Int32Array(WORD);
  private readonly partition = new Partition();
  private readonly symmetry = new Symmetry();
  /** The independent sets that the new vertex would make too large, unless it has a neighbour in each. */
  private readonly unmet = new IndependentSets();
  private maxClique = 0;
  private newDegree = 0;
  private children: number[] = [];
  private childCount = 0;

  run(ancestry: Ancestry, rows: Int32Array, order: number, children: number[]): number {
    const { bounds } = ancestry;
    this.children = children;
    this.childCount = 0;
    const edges = this.load(rows, order);
    const { below } = this;
    const toCome = bounds.vertices - order - 1;
    // Each vertex still to come raises a degree by one at most, and brings an edge if the class is connected.
    const needed = Math.max(0, bounds.minDegree - toCome);
    let least = Math.max(needed, ancestry.staysConnected && order > 0 ? 1 : 0);
    const spareEdges = bounds.maxEdges - edges - (ancestry.staysConnected ? toCome : 0);
    const most = Math.min(this.leastDeletableDegree(ancestry) + 1, order, bounds.maxDegree, spareEdges);
    while (least <= most && edges + least < ancestry.fewestEdges(order + 1, least)) least++;
    if (least > most || !this.canReach(bounds.minDegree, toCome)) return 0;
    this.maxClique = bounds.maxCliqueNumber;
    this.unmet.list(this.rows, firstVertices(order), bounds.maxIndependenceNumber);
    this.findSymmetry();
    for (let degree = least; degree <= most; degree++) {
      this.newDegree = degree;
      this.chooseWith(bounds, below[needed] | (below[degree] & ~this.cut));
    }
    return this.childCount;
  }

  /** Returns the number of edges. */
  private load(rows: Int32Array, order: number): number {
    const { degree, below } = this;
    this.order = order;
    for (let d = 0; d <= WORD; d++) below[d] = 0;
    let ends = 0;
    for (let v = 0; v < order; v++) {
      this.rows[v] = rows[v];
      degree[v] = sizeOf(rows[v]);
      below[degree[v] + 1] |= 1 << v;
      ends += degree[v];
    }
    for (let d = 1; d <= WORD; d++) below[d] |= below[d - 1];
    return ends >> 1;
  }

  /** Also finds the cut vertices whose degree is at most one higher, or short of the class's. */
  private leastDeletableDegree({ staysConnected, bounds: { minDegree } }: Ancestry): number {
    const { below } = this;
    this.cut = 0;
    let least = this.order;
    for (let d = 0; (d <= least + 1 || d < minDegree) && d < this.order; d++) {
      const vertices = below[d + 1] ^ below[d];
      for (let rest = staysConnected ? vertices : 0; rest !== 0; rest &= rest - 1) {
        if (isCutVertex(this.rows, lowest(rest))) this.cut |= 1 << lowest(rest);
      }
      if ((vertices & ~this.cut) !== 0) least = Math.min(least, d);
    }
    return least;
  }

  /**
   * Whether the deletable vertices can still get the degrees that they lack. A new vertex of degree d ≥ minDegree
   * must leave none lacking, as it has the least degree, and it supplies minDegree at most. One of lower degree
   * supplies d and itself lacks minDegree − d, a gain of minDegree − 2 at most.
   */
  private canReach(minDegree: number, toCome: number): boolean {
    let lacking = 0;
    for (let d = 1; d <= minDegree; d++) lacking += sizeOf(this.below[d] & ~this.cut);
    return lacking <= minDegree + toCome * Math.max(0, minDegree - 2);
  }

  private findSymmetry(): void {
    const { rows, order, partition, below } = this;
    partition.clear();
    for (let d = 0; d < order; d++) partition.add(below[d + 1] ^ below[d]);
    partition.refine(rows, 0);
    this.symmetry.analyse(rows, order, partition);
  }

  /** Tries the neighbourhoods of the new degree that hold `forced`. */
  private chooseWith(bounds: Bounds, forced: number): void {
    const { rows, conflicts } = this;
    const missing = this.newDegree - sizeOf(forced);
    if (missing < 0) return;
    let free = this.below[bounds.maxDegree];
    for (let rest = forced; rest !== 0; rest &= rest - 1) free &= ~conflictsOf(bounds, rows, lowest(rest));
    if ((forced & ~free) !== 0) return;
    free ^= forced;
    for (let rest = missing > 1 ? free : 0; rest !== 0; rest &= rest - 1) {
      conflicts[lowest(rest)] = conflictsOf(bounds, rows, lowest(rest));
    }
    if (this.unmet.count > 0 || this.mayCloseClique(bounds)) this.chooseCarefullyWith(forced, free, missing);
    else if (missing === 0) this.consider(forced);
    else this.choose(forced, free, missing);
  }

  /** Triangles are left to the conflicts. */
  private mayCloseClique({ minGirth }: Bounds): boolean {
    return this.newDegree >= this.maxClique && (minGirth === 3 || this.maxClique < 2);
  }

  private chooseCarefullyWith(forced: number, free: number, missing: number): void {
    const { rows, unmet, maxClique } = this;
    if (hasClique(rows, forced, maxClique)) return;
    const end = unmet.keepMissing(0, unmet.count, forced);
    const allowed = free & ~closersOf(rows, forced, free, maxClique - 1);
    if (missing > 0) this.chooseCarefully(forced, allowed, missing, unmet.count, end);
    else if (end === unmet.count) this.consider(forced);
  }

  /** As `choose`, but closes no clique that is too large, and meets the independent sets from `start` to `end`. */
  private chooseCarefully(chosen: number, free: number, missing: number, start: number, end: number): void {
    const { rows, unmet } = this;
    const { twins } = this.symmetry;
    const next = missing === 1 ? unmet.meetingAll(start, end) : unmet.leavingAllInReach(start, end, free);
    for (let rest = free; (rest & next) !== 0 && sizeOf(rest) >= missing; ) {
      const v = lowest(rest & next);
      if (missing === 1) this.consider(chosen | (1 << v));
      else {
        const later = rest & (rest - 1) & ~this.conflicts[v];
        const allowed = later & ~closersOf(rows, chosen & rows[v], later & rows[v], this.maxClique - 2);
        if (sizeOf(allowed) >= missing - 1) {
          this.chooseCarefully(chosen | (1 << v), allowed, missing - 1, end, unmet.keepMissing(start, end, 1 << v));
        }
      }
      rest &= ~twins[v];
    }
  }

  /** Adds `missing` vertices of `free` to `chosen`, in every way that takes twins in order. Recurs under 32 deep. */
  private choose(chosen: number, free: number, missing: number): void {
    const { twins } = this.symmetry;
    for (let rest = free; sizeOf(rest) >= missing; ) {
      const v = lowest(rest);
      if (missing === 1) this.consider(chosen | (1 << v));
      else this.choose(chosen | (1 << v), rest & (rest - 1) & ~this.conflicts[v], missing - 1);
      rest &= ~twins[v];
    }
  }

  /** Keeps a neighbourhood if it stands for its orbit and the new vertex is the one to delete. */
  private consider(neighbours: number): void {
    const { below, newDegree, symmetry } = this;
    if (symmetry.generatorCount > 0 && !symmetry.isLeastInOrbit(neighbours)) return;
    const rivals = below[newDegree] | (below[newDegree + 1] & ~neighbours);
    if (rivals === 0 || this.beats(rivals, neighbours)) this.children[this.childCount++] = neighbours;
  }

  /** Precondition: the rivals are the old vertices whose degree in the child is no more than the new vertex's. */
  private beats(rivals: number, neighbours: number): boolean {
    const { rows, order, newDegree } = this;
    const score = this.score(neighbours, neighbours);
    let tied = 0;
    let twins = 1 << order;
    for (let rest = rivals; rest !== 0; rest &= rest - 1) {
      const v = lowest(rest);
      const joined = (neighbours >> v) & 1;
      if (((this.cut >> v) & 1) !== 0 && this.staysCut(v, neighbours)) continue;
      if (this.degree[v] + joined < newDegree) return false;
      const rivalScore = this.score(rows[v], neighbours) + joined * WEIGHT[newDegree];
      if (rivalScore > score) return false;
      if (rows[v] === (neighbours & ~(1 << v))) twins |= 1 << v;
      else if (rivalScore === score) tied |= 1 << v;
    }
    if (tied === 0) return true;
    attach(rows, order, neighbours);
    const wins = winsTie(rows, order, tied | twins, twins);
    detach(rows, order);
    return wins;
  }

  /** The weight of a set of old vertices, in the child. */
  private score(set: number, neighbours: number): number {
    let sum = 0;
    for (let rest = set; rest !== 0; rest &= rest - 1) {
      const v = lowest(rest);
      sum = (sum + WEIGHT[this.degree[v] + ((neighbours >> v) & 1)]) | 0;
    }
    return sum;
  }

  private staysCut(v: number, neighbours: number): boolean {
    attach(this.rows, this.order, neighbours);
    const cut = isCutVertex(this.rows, v);
    detach(this.rows, this.order);
    return cut;
  }
}

// One serves all walks: it keeps nothing between calls.
const augmenter = new Augmenter();

/**
 * Writes the children of a graph to the front of `children`, each as the neighbourhood of its new vertex, and returns
 * their number. Precondition: the graph is empty or descends from the empty graph in the same ancestry.
 * Postcondition: every graph whose parent this is and that may lead into the class is there, once up to isomorphism.
 */
export function findChildren(ancestry: Ancestry, rows: Int32Array, order: number, children: number[]): number {
  const count = augmenter.run(ancestry, rows, order, children);
  // Only now, since a user's function may generate graphs itself.
  if (!ancestry.filtersAt(order + 1)) return count;
  let kept = 0;
  for (let i = 0; i < count; i++) {
    attach(rows, order, children[i]);
    if (ancestry.admits(rows, order + 1)) children[kept++] = children[i];
    detach(rows, order);
  }
  return kept;
}
