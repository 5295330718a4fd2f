/** What a Commentary shares with its thread. */
export interface Notes {
  /** Of the columns. */
  readonly names: readonly string[];
  /** The values that have been found, each after a comma and a space. */
  readonly text: SharedArrayBuffer;
  readonly cells: Int32Array;
}

/** The cells: a count of the changes, the place of the graph, the column in hand, and the bytes of text. */
export const [TURN, PLACE, COLUMN, LENGTH] = [0, 1, 2, 3];

/** In place of a column. */
export const RESTING = -1;
