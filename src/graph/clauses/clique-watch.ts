import { lowest, sizeOf, WORD } from "../generation/bits";
import type { Clause, Literal } from "./circuit";
import type { PartialGraph } from "./partial";
import type { Matrix } from "./unknown";

/**
 * A bound on the vertices of a graph, by its clique number and then its independence number. A vertex's neighbours have smaller
 * cliques, and its other vertices smaller independent sets. If both are as many as can be, the graph is regular.
 */
export function ramseyBounds(clique: number, independent: number, maxDegree: number): number[][] {
  const bounds = [new Array<number>(independent + 1).fill(0)];
  while (bounds.length <= clique) {
    const row = [0];
    for (const neighbours of bounds[bounds.length - 1].slice(1)) {
      const degree = Math.min(neighbours, maxDegree);
      const order = 1 + degree + row[row.length - 1];
      row.push((order * degree) % 2 === 0 ? order : order - 1);
    }
    bounds.push(row);
  }
  return bounds;
}

/**
 * Does the work of a clause for each set of vertices, where those would be too many. If no clique has over k vertices, then the
 * common neighbours of a clique of i have none of over k − i, and so they are few. A graph breaks that long before it has a
 * clique that is too large.
 */
export class CliqueWatch {
  private readonly rows: Int32Array;
  /** The open pairs that no clause has forced yet. */
  private readonly open = new Int32Array(WORD);
  private found: Clause[] = [];

  /** For each j below k, `most[j]` bounds the vertices among which no clique has over j. `apart` has the literals that spoil one. */
  constructor(
    private readonly partial: PartialGraph,
    private readonly apart: Matrix,
    private readonly most: readonly number[],
    private readonly inComplement: boolean,
  ) {
    this.rows = inComplement ? partial.apart : partial.joined;
  }

  /** Clauses that the news makes false, or leaves with one open literal. */
  clauses(): Clause[] {
    const { rows, open, partial } = this;
    if (this.found.length > 0) this.found = [];
    open.set(partial.open);
    let touched = 0;
    for (let i = 0; i < partial.news.length; i++) {
      const literal = partial.news[i];
      if (literal < 0 === this.inComplement)
        touched |= (1 << partial.first[Math.abs(literal)]) | (1 << partial.second[Math.abs(literal)]);
    }
    for (let rest = touched; rest !== 0; rest &= rest - 1) {
      const v = lowest(rest);
      if (this.grow(1 << v, rows[v], open[v], rows[v] & ~(touched ^ rest), this.most.length - 1)) break;
    }
    return this.found;
  }

  /**
   * The `common` vertices are joined to all of the clique, and those `nearly` to all but one, with which they are open. It has
   * `room` for so many more, which are taken from the candidates. Returns whether a bound is broken.
   */
  private grow(clique: number, common: number, nearly: number, candidates: number, room: number): boolean {
    const { rows, open, most } = this;
    const count = sizeOf(common);
    if (count > most[room]) {
      let enough = common;
      for (let spare = count - most[room] - 1; spare > 0; spare--) enough ^= 1 << (31 - Math.clz32(enough));
      this.found = [this.clauseOn(clique, enough)];
      return true;
    }
    for (let rest = count === most[room] ? nearly : 0; rest !== 0; rest &= rest - 1)
      this.force(clique, common, lowest(rest));
    for (let rest = candidates, left = sizeOf(rest); left > 0 && room > 0; left--) {
      // Each vertex that joins the clique is one common neighbour less.
      const added = Math.min(left, room);
      if (count - added < most[room - added]) break;
      const v = lowest(rest);
      rest &= rest - 1;
      const nextNearly = (nearly & rows[v]) | (common & open[v]);
      if (this.grow(clique | (1 << v), common & rows[v], nextNearly, rest & rows[v], room - 1)) return true;
    }
    return false;
  }

  private force(clique: number, common: number, v: number): void {
    const other = this.open[v] & clique;
    if (other === 0) return;
    this.open[v] ^= other;
    this.open[lowest(other)] ^= 1 << v;
    this.found.push(this.clauseOn(clique, common | (1 << v)));
  }

  private clauseOn(clique: number, common: number): Clause {
    const clause: Literal[] = [];
    for (let rest = clique; rest !== 0; rest &= rest - 1) {
      const row = this.apart[lowest(rest)];
      for (let others = (rest & (rest - 1)) | common; others !== 0; others &= others - 1)
        clause.push(row[lowest(others)]);
    }
    return clause;
  }
}
