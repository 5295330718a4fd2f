import { lowest, sizeOf, WORD } from "../generation/bits";
import type { Clause, Literal } from "./circuit";
import type { PartialGraph } from "./partial";
import type { Matrix } from "./unknown";

/** Does the work of a clause for each set of vertices, where those would be too many: it finds the ones that force a pair. */
export class CliqueWatch {
  private readonly rows: Int32Array;
  /** The open pairs that no clause has forced yet. */
  private readonly open = new Int32Array(WORD);
  private found: Clause[] = [];

  /** No clique may have `size` vertices, at least 3. `apart` has the literals that spoil one. */
  constructor(
    private readonly partial: PartialGraph,
    private readonly apart: Matrix,
    private readonly size: number,
    private readonly inComplement: boolean,
  ) {
    this.rows = inComplement ? partial.apart : partial.joined;
  }

  /** Clauses that the news makes false, or leaves with one open literal. */
  clauses(): Clause[] {
    const { rows, open, partial } = this;
    if (this.found.length > 0) this.found = [];
    open.set(partial.open);
    for (let i = 0; i < partial.news.length; i++) {
      const literal = partial.news[i];
      if (literal < 0 !== this.inComplement) continue;
      const u = partial.first[Math.abs(literal)];
      const v = partial.second[Math.abs(literal)];
      const nearly = (rows[u] & open[v]) | (open[u] & rows[v]);
      if (this.grow((1 << u) | (1 << v), rows[u] & rows[v], nearly, this.size - 2)) break;
    }
    return this.found;
  }

  /**
   * The `free` vertices are joined to all of the clique, and those `nearly` to all but one, with which they are open.
   * Returns whether it has met a whole clique.
   */
  private grow(clique: number, free: number, nearly: number, missing: number): boolean {
    const { rows, open } = this;
    if (missing === 1) {
      if (free !== 0) this.found = [this.clauseOn(clique | (free & -free))];
      for (let rest = free === 0 ? nearly : 0; rest !== 0; rest &= rest - 1) this.force(clique, lowest(rest));
      return free !== 0;
    }
    for (let rest = free, left = sizeOf(free); left >= missing - 1; left--) {
      const v = lowest(rest);
      rest &= rest - 1;
      const nextFree = rest & rows[v];
      const nextNearly = (nearly & rows[v]) | (rest & open[v]);
      const count = sizeOf(nextFree) + (nextNearly === 0 ? 0 : 1);
      if (count >= missing - 1 && this.grow(clique | (1 << v), nextFree, nextNearly, missing - 1)) return true;
    }
    return false;
  }

  private force(clique: number, v: number): void {
    const other = this.open[v] & clique;
    if (other === 0) return;
    this.open[v] ^= other;
    this.open[lowest(other)] ^= 1 << v;
    this.found.push(this.clauseOn(clique | (1 << v)));
  }

  private clauseOn(set: number): Clause {
    const clause: Literal[] = [];
    for (let rest = set; rest !== 0; rest &= rest - 1) {
      const row = this.apart[lowest(rest)];
      for (let later = rest & (rest - 1); later !== 0; later &= later - 1) clause.push(row[lowest(later)]);
    }
    return clause;
  }
}
