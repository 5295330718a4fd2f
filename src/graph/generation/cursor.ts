/** The graphs of a slice one after another, as bit rows. */
export interface Cursor {
  /** The current graph. The array is the same throughout, and only the cursor writes to it. */
  readonly rows: Int32Array;
  /** The current graph is known to differ from the one before only in the neighbours of its last vertex. */
  readonly sameParent: boolean;
  /** If the cursor keeps track: a set of vertices outside which no row differs from that of the graph before. */
  readonly changed?: number;
  /** Moves to the next graph, at first to the first. Returns false at the end. */
  next(): boolean;
  /** Moves to the end, and returns the number of graphs that `next` would still have given. */
  countRest(): number;
}

/** How a class is cut into slices. */
export interface Slicing {
  readonly count: number;
  /** A rough measure of the time that all slices take, in graphs found by augmentation. */
  readonly work: number;
  cursor(slice: number): Cursor;
}
