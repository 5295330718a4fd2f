import { BIAS } from "../../base/six-bit";
import { toGraph6 } from "../../formats/graph6";
import type { Cursor } from "../../graph/generate";
import { lowest, WORD } from "../../graph/generation/bits";
import { Graph } from "../../graph/graph";

/**
 * Writes the graphs of a cursor as lines of graph6. Each graph is much like the one before, so the line is kept, and only the
 * bits that differ are changed.
 */
export class Graph6Lines {
  readonly #line: Uint8Array;
  readonly #words: DataView;
  readonly #length: number;
  /** The earlier neighbours of each vertex in the line. */
  readonly #earlier = new Int32Array(WORD);
  readonly #chunk: Buffer;
  readonly #out: DataView;
  #used = 0;

  /** Pre: the order is at most 32, so it takes one character. */
  constructor(
    private readonly order: number,
    private readonly chunkLength: number,
  ) {
    const blank = `${toGraph6(Graph.fromEnds(order, []))}\n`;
    this.#length = blank.length;
    this.#line = new Uint8Array(blank.length + 4);
    this.#line.set(Buffer.from(blank));
    this.#words = new DataView(this.#line.buffer);
    this.#chunk = Buffer.from(new ArrayBuffer(chunkLength + this.#line.length));
    this.#out = new DataView(this.#chunk.buffer);
  }

  /** Writes until the cursor ends or the chunk is full, and returns whether it is full. */
  fill(cursor: Cursor): boolean {
    const [words, out, length] = [this.#words, this.#out, this.#length];
    let used = this.#used;
    for (; used < this.chunkLength && cursor.next(); used += length) {
      this.#follow(cursor.rows);
      for (let at = 0; at < length; at += 4) out.setInt32(used + at, words.getInt32(at, true), true);
    }
    this.#used = used;
    return used >= this.chunkLength;
  }

  /** The lines that were written since the last call. */
  take(): string {
    const text = this.#chunk.toString("latin1", 0, this.#used);
    this.#used = 0;
    return text;
  }

  #follow(rows: Int32Array): void {
    const line = this.#line;
    const earlier = this.#earlier;
    for (let v = 1, column = 0; v < this.order; column += v++) {
      const now = rows[v] & ~(-1 << v);
      if (now === earlier[v]) continue;
      for (let changed = now ^ earlier[v]; changed !== 0; changed &= changed - 1) {
        const bit = column + lowest(changed);
        const at = 1 + ((bit / 6) | 0);
        line[at] = BIAS + ((line[at] - BIAS) ^ (32 >> (bit % 6)));
      }
      earlier[v] = now;
    }
  }
}
