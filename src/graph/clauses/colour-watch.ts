import { firstVertices, lowest, WORD } from "../generation/bits";
import { growClique } from "../invariants/small-searches";
import type { Clause, Literal } from "./circuit";
import type { PartialGraph } from "./partial";
import type { Matrix } from "./unknown";

const MOST_STEPS = 200;

/** Seeks a colouring that is proper even if every open pair becomes an edge. Some two of one colour must then be joined. */
export class ColourWatch {
  private readonly rows = new Int32Array(WORD);
  /** For each colour, its vertices, and those next to one of them. */
  private readonly classes = new Int32Array(WORD);
  private readonly barred = new Int32Array(WORD);
  private steps = 0;

  constructor(
    private readonly partial: PartialGraph,
    private readonly edge: Matrix,
    private readonly colours: number,
  ) {}

  clauses(): Clause[] {
    const { rows, partial, edge, colours } = this;
    const all = firstVertices(edge.length);
    for (let v = 0; v < edge.length; v++) rows[v] = partial.joined[v] | partial.open[v];
    if (growClique(rows, 0, all, 0, colours, colours + 1) > colours) return [];
    this.steps = 0;
    for (let c = 0; c < colours; c++) this.classes[c] = this.barred[c] = 0;
    if (!this.extend(all, 0)) return [];
    const clause: Literal[] = [];
    for (let c = 0; c < colours; c++)
      for (let rest = this.classes[c]; rest !== 0; rest &= rest - 1)
        for (let later = rest & (rest - 1); later !== 0; later &= later - 1)
          clause.push(edge[lowest(rest)][lowest(later)]);
    return [clause];
  }

  /** Takes next a vertex that has few colours left. */
  private extend(left: number, used: number): boolean {
    if (left === 0) return true;
    if (++this.steps > MOST_STEPS) return false;
    const { rows, classes, barred } = this;
    let once = 0;
    let twice = 0;
    for (let c = 0; c < used; c++) {
      twice |= once & ~barred[c];
      once |= left & ~barred[c];
    }
    const v = lowest(left ^ once || left ^ twice || left);
    for (let c = 0; c <= used && c < this.colours; c++) {
      const before = barred[c];
      if (((before >>> v) & 1) !== 0) continue;
      barred[c] |= rows[v];
      classes[c] ^= 1 << v;
      if (this.extend(left ^ (1 << v), Math.max(used, c + 1))) return true;
      barred[c] = before;
      classes[c] ^= 1 << v;
    }
    return false;
  }
}
