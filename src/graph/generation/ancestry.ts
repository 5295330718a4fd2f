import { firstVertices, reachOf, WORD } from "./bits";
import type { Bounds } from "./class";
import { fewestVertices, isExtremal } from "./implied";

const STRIDE = WORD + 1;
const OUT_OF_REACH = WORD * WORD;

/** The tree of a class's ancestors: which graphs may be in it, at each order. */
export class Ancestry {
  /**
   * All ancestors are connected. A dense class gains more if the deleted vertex always has the least degree, even as
   * a cut vertex, so there only the members are tested.
   */
  readonly staysConnected: boolean;
  private readonly fewest = new Int32Array(STRIDE * STRIDE);

  constructor(readonly bounds: Bounds) {
    this.staysConnected = bounds.connected && bounds.minEdges <= bounds.vertices;
    if (isExtremal(bounds)) this.findFewestEdges();
  }

  /** What an ancestor of this order needs, if its newest vertex has this degree. */
  fewestEdges(order: number, degree: number): number {
    return this.fewest[order * STRIDE + degree];
  }

  /** Whether `admits` can refuse a graph of this order. */
  filtersAt(order: number): boolean {
    return this.bounds.hereditary !== undefined || this.testsConnectionAt(order);
  }

  /** The conditions that augmentation does not see to. */
  admits(rows: Int32Array, order: number): boolean {
    if (this.testsConnectionAt(order) && reachOf(rows, 1) !== firstVertices(order)) return false;
    const { hereditary } = this.bounds;
    return hereditary === undefined || hereditary(rows, order);
  }

  private testsConnectionAt(order: number): boolean {
    return order === this.bounds.vertices && this.bounds.connected && !this.staysConnected;
  }

  /** From the members back. Each new vertex has a degree at most one above that of the one before it. */
  private findFewestEdges(): void {
    const { vertices, minEdges, minDegree } = this.bounds;
    for (let degree = 0; degree < STRIDE; degree++) {
      this.fewest[vertices * STRIDE + degree] = degree < minDegree ? OUT_OF_REACH : minEdges;
    }
    for (let order = vertices - 1; order > 0; order--) {
      let fewest = this.fewestBefore(order + 1, 0);
      for (let degree = 0; degree < order; degree++) {
        fewest = Math.min(fewest, this.fewestBefore(order + 1, degree + 1));
        this.fewest[order * STRIDE + degree] = fewest;
      }
    }
  }

  /** The fewest edges of the parent of an ancestor that has this order, and this degree at its newest vertex. */
  private fewestBefore(order: number, degree: number): number {
    const { maxDegree, minGirth, maxCliqueNumber } = this.bounds;
    if (degree > maxDegree) return OUT_OF_REACH;
    if (this.staysConnected) return this.fewestEdges(order, degree) - degree;
    // No vertex has a lower degree than the newest, so the bounds of Moore and Turán apply to it.
    if (order < fewestVertices(degree, minGirth) || (order - degree) * maxCliqueNumber < order) return OUT_OF_REACH;
    return Math.max(this.fewestEdges(order, degree), Math.ceil((order * degree) / 2)) - degree;
  }
}
