import { firstVertices, WORD } from "./generation/bits";

/** A small graph without its last vertex. A generator gives long runs of graphs with one parent, which can share work. */
export class Parent {
  order = 0;
  readonly rows = new Int32Array(WORD);

  /** Becomes the parent of this graph, and returns whether that is a change. Pre: the graph has a vertex. */
  follow(rows: Int32Array, order: number): boolean {
    const mask = firstVertices(order - 1);
    let change = (order - 1) ^ this.order;
    for (let v = 0; v < order - 1; v++) {
      change |= this.rows[v] ^ (rows[v] & mask);
      this.rows[v] = rows[v] & mask;
    }
    this.order = order - 1;
    return change !== 0;
  }
}
