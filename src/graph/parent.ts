import { firstVertices, WORD } from "./generation/bits";

/** A small graph without its last vertex. A generator gives long runs of graphs with one parent, which can share work. */
export class Parent {
  order = 0;
  readonly rows = new Int32Array(WORD);

  /** Pre: the graph has a vertex. */
  isOf(rows: Int32Array, order: number): boolean {
    const mask = firstVertices(order - 1);
    let change = (order - 1) ^ this.order;
    for (let v = 0; v < order - 1; v++) change |= this.rows[v] ^ (rows[v] & mask);
    return change === 0;
  }

  /** Drop what is known of the old parent first, since a time limit may stop the work at any point. */
  becomeOf(rows: Int32Array, order: number): void {
    this.order = order - 1;
    for (let v = 0; v < order - 1; v++) this.rows[v] = rows[v] & firstVertices(order - 1);
  }
}
