import { firstVertices, lowest, sizeOf, WORD } from "../generation/bits";
import type { Clause, Literal } from "./circuit";
import { areAdjacent, type Matrix } from "./unknown";

/** A graph with many automorphisms has many numberings that tie, and is let pass. */
const MOST_STEPS = 2000;

/**
 * Seeks a numbering that makes a matrix greater. It chooses the vertex of each row in turn. The others lie in cells, which the
 * rows so far have put in order.
 */
class Renumbering {
  /** Vertex `order[i]` would get the number i, and the matrix would first differ at this entry, by gaining it. */
  readonly order = new Int32Array(WORD);
  row = 0;
  column = 0;
  /** The cells of each row, ended by 0. */
  private readonly cells = new Int32Array((WORD + 1) * (WORD + 1));
  private readonly least = new Int32Array(WORD);
  private readonly most = new Int32Array(WORD);
  private n = 0;
  private steps = 0;
  private skipsTwins = false;

  /** Whether some numbering of `least` is greater than `most`. */
  gains(least: Int32Array, most: Int32Array, n: number, skipsTwins: boolean): boolean {
    for (let v = 0; v < n; v++) {
      this.least[v] = least[v];
      this.most[v] = most[v];
    }
    [this.n, this.steps, this.skipsTwins] = [n, 0, skipsTwins];
    this.cells[0] = firstVertices(n);
    this.cells[1] = 0;
    return this.gainsFrom(0);
  }

  private gainsFrom(row: number): boolean {
    if (row >= this.n - 1 || this.steps++ >= MOST_STEPS) return false;
    const { least, cells } = this;
    const start = row * (WORD + 1);
    for (let choices = cells[start]; choices !== 0; ) {
      const v = lowest(choices);
      choices &= choices - 1;
      const sign = this.compare(row, v);
      if (sign < 0) continue;
      this.order[row] = v;
      let end = start + WORD + 1;
      for (let at = start; cells[at] !== 0; at++) {
        const rest = cells[at] & ~least[v] & ~(1 << v);
        if ((cells[at] & least[v]) !== 0) cells[end++] = cells[at] & least[v];
        if (rest !== 0) cells[end++] = rest;
      }
      cells[end] = 0;
      if (sign > 0) this.finishOrder(row);
      if (sign > 0 || this.gainsFrom(row + 1)) return true;
      for (let rest = this.skipsTwins ? choices : 0; rest !== 0; rest &= rest - 1)
        if (((least[v] ^ least[lowest(rest)]) & ~(1 << v) & ~(rest & -rest)) === 0) choices ^= rest & -rest;
    }
    return false;
  }

  /** The sign of the change in a row, if v takes it. */
  private compare(row: number, v: number): number {
    const { cells } = this;
    const neighbours = this.least[v];
    for (let at = row * (WORD + 1), place = row + 1; cells[at] !== 0; at++) {
      const cell = cells[at] & ~(1 << v);
      if (cell === 0) continue;
      const size = sizeOf(cell);
      const entries = ~(-1 << sizeOf(cell & neighbours));
      const changed = entries ^ ((this.most[row] >>> place) & ~(-1 << size));
      if (changed !== 0) {
        this.column = place + lowest(changed);
        return (changed & -changed & entries) !== 0 ? 1 : -1;
      }
      place += size;
    }
    return 0;
  }

  private finishOrder(row: number): void {
    this.row = row;
    for (let at = (row + 1) * (WORD + 1), place = row + 1; this.cells[at] !== 0; at++)
      for (let rest = this.cells[at]; rest !== 0; rest &= rest - 1) this.order[place++] = lowest(rest);
  }
}

const renumbering = new Renumbering();

/**
 * If another numbering makes a matrix greater, a clause against every matrix that it improves in the same way. The greatest
 * matrix of a graph meets it. This is the idea of Kirchweger and Szeider's SAT Modulo Symmetries. Of a matrix that is known
 * only in part, `rows` has the entries that are 1, and `possible` those that may be.
 */
export function againstNumbering(matrix: Matrix, rows: Int32Array, possible?: Int32Array): Clause | undefined {
  const [n, most] = [matrix.length, possible ?? rows];
  // Version 1 of the engine gives only whole matrices, and its cuts depend on where the steps run out.
  if (!renumbering.gains(rows, most, n, possible !== undefined)) return undefined;
  const { order, row, column } = renumbering;
  const clause = new Set<Literal>([matrix[row][column], -matrix[order[row]][order[column]]]);
  // No earlier entry falls if each that is 1 now stays 1, and each that is 0 now is still 0 before the renumbering.
  for (let u = 0; u <= row; u++)
    for (let v = u + 1; v < (u === row ? column : n); v++) {
      const before = matrix[u][v];
      const after = matrix[order[u]][order[v]];
      if (before !== after) clause.add(areAdjacent(most, u, v) ? -after : before);
    }
  return [...clause];
}
