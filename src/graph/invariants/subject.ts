import { type Cursor, graphOfRows } from "../generate";
import { firstVertices, WORD } from "../generation/bits";
import type { Graph } from "../graph";

let families = 0;

/** A graph as the invariants take it: as bit rows if it is small, and as a `Graph` only once that is asked for. */
export class Subject {
  order = 0;
  /** Whether `rows` and `all` stand for the graph. */
  isSmall = true;
  rows: Int32Array = new Int32Array(WORD);
  /** The set of all vertices. */
  all = 0;
  /** Graphs with the same number here, unless it is 0, differ only in the neighbours of their last vertex. */
  family = 0;
  /** Counts the graphs. Only the rows of the vertices in `changed` may differ from those of the one before. */
  serial = 0;
  changed = -1;
  #graph: Graph | undefined;

  static of(graph: Graph): Subject {
    return new Subject().setGraph(graph);
  }

  get graph(): Graph {
    this.#graph ??= graphOfRows(this.rows, this.order);
    return this.#graph;
  }

  /** Borrows the rows. Call it again whenever they change. */
  setRows(rows: Int32Array, order: number): this {
    this.rows = rows;
    this.order = order;
    this.all = firstVertices(order);
    this.isSmall = true;
    this.family = 0;
    this.serial++;
    this.changed = -1;
    this.#graph = undefined;
    return this;
  }

  /** Borrows the current graph of a cursor. Pre: it was given each graph of the cursor before this one. */
  follow({ rows, sameParent, changed = -1 }: Pick<Cursor, "rows" | "sameParent" | "changed">, order: number): this {
    const family = sameParent ? this.family || ++families : 0;
    const goesOn = rows === this.rows;
    this.setRows(rows, order).family = family;
    if (goesOn) this.changed = changed;
    return this;
  }

  /** Pre: no rows have been borrowed. */
  setGraph(graph: Graph): this {
    const { vertexCount, ends } = graph;
    this.setRows(this.rows.fill(0), vertexCount);
    this.isSmall = vertexCount <= WORD;
    this.#graph = graph;
    for (let i = 0; this.isSmall && i < ends.length; i++) this.rows[ends[i]] |= 1 << ends[i ^ 1];
    return this;
  }
}
